/** A whole anytime search: its graph, a seeker on each thread, and the prover. */

import type { Library } from "@handstroke/method";
import { BELL_NAMES } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { SearchError } from "../../errors.ts";
import type { Found, Search } from "../../search.ts";
import type { Standing } from "../../standing.ts";
import type { Find } from "../exact/job.ts";
import type { Links } from "../graph/judge.ts";
import { spawn } from "../port.ts";
import { buildGraph, type Built } from "../graph/build.ts";
import { type Parameters, parametersOf } from "../parameters.ts";
import { ringOut } from "../ring_out.ts";
import { Best } from "./best.ts";
import { networkOf } from "./network.ts";
import { obstacleIn, obstacleOn } from "./obstacle.ts";
import { Prover } from "./prover.ts";
import { reachOf } from "./reach.ts";
import { Seeker } from "./seeker.ts";
import type { Commission } from "./worker.ts";

/** The options of a search, checked and with their defaults. */
export interface Terms {
  readonly library: Library;
  readonly count: number;
  readonly threads: number;
  readonly seed: number;
  readonly steps: number;
  readonly memory: number;
}

/** A search that is under way. */
export interface Hunt {
  /** Works for about this long, and says whether there is more to do. */
  work(millis: number): boolean;
  standing(): Standing;
  stop(): void;
}

// The share of the memory that the beams may take, and what a thread needs before it has any.
const BEAM_SHARE = 0.3;
const BYTES_A_THREAD = 40e6;
const BYTES_A_LINK = 600;
/** The prover is slow to set up, so it waits for this many steps for each move of the network. */
const PROVER_DELAY = 600;

function hopeless(obstacle: string): Hunt {
  const standing = { compositions: [], isComplete: true, steps: 0, notices: [obstacle] };
  return { work: () => false, standing: () => standing, stop() {} };
}

/** The graph. If any course will do and there are too many, it keeps the tenors together. */
function graphOf(
  search: Search,
  parameters: Parameters,
  { library, memory }: Terms,
): Either.Either<{ parameters: Parameters; built: Built; narrowing?: string }, SearchError> {
  return buildGraph(parameters, true, memory).pipe(
    Either.map((built) => ({ parameters, built })),
    Either.orElse((error) => {
      const mayNarrow = error._tag === "SearchTooLarge" && parameters.courseHeads === undefined &&
        parameters.heard > 7 && parameters.partHeads.length === 1;
      if (!mayNarrow) return Either.left(error);
      const narrowing = `*${BELL_NAMES.slice(6, parameters.heard)}`;
      return Either.gen(function* () {
        const parameters = yield* parametersOf({ ...search, courseHeads: narrowing }, library);
        const built = yield* buildGraph(parameters, true, memory);
        return built.graph.rowCount < parameters.length.min
          ? yield* error
          : { parameters, built, narrowing };
      });
    }),
  );
}

function start(
  parameters: Parameters,
  built: Built,
  narrowing: string | undefined,
  terms: Terms,
): Hunt {
  const { graph } = built;
  const network = networkOf(graph);
  const reach = reachOf(network);
  const notices = narrowing === undefined
    ? []
    : [`There are too many courses to search them all, so only those of ${narrowing} are searched`];
  const obstacle = obstacleOn(network, reach, parameters);
  if (obstacle !== undefined && narrowing === undefined) return hopeless(obstacle);

  const room = terms.memory * BEAM_SHARE / (BYTES_A_THREAD + BYTES_A_LINK * graph.labels.length);
  const threads = Math.max(Math.min(terms.threads, Math.floor(room)), 1);
  const briefOf = (thread: number) => ({
    seed: terms.seed * 1024 + thread,
    hasHelp: thread === 0 && threads > 1,
    memory: terms.memory * BEAM_SHARE / threads,
  });
  const best = new Best(graph, terms.count);
  const workers = Array.from({ length: threads - 1 }, (_, at) =>
    // Where there are no workers, or one fails, this thread goes on alone.
    Either.getOrUndefined(Either.try(() => {
      const take = (paths: unknown): void =>
        (paths as Array<Links>).forEach((links) => best.offer(links));
      const worker = spawn(new URL("./worker.ts", import.meta.url), take, () => {});
      worker.post({ graph, count: terms.count, ...briefOf(at + 1) } satisfies Commission);
      return worker;
    })));
  const seeker = new Seeker(network, reach, best, briefOf(0));
  const rung = new WeakMap<Find, Found>();
  let prover: Prover | undefined;
  let leader: Find | undefined;
  const isOver = (): boolean =>
    obstacle !== undefined || prover?.isComplete || seeker.steps >= terms.steps;
  return {
    work(millis) {
      for (const end = performance.now() + millis; !isOver() && performance.now() < end;) {
        const delay = PROVER_DELAY * network.to.length * (best.finds.length > 0 ? 1 : 4);
        if (narrowing === undefined && seeker.steps >= (prover?.due ?? delay)) {
          (prover ??= new Prover(best)).takeTurn(seeker.steps);
        } else seeker.advance();
      }
      if (leader !== best.finds[0]) {
        for (const worker of workers) worker?.post([best.finds[0].links]);
      }
      [leader] = best.finds;
      return !isOver();
    },
    standing: () => ({
      compositions: best.finds.map((find) =>
        rung.get(find) ?? rung.set(find, ringOut(parameters, built, find.links)).get(find)!
      ),
      isComplete: prover?.isComplete ?? false,
      steps: seeker.steps,
      notices,
    }),
    stop: () => workers.forEach((worker) => worker?.terminate()),
  };
}

export function huntFor(search: Search, terms: Terms): Either.Either<Hunt, SearchError> {
  return Either.flatMap(parametersOf(search, terms.library), (parameters) => {
    const obstacle = obstacleIn(parameters);
    return obstacle !== undefined ? Either.right(hopeless(obstacle)) : Either.map(
      graphOf(search, parameters, terms),
      ({ parameters, built, narrowing }) => start(parameters, built, narrowing, terms),
    );
  });
}
