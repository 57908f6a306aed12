/** Checking what the caller asks for. */

import {
  Bell,
  type BellOutOfStage,
  type InvalidArgument,
  type InvalidBell,
  type LimitExceeded,
  type Stage,
} from "@handstroke/row";
import {
  bellOutOfStage,
  invalidArgument,
  limitExceeded,
  makeError,
} from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { LineOptions } from "../options.ts";

export const MAX_CHANGES = 50_000;
const MAX_FULL_COLUMNS = 1000;

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const LIST: Rule = ["an array", Array.isArray];

function wholeFrom(least: number): Rule {
  return [
    `a whole number from ${least}`,
    (value) => Number.isInteger(value) && Number(value) >= least,
  ];
}

function oneOf(...words: Array<string>): Rule {
  return [`one of ${words.join(", ")}`, (value) => words.some((word) => word === value)];
}

const RULES: Readonly<Record<string, Rule>> = {
  title: ["text", (value) => typeof value === "string"],
  bells: LIST,
  calls: LIST,
  music: LIST,
  numbers: FLAG,
  colour: FLAG,
  columnLength: wholeFrom(2),
  leadLength: wholeFrom(1),
  width: wholeFrom(1),
  theme: oneOf("auto", "light", "dark"),
  firstStroke: oneOf("handstroke", "backstroke"),
};

/** Checks each option that is given. An option means the same to every function that takes it. */
export function checkOptions(options: object): Either.Either<void, InvalidArgument> {
  if (typeof options !== "object" || options === null) {
    return Either.left(invalidArgument("options", options, "an object"));
  }
  for (const [name, [expected, holds]] of Object.entries(RULES)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && !holds(value)) {
      return Either.left(invalidArgument(name, value, expected));
    }
  }
  return Either.void;
}

/** Checks that this many changes can be drawn. */
export function checkLength(length: number): Either.Either<void, LimitExceeded> {
  return length <= MAX_CHANGES ? Either.void : Either.left(makeError({
    ...limitExceeded("rows", MAX_CHANGES),
    message: `Too many changes to draw: there are ${length}, and the limit is ${MAX_CHANGES}`,
  }));
}

/** The least column length for this many changes, which keeps the size of a picture in bounds. */
export function leastColumnLength(length: number): number {
  return Math.ceil(length / MAX_FULL_COLUMNS);
}

/** Checks the options, their bells and the length of a drawing. */
export function checkDrawing(
  options: Pick<LineOptions, "bells" | "columnLength">,
  stage: Stage,
  length: number,
): Either.Either<void, InvalidArgument | InvalidBell | BellOutOfStage | LimitExceeded> {
  const checked = checkOptions(options);
  if (Either.isLeft(checked)) return checked;
  for (const [at, given] of (options.bells ?? []).entries()) {
    const bell = Bell.fromIndex(given);
    if (Either.isLeft(bell)) return Either.left(bell.left);
    if (given >= stage) return Either.left(bellOutOfStage(given, at, stage));
  }
  const least = leastColumnLength(length);
  const { columnLength = least } = options;
  return Either.flatMap(
    checkLength(length),
    () =>
      columnLength >= least ? Either.void : Either.left(
        invalidArgument("columnLength", columnLength, `at least ${least} for ${length} changes`),
      ),
  );
}
