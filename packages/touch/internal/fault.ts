/**
 * Giving up on a composition. Its checks lie deep in loops and recursion, so inside this package a
 * fault is thrown, and `attempt` turns it back into a value.
 */

import type { Library } from "@handstroke/method";
import type { LimitExceeded } from "@handstroke/row";
import { makeError, quote } from "@handstroke/row/internal";
import { positionOf } from "@handstroke/parse/internal";
import * as Either from "effect/Either";
import type { InvalidCalling, InvalidComposition } from "../errors.ts";

type Problem = InvalidComposition | InvalidCalling | Library.FindError | LimitExceeded;

class Fault {
  constructor(readonly error: Problem) {}
}

/** The text of a calling, and the setting that holds it. */
export interface Source {
  readonly key: InvalidCalling["key"];
  readonly text: string;
}

export function fail(error: Problem): never {
  throw new Fault(error);
}

export function invalidComposition(key: string, cause: string): InvalidComposition {
  return makeError({
    _tag: "InvalidComposition",
    key,
    message: key === "" ? cause : `In ${key}: ${cause}`,
  });
}

export function failAtKey(key: string, cause: string): never {
  fail(invalidComposition(key, cause));
}

/** The position of an offset in a calling, and a message that starts with it. */
export function located(
  { key, text }: Source,
  offset: number,
  cause: string,
): { line: number; column: number; message: string } {
  const { line, column } = positionOf(text, offset);
  const place = /[\r\n]/.test(text) ? `line ${line}, column ${column}` : `column ${column}`;
  return { line, column, message: `In ${key}, ${place}: ${cause}` };
}

export function failAtOffset(source: Source, offset: number, cause: string): never {
  fail(makeError({ _tag: "InvalidCalling", key: source.key, ...located(source, offset, cause) }));
}

/** The value of a setting that must be a whole number in a range. */
export function whole(key: string, value: number, minimum: number, maximum: number): number {
  if (Number.isInteger(value) && value >= minimum && value <= maximum) return value;
  const range = maximum === Infinity ? `${minimum} or more` : `from ${minimum} to ${maximum}`;
  return failAtKey(key, `It must be a whole number ${range}, not ${quote(value)}`);
}

/** The value of a result, or else a fault of the setting from which it comes. */
export function need<A>(key: string, result: Either.Either<A, { readonly message: string }>): A {
  return Either.isRight(result) ? result.right : failAtKey(key, result.left.message);
}

export function attempt<A>(work: () => A): Either.Either<A, Problem> {
  try {
    return Either.right(work());
  } catch (thrown) {
    if (thrown instanceof Fault) return Either.left(thrown.error);
    throw thrown;
  }
}
