import type { Failure, TextFailure } from "@handstroke/row";

/** Bytes are not plain text: they are binary, a document format, or a damaged encoding. */
export interface NotText extends Failure<"NotText"> {}

/** A line that should hold a row does not hold exactly one valid row of the right stage. */
export interface InvalidRow extends TextFailure<"InvalidRow"> {}

/** Text is not place notation for the stage. */
export interface InvalidNotation extends TextFailure<"InvalidNotation"> {
  /** Where the fault is in the text, counted from 0. */
  readonly offset: number;
  /** The message without its position, for notation that stands inside some larger text. */
  readonly reason: string;
}
