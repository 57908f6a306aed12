import type { Stage } from "@handstroke/row";
import type * as Either from "effect/Either";

/** A file that a resolver has found. */
export interface Import {
  /** What errors and origins call it. One file must always have one name. */
  readonly file: string;
  /** Its text, or bytes in any common encoding. */
  readonly source: string | Uint8Array;
}

/** How to read a program. */
export interface ParseOptions {
  /** The number of bells, until a `bells` statement says otherwise. */
  readonly bells?: Stage | undefined;
  /** Whether it is MicroSiril: `/` starts a comment, case is ignored, and `prove` is implied. */
  readonly microSiril?: boolean | undefined;
  /** Finds the file that an `import` names, or says why not. Without it, every import fails. */
  readonly resolve?: ((name: string) => Either.Either<Import, string>) | undefined;
}

/** How to run a program. Whatever a callback throws ends the run and reaches the caller. */
export interface RunOptions {
  /**
   * How many times a row may come, until an `extents` statement says otherwise. The default is 1.
   */
  readonly extents?: number | undefined;
  /** The budget, by default `DEFAULT_STEPS`. A step is about one row, name or bracket. */
  readonly steps?: number | undefined;
  /** The most changes that one touch may have. A longer one is a `LimitExceeded`. */
  readonly maxLength?: number | undefined;
  /** Receives the output in pieces as it is printed, also when the run goes on to fail. */
  readonly onOutput?: ((text: string) => void) | undefined;
  /** Receives the number of steps used so far, every few milliseconds of a long run. */
  readonly onProgress?: ((steps: number) => void) | undefined;
}
