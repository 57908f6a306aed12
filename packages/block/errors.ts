import type { Failure, IncompatibleStages, LimitExceeded, Row } from "@handstroke/row";

/** There are not enough rows for a block, which needs one row and a leftover row. */
export interface TooFewRows extends Failure<"TooFewRows"> {
  /** How many rows there were, counting the one that would be left over. */
  readonly count: number;
}

/** Bytes are not what `Block.toBytes` writes. */
export interface InvalidBytes extends Failure<"InvalidBytes"> {
  /** Where the fault is, counted from 0. */
  readonly offset: number;
}

/** A prover was asked to take back a row that it does not hold. */
export interface RowNotHeld extends Failure<"RowNotHeld"> {
  /** The row. */
  readonly row: Row;
}

/** A row does not follow from the one before it, so no band can ring the rows as they stand. */
export interface NotRingable extends Failure<"NotRingable"> {
  /** The index of the first row from which the next does not follow. */
  readonly index: number;
  /** How many changes in all are not adjacent ones. */
  readonly count: number;
  /** The likely cause. */
  readonly reason:
    | "repeatedRow"
    | "swappedRows"
    | "missingRow"
    | "missingRows"
    | "leadHeads"
    | "courseHeads"
    | "scattered";
}

/** The ways in which rows can fail to make a block. */
export type BuildError = TooFewRows | JoinError;

/** The ways in which blocks can fail to join. */
export type JoinError = IncompatibleStages | LimitExceeded;
