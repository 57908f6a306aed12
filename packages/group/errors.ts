import type { Failure, Row } from "@handstroke/row";

/** A group was asked for with neither a row nor a stage. */
export interface NoGenerators extends Failure<"NoGenerators"> {}

/** A part does not end where any part starts, so the parts do not join up. */
export interface NotAPartHead extends Failure<"NotAPartHead"> {
  /** The row that takes the part's first row to its leftover row, and is not in the group. */
  readonly row: Row;
}
