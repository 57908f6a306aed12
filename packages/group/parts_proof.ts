import type { Verdict } from "@handstroke/block";
import type { Row, Stage } from "@handstroke/row";

/** The truth of all the parts of a composition together. */
export interface PartsProof<S extends Stage = Stage> extends Verdict<S> {
  /** Whether the part, rung again and again, passes through every part before it comes round. */
  readonly isRoundBlock: boolean;
  /** The number of changes in all the parts. It is rounded if it is above 2⁵³. */
  readonly length: number;
  /** The number of parts, which is the order of the group. */
  readonly parts: bigint;
  /** The number of round blocks into which the parts fall. Other calls must join any more than one. */
  readonly roundBlocks: bigint;
  /** The rows of the part that clash, in the order of their first index. Empty if true. */
  readonly clashes: ReadonlyArray<Clash<S>>;
}

/** Rows of a part that come up as one row, too often, when all the parts are rung. */
export interface Clash<S extends Stage = Stage> {
  /** The first of them. Its product with each part head occurs too often. */
  readonly row: Row<S>;
  /** Their indices in the part, in order. */
  readonly indices: ReadonlyArray<number>;
  /** For each index, the part head of the part that has `row` there. */
  readonly partHeads: ReadonlyArray<Row<S>>;
}
