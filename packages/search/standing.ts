import type { Stage } from "@handstroke/row";
import type { Found } from "./search.ts";

/** How a search stands. */
export interface Standing<S extends Stage = Stage> {
  /** The best so far, best first. Each has been rung out, proved and scored. */
  readonly compositions: ReadonlyArray<Found<S>>;
  /** Whether it is proved that no other composition is better than the last of these. */
  readonly isComplete: boolean;
  /** The work that the calling thread has done, in the unit of the option `steps`. */
  readonly steps: number;
  /** Why there can be no composition, or what has been left unsearched, in words. */
  readonly notices: ReadonlyArray<string>;
}
