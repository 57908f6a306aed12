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

/** The truth of a block. `isTrue` also holds for a block that has only accepted truth. */
export interface Proof<S extends Stage = Stage> extends Verdict<S> {
  /** The rows that occur too often, in the order of their first occurrence. Empty if true. */
  readonly repeats: ReadonlyArray<Repeat<S>>;
  /**
   * Whether `repeats` leaves anything out. It stops at 100,000 rows or a million indices, and at
   * 10,000 indices of one row.
   */
  readonly areRepeatsCut: boolean;
  /** Whether it is true only by the Framework's accepted truth, which proves two stages apart. */
  readonly isAcceptedTruth: boolean;
}

/** A row that occurs too often. */
export interface Repeat<S extends Stage = Stage> {
  /** The row. */
  readonly row: Row<S>;
  /** Every index at which it counts, in order. The first row of a block has index 0. */
  readonly indices: ReadonlyArray<number>;
  /** How many times it occurs. This is there only if `indices` is cut short. */
  readonly count?: number;
}

/** A row that occurs too often among rows whose order was not kept. */
export interface RowCount<S extends Stage = Stage> {
  /** The row. */
  readonly row: Row<S>;
  /** How many times it occurs. */
  readonly count: number;
}
