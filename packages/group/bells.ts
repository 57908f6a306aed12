import type { Bell, BellOutOfStage, DuplicateBell, InvalidBell } from "@handstroke/row";

/** Some different bells, as a list or as their names with nothing between: `"2345"`. */
export type Bells = string | Iterable<Bell>;

/** The ways in which bells can fail to be different bells of a stage. */
export type BellsError = InvalidBell | BellOutOfStage | DuplicateBell;
