/** An exact search beside the others, which can show that nothing better is left. */

import { chartOf } from "../exact/chart.ts";
import { Explorer } from "../exact/explorer.ts";
import { floorOf, type Goal, type Piece, WHOLE } from "../exact/job.ts";
import { isAdditive } from "../graph/graph.ts";
import type { Best } from "./best.ts";

const STEPS_AT_ONCE = 50_000;
/** With fewer steps than this left, the proof is worth most of a thread. */
const WITHIN_SIGHT = 3e8;

export class Prover {
  /** The steps of the other searches after which it next takes a turn. */
  due = 0;
  readonly #goal: Goal;
  readonly #explorer: Explorer;
  #rest: Piece = WHOLE;
  #turns = 0;
  #isInSight = true;

  /** Where ranks do not add up along a path there is no bound to prune by, so it looks at all. */
  constructor(readonly best: Best) {
    this.#goal = isAdditive(best.graph)
      ? { kind: "best", count: best.count }
      : { kind: "list", rotations: true };
    this.#explorer = new Explorer(chartOf(best.graph, this.#goal));
  }

  get isComplete(): boolean {
    return this.#rest.length === 0;
  }

  takeTurn(now: number): void {
    const floor = floorOf(this.best.finds, this.#goal);
    const { finds, rest } = this.#explorer.run(
      { piece: this.#rest, floor, millis: Infinity },
      STEPS_AT_ONCE,
    );
    for (const { links } of finds) this.best.offer(links);
    this.#rest = rest;
    // The estimate is made again at each power of two.
    if ((++this.#turns & this.#turns - 1) === 0) {
      this.#isInSight = this.#explorer.estimate(rest, floor) < WITHIN_SIGHT;
    }
    this.due = now + STEPS_AT_ONCE * (this.#isInSight ? 0.05 : 4);
  }
}
