/** Constructors for the errors that `../errors.ts` declares, and the limits that they name. */

import * as Either from "effect/Either";
import type { Bell } from "../bell.ts";
import type * as Errors from "../errors.ts";
import type { Stage } from "../stage.ts";
import { blankError, makeError } from "./failure.ts";
import { BELL_NAMES, STAGE_NAMES } from "./names.ts";

/** The most rows held in memory at once. */
export const MAX_ROWS = 50_000_000;
/** The largest file, unpacked. */
export const MAX_BYTES = 268_435_456;
/** The deepest nesting of brackets or definitions. */
export const MAX_NESTING = 200;

/** A value as a message shows it: text in quotes, escaped, and cut if it is long. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  return Object(value) === value ? `a value of type ${typeof value}` : String(value);
}

/** A whole number with commas. `toLocaleString` would cost tens of milliseconds to start. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Whether `index` is a whole number from 0 up to, but not including, `count`. */
export function isIndex(index: number, count: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < count;
}

/** Makes an error in text, with the position leading the message. */
export function textError<Tag extends string>(
  _tag: Tag,
  line: number,
  column: number,
  cause: string,
): Errors.TextFailure<Tag> {
  return makeError({ _tag, line, column, message: `Line ${line}, column ${column}: ${cause}` });
}

/**
 * Unwraps a result that the types guarantee. Only a call that does not compile can fail here, and
 * that is a defect in the caller: it throws, so that no invalid value is ever made.
 */
export function guaranteed<A>(result: Either.Either<A, Errors.HandstrokeError>): A {
  if (Either.isRight(result)) return result.right;
  throw new TypeError(result.left.message, { cause: result.left });
}

/** Makes an `InvalidStage`. */
export function invalidStage(value: unknown): Errors.InvalidStage {
  const message = `${quote(value)} is not a stage: the number of bells is a whole number up to 33`;
  return makeError({ _tag: "InvalidStage", value, message });
}

/** Makes an `InvalidBell`. */
export function invalidBell(value: unknown, expected: string): Errors.InvalidBell {
  return makeError({ _tag: "InvalidBell", value, message: `${quote(value)} is not ${expected}` });
}

/** Makes a `NoBells`. */
export function noBells(): Errors.NoBells {
  const error = blankError<Errors.NoBells>();
  error._tag = "NoBells";
  error.message = "There are no bells in the text";
  return error;
}

/** Makes a `DuplicateBell`. */
export function duplicateBell(bell: number, place: number): Errors.DuplicateBell {
  const error = blankError<Errors.DuplicateBell>();
  error._tag = "DuplicateBell";
  error.bell = bell as Bell;
  error.place = place;
  error.message = `Bell ${BELL_NAMES[bell]} appears twice`;
  return error;
}

/** Makes a `BellOutOfStage`. */
export function bellOutOfStage(bell: number, place: number, stage: Stage): Errors.BellOutOfStage {
  const error = blankError<Errors.BellOutOfStage>();
  error._tag = "BellOutOfStage";
  error.bell = bell as Bell;
  error.place = place;
  error.stage = stage;
  error.message = `Bell ${BELL_NAMES[bell]} is outside ${STAGE_NAMES[stage]} (${stage} bells)`;
  return error;
}

/** Makes a `MissingBell`. */
export function missingBell(bell: number): Errors.MissingBell {
  const message = `Bell ${BELL_NAMES[bell]} is missing`;
  return makeError({ _tag: "MissingBell", bell: bell as Bell, message });
}

/** Makes an `IncompatibleStages`. */
export function incompatibleStages(lhs: Stage, rhs: Stage): Errors.IncompatibleStages {
  const message = `Incompatible stages: ${STAGE_NAMES[lhs]} (lhs), ${STAGE_NAMES[rhs]} (rhs)`;
  return makeError({ _tag: "IncompatibleStages", lhs, rhs, message });
}

/** Makes an `IndexOutOfRange`. */
export function indexOutOfRange(
  index: number,
  minimum: number,
  maximum: number,
): Errors.IndexOutOfRange {
  const allowed = maximum < minimum
    ? "none is allowed here"
    : `it must be a whole number from ${minimum} to ${maximum}`;
  const message = `Index ${quote(index)} is out of range: ${allowed}`;
  return makeError({ _tag: "IndexOutOfRange", index, minimum, maximum, message });
}

/** Makes an `InvalidArgument`. `expected` follows "must be". */
export function invalidArgument(
  argument: string,
  value: unknown,
  expected: string,
): Errors.InvalidArgument {
  const message = `The ${argument} must be ${expected}, not ${quote(value)}`;
  return makeError({ _tag: "InvalidArgument", argument, value, message });
}

/** Makes a `LimitExceeded`, by default for the library's own maximum. */
export function limitExceeded(
  limit: Errors.LimitExceeded["limit"],
  maximum: number = limit === "rows" ? MAX_ROWS : limit === "bytes" ? MAX_BYTES : MAX_NESTING,
): Errors.LimitExceeded {
  const count = grouped(maximum);
  const message = {
    rows: `Too many rows: the limit is ${count} held at once`,
    bytes: `The input is too large: the limit is ${maximum / 2 ** 20} MB`,
    nesting: `The nesting is too deep: the limit is ${count} levels`,
    steps: `The program has used up its budget of ${count} steps`,
  }[limit];
  return makeError({ _tag: "LimitExceeded", limit, maximum, message });
}
