/** What can be said about a touch. */

import type { Proof } from "@handstroke/block";
import type { Method } from "@handstroke/method";
import type { Row, Stage, Stroke } from "@handstroke/row";

/** Where a row comes in a touch. Every number counts from 0. */
export interface Location {
  /** The method that is rung from this row. */
  readonly method: Method;
  /** The part. */
  readonly part: number;
  /** The course within the part. */
  readonly course: number;
  /** The lead within the course. */
  readonly lead: number;
  /** The row within the lead. The lead head is 0. */
  readonly row: number;
  /** The symbol of the call whose first change is rung from this row, if there is one. */
  readonly call: string | undefined;
  /** The stroke. */
  readonly stroke: Stroke;
}

/** The truth of a touch. `isTrue` also holds for a touch that has only accepted truth. */
export interface TouchProof extends Proof<Stage> {
  /** Whether it is true only by the Framework's accepted truth, which proves two stages apart. */
  readonly isAcceptedTruth: boolean;
}

/** The Framework's classes of length. A long length is also a peal. */
export type LengthClass = "short touch" | "quarter peal" | "half peal" | "peal" | "long length";

/** One method's share of a touch. */
export interface MethodShare {
  /** The method. */
  readonly method: Method;
  /** How many of the rows are of this method. */
  readonly rows: number;
  /** Whether every working bell rings every place bell of it. */
  readonly isAllTheWork: boolean;
}

/** A touch as its composer would describe it. */
export interface Summary extends TouchProof {
  /** The class of its length. */
  readonly lengthClass: LengthClass;
  /** The row at which each part starts. */
  readonly partHeads: ReadonlyArray<Row>;
  /** The row at which each course starts, in every part. */
  readonly courseHeads: ReadonlyArray<Row>;
  /** The methods, in the order in which they are first rung. */
  readonly methods: ReadonlyArray<MethodShare>;
  /** How many times the method changes. */
  readonly changesOfMethod: number;
  /** Whether the method ever changes at a row other than the start row. */
  readonly isSpliced: boolean;
  /** Whether every method is all the work. */
  readonly isAllTheWork: boolean;
}

/** A call that is made in a touch. */
export interface CallMade {
  /** Its symbol: `b` for a bob and `s` for a single. */
  readonly symbol: string;
  /** The index of the row from which its first change is rung. */
  readonly index: number;
  /** The changes that it rings, in place notation. */
  readonly notation: string;
  /** The letter of its calling position, or else `@` and the observation bell's place from 1. */
  readonly position: string;
}

/** A lead of a touch, or a six or other division where the calling goes by those. */
export interface Lead {
  /** The method. */
  readonly method: Method;
  /** The index of its first row. */
  readonly index: number;
  /** The number of changes. */
  readonly length: number;
  /** The calls that are made in it. */
  readonly calls: ReadonlyArray<CallMade>;
}

/** A course of a touch. */
export interface Course {
  /** The part that it is in, from 0. */
  readonly part: number;
  /** The row at which it starts. */
  readonly head: Row;
  /** The row at which it ends. */
  readonly end: Row;
  /** Its leads. */
  readonly leads: ReadonlyArray<Lead>;
}
