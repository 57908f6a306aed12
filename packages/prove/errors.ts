import type { NotRingable } from "@handstroke/block";
import type { InvalidPattern, Music } from "@handstroke/music";
import type { ReadRowsError } from "@handstroke/parse";
import type { Failure } from "@handstroke/row";
import type { Siril } from "@handstroke/siril";
import type { Touch } from "@handstroke/touch";
import type { ReadCompositionError } from "@handstroke/touch/file";
import type { ReadTableError } from "@handstroke/touch/table";

/** A Siril program proves no touch, or one with no changes. */
export interface NothingToProve extends Failure<"NothingToProve"> {
  /** The line of the `prove` statement, if there is one. */
  readonly line: number | undefined;
}

/** JSON is not a list of rows as CompLib gives one. */
export interface InvalidRowList extends Failure<"InvalidRowList"> {
  /** The index of the entry that is at fault, if one is. */
  readonly index: number | undefined;
}

/** The ways in which input can fail to be read or rung. To be false is not one of them. */
export type ProveError =
  | ReadRowsError
  | NotRingable
  | InvalidRowList
  | ReadTableError
  | ReadCompositionError
  | Touch.BuildError
  | Siril.ParseError
  | Siril.RunError
  | NothingToProve
  | InvalidPattern
  | Music.SchemeError;
