/** Something in a row file that was passed over or assumed. */
export interface Notice {
  /** What kind of thing it is. */
  readonly kind: "encoding" | "text" | "blank" | "ruled" | "repeatedRounds" | "assumedRounds";
  /** The first line that it concerns, counted from 1. */
  readonly line: number;
  /** How many lines it concerns. */
  readonly count: number;
  /** The same in words. */
  readonly message: string;
}
