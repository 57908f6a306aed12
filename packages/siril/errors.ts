import type { LimitExceeded, TextFailure } from "@handstroke/row";

/** A place in a program. */
export interface Position {
  /** The imported file, as the resolver named it. It is absent in the program itself. */
  readonly file?: string;
  /** The line, counted from 1. */
  readonly line: number;
  /** The column, counted from 1. */
  readonly column: number;
}

/** A program is badly written, or does something that has no meaning when it runs. */
export interface InvalidSiril extends TextFailure<"InvalidSiril">, Position {}

/** A program uses a part of gsiril's language that Handstroke leaves out. */
export interface UnsupportedSiril extends TextFailure<"UnsupportedSiril">, Position {
  /** What it uses, such as `the function "load"`. */
  readonly construct: string;
}

/** A program needs the number of bells before a `bells` statement or option has given it. */
export interface StageNotSet extends TextFailure<"StageNotSet">, Position {}

/** An import has no resolver, is refused by it, is not text, or leads back to itself. */
export interface ImportFailed extends TextFailure<"ImportFailed">, Position {}

/** A program passes a limit at a known place. */
export interface SirilLimitExceeded extends LimitExceeded, Position {}
