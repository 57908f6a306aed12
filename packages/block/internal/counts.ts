/** A count for each row of one stage. A row is given as packed bytes and its offset in them. */
export interface Counts {
  /** Adds `by`, which is 1, 0 or -1, to the count of a row, and returns the new count. */
  adjust(rows: Uint8Array, offset: number, by: number): number;
  /** Each row whose count is more than `floor`, as bell indices, with its count. */
  above(floor: number): Iterable<readonly [Uint8Array, number]>;
}
