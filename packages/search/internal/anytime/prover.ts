/** An exact search beside the others, which can show that nothing better is left. */

import type { Goal } from "../../exact_types.ts";
import { chartOf } from "../exact/chart.ts";
import { Explorer } from "../exact/explorer.ts";
import { floorOf, WHOLE } from "../exact/job.ts";
import { isAdditive } from "../graph/graph.ts";
import type { Best } from "./best.ts";

const STEPS_AT_ONCE = 50_000;
/** With fewer steps than this left, the proof is worth most of a thread. */
const WITHIN_SIGHT = 3e8;

/**
 * Searches until nothing is left. Whenever it pauses, it says how many steps the other searches
 * should take before it goes on.
 */
export function* proof(best: Best): Generator<number | void, void> {
  // Where ranks do not add up along a path there is no bound to prune by, so it looks at all.
  const goal: Goal = isAdditive(best.graph)
    ? { kind: "best", count: best.count }
    : { kind: "list", rotations: true };
  const explorer = new Explorer(yield* chartOf(best.graph, goal));
  for (let piece = WHOLE, turns = 1, isInSight = true;; turns++) {
    const floor = floorOf(best.finds, goal);
    const { finds, rest } = explorer.run({ piece, floor, millis: Infinity }, STEPS_AT_ONCE);
    for (const { links } of finds) best.offer(links);
    if (rest.length === 0) return;
    piece = rest;
    // The estimate is made again at each power of two.
    if ((turns & turns - 1) === 0) {
      isInSight = explorer.estimate(rest, floor, WITHIN_SIGHT) < WITHIN_SIGHT;
    }
    yield STEPS_AT_ONCE * (isInSight ? 0.05 : 4);
  }
}
