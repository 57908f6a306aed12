/** Errors with a position. They are thrown inside the package, and caught at its edge. */

import type { HandstrokeError, LimitExceeded } from "@handstroke/row";
import { limitExceeded, makeError, quote, textError } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { Position } from "../errors.ts";

class Fault {
  constructor(readonly error: HandstrokeError) {}
}

/** Gives up with an error at a position. */
export function fail(at: Position, cause: string, tag = "InvalidSiril", facts = {}): never {
  const error = { ...textError(tag, at.line, at.column, cause), ...facts, ...at };
  const message = at.file === undefined
    ? error.message
    : `In ${quote(at.file)}, l${error.message.slice(1)}`;
  throw new Fault(makeError({ ...error, message }));
}

/** Gives up on a construct that is left out. */
export function unsupported(at: Position, construct: string): never {
  fail(at, `Handstroke does not support ${construct}`, "UnsupportedSiril", { construct });
}

/** Gives up at a limit. `what` is the thing that has too many bytes. */
export function exceeded(
  at: Position,
  limit: LimitExceeded["limit"],
  most?: number,
  what = "input",
): never {
  const { message, maximum } = limitExceeded(limit, most);
  fail(at, message.replace("input", what), "LimitExceeded", { limit, maximum });
}

/** The result of some work, or the error with which it gave up. */
export function attempt<A, E>(work: () => A): Either.Either<A, E> {
  try {
    return Either.right(work());
  } catch (thrown) {
    if (thrown instanceof Fault) return Either.left(thrown.error as E);
    throw thrown;
  }
}

/** The position some columns further along the line. */
export function shifted(at: Position, columns: number): Position {
  return { ...at, column: at.column + columns };
}
