import type { YieldableError } from "effect/Cause";
import type { EffectGenerator } from "effect/Effect";
import type { Left } from "effect/Either";
import type { Equal } from "effect/Equal";
import type { Bell } from "./bell.ts";
import type { Stage } from "./stage.ts";

/** The data that every error has. It is all that a copy, or an error's JSON, is sure to have. */
export interface HandstrokeError<Tag extends string = string> {
  /** The kind of error, which is also the name of its type. */
  readonly _tag: Tag;
  /** The place and the cause, in a ringer's words. */
  readonly message: string;
}

/** The data of an error at a known position in some text. */
export interface TextError<Tag extends string = string> extends HandstrokeError<Tag> {
  /** The line, counted from 1. */
  readonly line: number;
  /** The column, counted from 1. */
  readonly column: number;
}

/**
 * An error as the library gives it: an `Error` with no stack trace, which compares by its fields,
 * and which fails `Effect.gen` or `Either.gen` when it is yielded.
 */
export interface Failure<Tag extends string = string>
  extends HandstrokeError<Tag>, YieldableError, Equal {
  /** The place and the cause, in a ringer's words. */
  readonly message: string;
  /** Lets the error follow `yield*`. */
  [Symbol.iterator](): EffectGenerator<Left<this, never>>;
}

/** A {@link Failure} at a known position in some text. */
export interface TextFailure<Tag extends string = string> extends Failure<Tag>, TextError<Tag> {}

/** A value is not a stage, or not the name of one. */
export interface InvalidStage extends Failure<"InvalidStage"> {
  /** What was given. */
  readonly value: unknown;
}

/** A value is not the name, number or index of a bell. */
export interface InvalidBell extends Failure<"InvalidBell"> {
  /** What was given. */
  readonly value: unknown;
}

/** Text that should hold a row has no bell in it. */
export interface NoBells extends Failure<"NoBells"> {}

/** A bell sounds twice in one row. */
export interface DuplicateBell extends Failure<"DuplicateBell"> {
  /** The repeated bell. */
  readonly bell: Bell;
  /** The place where it sounds again, counted from 0. */
  readonly place: number;
}

/** A bell is too high for the stage. */
export interface BellOutOfStage extends Failure<"BellOutOfStage"> {
  /** The bell that does not fit. */
  readonly bell: Bell;
  /** Its place, counted from 0. */
  readonly place: number;
  /** The stage that it does not fit. */
  readonly stage: Stage;
}

/** A row leaves out a bell that is lower than one it has. */
export interface MissingBell extends Failure<"MissingBell"> {
  /** The lowest bell left out. */
  readonly bell: Bell;
}

/** Two values that must have one stage do not. */
export interface IncompatibleStages extends Failure<"IncompatibleStages"> {
  /** The stage of the first value. */
  readonly lhs: Stage;
  /** The stage of the second. */
  readonly rhs: Stage;
}

/** An index or a place is not a whole number in the range allowed. */
export interface IndexOutOfRange extends Failure<"IndexOutOfRange"> {
  /** What was given. */
  readonly index: number;
  /** The lowest value allowed. */
  readonly minimum: number;
  /** The highest value allowed. */
  readonly maximum: number;
}

/** An argument has the right type but a value that makes no sense, such as a count of 1.5. */
export interface InvalidArgument extends Failure<"InvalidArgument"> {
  /** The name of the argument or option. */
  readonly argument: string;
  /** What was given. */
  readonly value: unknown;
}

/** A list of places does not describe a change. */
export interface InvalidPlaces extends Failure<"InvalidPlaces"> {
  /** What is wrong with the list. */
  readonly reason: "outOfStage" | "duplicate" | "oddGap" | "oddCross";
  /** The places at fault, counted from 0. */
  readonly places: ReadonlyArray<number>;
  /** The stage of the change. */
  readonly stage: Stage;
}

/** The work asked for is past one of the documented limits. */
export interface LimitExceeded extends Failure<"LimitExceeded"> {
  /** What is limited: rows held at once, bytes in a file, depth of nesting, or program steps. */
  readonly limit: "rows" | "bytes" | "nesting" | "steps";
  /** The most that is allowed. */
  readonly maximum: number;
}
