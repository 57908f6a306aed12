/** `handstroke search` with `--count`, `--all` or a `--best` that is to be proved. */

import type { Library } from "@handstroke/method";
import type { QueueFailed } from "@handstroke/queue";
import type { Found, Search } from "@handstroke/search";
import * as Exact from "@handstroke/search/exact";
import * as Effect from "effect/Effect";
import * as Stream from "effect/Stream";
import { Refusal, type Status } from "../command.ts";
import type { Io } from "../io/io.ts";
import { quote } from "../io/text.ts";
import { optionalNumber } from "../options/values.ts";
import { runUntilStopped } from "./search_exact_effect.ts";
import { CheckpointFile } from "./search_exact_files.ts";
import type { ExactArguments } from "./search_exact_options.ts";
import * as Text from "./search_exact_text.ts";

/** Saves come more often than this at first. */
const SAVE_MILLIS = 1000;

/** A search, the name by which messages know it, and where its titles are looked up. */
export interface Request {
  readonly search: Search;
  readonly source: string | undefined;
  readonly library: Library | undefined;
}

function goalOf(options: ExactArguments): Exact.Goal {
  const asked = (["count", "all", "best"] as const).filter((name) => options[name] !== undefined);
  if (asked.length > 1) throw new Refusal(`Give --${asked[0]} or --${asked[1]}, not both`);
  if (options.all) return { kind: "list", rotations: !options["no-rotations"] };
  if (options["no-rotations"]) throw new Refusal("--no-rotations applies only to --all");
  return options.count
    ? { kind: "count" }
    : { kind: "best", count: optionalNumber(options, "best") ?? 1 };
}

export function secondsOf({ time }: ExactArguments): number | undefined {
  if (time === undefined) return undefined;
  if (/^(\d{1,6}\.?\d*|\.\d+)$/.test(time) && Number(time) > 0) return Number(time);
  throw new Refusal(`--time takes a number of seconds, not ${quote(time)}`);
}

async function progressOf(
  { search, library }: Request,
  goal: Exact.Goal,
  from: Exact.Checkpoint | undefined,
  options: ExactArguments,
): Promise<Stream.Stream<Exact.Progress, Exact.ExactError | QueueFailed>> {
  const threads = optionalNumber(options, "threads");
  if (options.queue === undefined) return Exact.run(search, goal, { library, threads, from });
  if (threads !== undefined) throw new Refusal("With --queue, give --threads to each worker");
  const { gather } = await (await import("./search_queue.ts")).loadQueue();
  return gather(search, goal, { url: options.queue, library, from });
}

function report(io: Io, goal: Exact.Goal, progress: Text.Outcome, json: boolean): Status {
  const { isComplete, count, countUpToRotation, compositions } = progress;
  if (goal.kind === "best") {
    if (json) io.printJson({ isComplete, compositions: compositions.map(Text.foundJson) });
    else if (compositions.length > 0) io.print(Text.bestTables(compositions));
    io.note(Text.bestVerdict(progress));
    return compositions.length > 0 ? 0 : 1;
  }
  if (goal.kind === "list") io.note(Text.countText(progress));
  else if (json) io.printJson({ isComplete, count, countUpToRotation });
  else io.print(Text.countText(progress));
  return count > 0 ? 0 : 1;
}

export async function runExact(request: Request, options: ExactArguments, io: Io): Promise<Status> {
  const goal = goalOf(options);
  const seconds = secondsOf(options);
  const file = options.checkpoint === undefined
    ? undefined
    : new CheckpointFile(io, options.checkpoint);
  const from = file?.read();
  const line = options.json
    ? (found: Found) => JSON.stringify(Text.foundJson(found))
    : Text.foundLine;
  let last: Exact.Progress | undefined;
  let isRead = true;
  const began = Date.now();
  let saveDue = 0;

  /** The first progress shows that the checkpoint is this search's, and that Redis is there. */
  function begin(): void {
    if (from !== undefined) isRead = file?.list(from) ?? true;
    if (options.queue !== undefined) {
      io.note(
        'The pieces are in the queue. Run "handstroke search worker --queue" on each machine',
      );
    }
  }

  /** Lines are saved before they are printed, so that a kill between the two loses none. */
  function take(progress: Exact.Progress): boolean {
    if (last === undefined) begin();
    if (!isRead) return false;
    last = progress;
    const unlisted = goal.kind === "list" ? progress.compositions.map(line) : [];
    const checkpoint = { ...progress.checkpoint, unlisted };
    if (unlisted.length > 0 || Date.now() >= saveDue) {
      file?.save(checkpoint);
      saveDue = Date.now() + Math.min((Date.now() - began) / 2, SAVE_MILLIS);
    }
    isRead = file?.list(checkpoint) ?? io.printEach(unlisted, String);
    io.progress(Text.progressLine(progress, goal.kind === "best"));
    return isRead;
  }

  const refusal = ({ _tag, message }: Exact.ExactError | QueueFailed) => {
    const isOwn = _tag === "QueueFailed" || _tag === "InvalidArgument";
    const source = _tag === "InvalidCheckpoint"
      ? options.checkpoint
      : isOwn
      ? undefined
      : request.source;
    return new Refusal(source === undefined ? message : `${source}: ${message}`);
  };
  try {
    const stream = Stream.mapError(await progressOf(request, goal, from, options), refusal);
    await runUntilStopped(
      io,
      Stream.runForEachWhile(stream, (at) => Effect.sync(() => take(at))),
      seconds,
    );
    if (!isRead) return 0;
    if (last === undefined) {
      // Totals that a checkpoint or Redis holds are not known to be this search's yet.
      if (from ?? options.queue) throw new Refusal("Stopped before the search had begun");
      const countUpToRotation = request.search.partHead === undefined ? 0 : undefined;
      const nothing = { isComplete: false, count: 0, countUpToRotation, compositions: [] };
      return report(io, goal, nothing, options.json ?? false);
    }
    file?.finish(last.checkpoint);
    if (goal.kind === "list" && from?.pieces.length === 0) {
      io.note(
        `${options.checkpoint} shows that the list is finished. Remove it to list them again`,
      );
    }
    return report(io, goal, last, options.json ?? false);
  } finally {
    file?.close();
  }
}
