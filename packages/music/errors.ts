import type { TextFailure } from "@handstroke/row";

/** Text is not a pattern for the stage. */
export interface InvalidPattern extends TextFailure<"InvalidPattern"> {
  /** Where the fault is in the text, counted from 0. */
  readonly offset: number;
  /** The message without its position, for a pattern that stands inside some larger text. */
  readonly reason: string;
}
