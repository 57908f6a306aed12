import type { Block, Proof, Repeat } from "@handstroke/block";
import type { Stroke } from "@handstroke/row";
import type { Option } from "effect/Option";
import type { Position } from "./errors.ts";

/**
 * How a proof ended. Only `true` is success. `tooShort` and `tooLong` miss a `rows` statement,
 * `stopped` met `$$` or a `break` outside any repeat, and `empty` rang no change.
 */
export type Outcome = "true" | "false" | "notRound" | "tooShort" | "tooLong" | "stopped" | "empty";

/** What one `prove` found. Its position is that of the statement. */
export interface Touch extends Position {
  /** The verdict. It is `false` if the rows break either the program's rule or the Framework's. */
  readonly outcome: Outcome;
  /** The verdict by the program's rule alone: that no row comes more than `extents` times. */
  readonly sirilOutcome: Outcome;
  /** How many times the program allows a row. */
  readonly extents: number;
  /** Whether it ran to its end. Unless `conflict` is redefined, it stops at a false row. */
  readonly isComplete: boolean;
  /** The number of changes rung. */
  readonly length: number;
  /** The start row and each row rung, or `None` if there was no change. */
  readonly block: Option<Block<undefined>>;
  /** The Framework's truth of the block. */
  readonly proof: Option<Proof>;
  /** The rows that come more than `extents` times, or if none does, those that `proof` blames. */
  readonly repeats: ReadonlyArray<Repeat>;
  /** Where the row at an index from 1 to `length` comes from. */
  readonly originOf: (index: number) => Option<Origin>;
}

/** What made a row. Its position is that of the place notation or transposition. */
export interface Origin extends Position {
  /** The definitions that were being rung, outermost first. Tail recursion shows its last turn. */
  readonly definitions: ReadonlyArray<Use>;
  /** Which change of the place notation it was, counted from 0. */
  readonly change: number;
  /** The stroke, if the start row is a backstroke. */
  readonly stroke: Stroke;
}

/** One ringing of a definition. */
export interface Use {
  /** The name, as it is first written. */
  readonly name: string;
  /** How many times the touch has begun this definition, this time included. */
  readonly count: number;
}

/** What a program did. */
export interface Run {
  /** All that its strings printed. They are the program's words, and no verdict. */
  readonly output: string;
  /** What each `prove` found. */
  readonly touches: ReadonlyArray<Touch>;
  /** What was assumed, or has a second reading. */
  readonly notices: ReadonlyArray<Notice>;
  /** How much of the budget it used. */
  readonly steps: number;
}

/** Something that a program may not have meant. */
export interface Notice {
  /** What kind of thing it is. */
  readonly kind: "assumedProve" | "transposition";
  /** The first line that it concerns, counted from 1. */
  readonly line: number;
  /** How many times it applies. */
  readonly count: number;
  /** The same in words. */
  readonly message: string;
}
