/** Good compositions for an exact search to start from, since it prunes by the best so far. */

import * as Effect from "effect/Effect";
import type { Find } from "../exact/job.ts";
import { type Graph, START } from "../graph/graph.ts";
import { Best } from "./best.ts";
import { networkOf } from "./network.ts";
import { reachOf } from "./reach.ts";
import { Seeker } from "./seeker.ts";
import { pause, TURN_MILLIS } from "./turns.ts";

const MEMORY = 1e8;
const MOST_STEPS = 4e6;

export function headStart(graph: Graph, count: number): Effect.Effect<Array<Find>> {
  return Effect.gen(function* () {
    const network = networkOf(graph);
    const reach = reachOf(network);
    if (!reach(START, 0)) return [];
    const seeker = new Seeker(network, reach, new Best(graph, count), {
      seed: 0,
      memory: MEMORY,
      hasHelp: false,
    });
    const steps = Math.min(network.to.length ** 2, MOST_STEPS);
    while (seeker.steps < steps) {
      yield* pause;
      const end = performance.now() + TURN_MILLIS;
      while (seeker.steps < steps && performance.now() < end) seeker.advance();
    }
    return seeker.best.finds;
  });
}
