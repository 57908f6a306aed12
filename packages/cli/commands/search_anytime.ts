/** `handstroke search` for a time: the best that can be found by then, or by Ctrl-C. */

import { search, type Standing } from "@handstroke/search";
import * as Effect from "effect/Effect";
import * as Stream from "effect/Stream";
import { type Arguments, Refusal, type Status } from "../command.ts";
import type { Io } from "../io/io.ts";
import { optionalNumber } from "../options/values.ts";
import { type Request, secondsOf } from "./search_exact.ts";
import { runUntilStopped } from "./search_exact_effect.ts";
import type { ExactArguments } from "./search_exact_options.ts";
import { bestTables, bestVerdict, foundJson } from "./search_exact_text.ts";

/** The options that only this kind of search has. */
export const ANYTIME_OPTIONS = { seed: "text", steps: "text", memory: "text" } as const;

const DEFAULT_SECONDS = 10;

export async function runAnytime(
  { search: wanted, source, library }: Request,
  options: ExactArguments & Arguments<typeof ANYTIME_OPTIONS>["options"],
  io: Io,
): Promise<Status> {
  const [steps, megabytes] = [
    optionalNumber(options, "steps"),
    optionalNumber(options, "memory", 100),
  ];
  const seconds = secondsOf(options) ??
    ((steps ?? options.best) === undefined ? DEFAULT_SECONDS : undefined);
  const began = Date.now();
  let last: Standing | undefined;
  const stream = search(wanted, {
    library,
    steps,
    time: seconds && seconds * 1000,
    best: optionalNumber(options, "best"),
    threads: optionalNumber(options, "threads"),
    seed: optionalNumber(options, "seed", 0),
    memory: megabytes && megabytes * 1e6,
  }).pipe(
    Stream.mapError(({ _tag, message }) =>
      new Refusal(
        source === undefined || _tag === "InvalidArgument" ? message : `${source}: ${message}`,
      )
    ),
  );
  await runUntilStopped(
    io,
    Stream.runForEach(stream, (standing) =>
      Effect.sync(() => {
        if (last === undefined) {
          for (const notice of standing.notices) io.note(`note: ${notice}`);
        }
        last = standing;
        const best = standing.compositions[0]?.score ?? "none yet";
        io.progress(
          `${Math.round((Date.now() - began) / 1000)} s. Best score: ${best}. Ctrl-C stops`,
        );
      })),
  );
  const { compositions = [], isComplete = false, notices = [] } = last ?? {};
  if (options.json) {
    io.printJson({ isComplete, compositions: compositions.map(foundJson), notices });
  } else if (compositions.length > 0) io.print(bestTables(compositions));
  io.note(bestVerdict({ isComplete, compositions }));
  return compositions.length > 0 ? 0 : 1;
}
