import type { Failure, TextFailure } from "@handstroke/row";

/** No method in the library fits a title. */
export interface UnknownMethod extends Failure<"UnknownMethod"> {
  /** What was asked for. */
  readonly title: string;
  /** Up to five titles that are like it, the nearest first. */
  readonly nearest: ReadonlyArray<string>;
}

/** More than one method in the library fits a title. */
export interface AmbiguousMethod extends Failure<"AmbiguousMethod"> {
  /** What was asked for. */
  readonly title: string;
  /** The title of each method that fits. */
  readonly candidates: ReadonlyArray<string>;
}

/** A file is not a library of methods, or is too damaged for any of it to be trusted. */
export interface InvalidLibrary extends Failure<"InvalidLibrary"> {}

/** A record of a library file could not be read, and was left out. */
export interface InvalidRecord extends TextFailure<"InvalidRecord"> {}
