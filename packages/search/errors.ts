import type { Failure } from "@handstroke/row";
import type { InvalidComposition, Touch } from "@handstroke/touch";

/** A search can reach more leads or rows than its graph may hold. */
export interface SearchTooLarge extends Failure<"SearchTooLarge"> {}

/** A checkpoint cannot be resumed. */
export interface InvalidCheckpoint extends Failure<"InvalidCheckpoint"> {
  /** Whether it is damaged, is from a release that searches otherwise, or is of another search. */
  readonly reason: "damaged" | "version" | "search";
}

/** The ways in which a search can fail to start. `InvalidComposition` names the key at fault. */
export type SearchError = InvalidComposition | Touch.BuildError | SearchTooLarge;
