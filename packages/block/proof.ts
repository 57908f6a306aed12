import type { Row, Stage } from "@handstroke/row";

/** What every proof of a touch says. */
export interface Verdict<S extends Stage = Stage> {
  /** Whether the rows are zero or more whole extents and, beyond those, all different. */
  readonly isTrue: boolean;
  /** Whether the last row is the first again. It is then left out of the proof. */
  readonly isRoundBlock: boolean;
  /** The number of changes, which is one less than the number of rows. */
  readonly length: number;
  /** The number of bells. */
  readonly stage: S;
  /** The number of places that do not hold the same bell throughout. */
  readonly effectiveStage: Stage;
  /** The number of whole extents at the effective stage. */
  readonly extents: number;
}

/** The truth of a block. */
export interface Proof<S extends Stage = Stage> extends Verdict<S> {
  /** The rows that occur too often, in the order of their first occurrence. Empty if true. */
  readonly repeats: ReadonlyArray<Repeat<S>>;
}

/** A row that occurs too often. */
export interface Repeat<S extends Stage = Stage> {
  /** The row. */
  readonly row: Row<S>;
  /** Every index at which it counts, in order. The first row of a block has index 0. */
  readonly indices: ReadonlyArray<number>;
}

/** A row that occurs too often among rows whose order was not kept. */
export interface RowCount<S extends Stage = Stage> {
  /** The row. */
  readonly row: Row<S>;
  /** How many times it occurs. */
  readonly count: number;
}
