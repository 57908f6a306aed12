/** The options of an exact search, checked. */

import type { InvalidArgument } from "@handstroke/row";
import { invalidArgument, isIndex } from "@handstroke/row/internal";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import type { ExactError, Goal, Options } from "../../exact_types.ts";
import type { Search } from "../../search.ts";
import type { Slow } from "../slow.ts";
import { inTurns } from "../turns.ts";
import { fitting } from "./resuming.ts";
import { coreCount } from "../port.ts";
import { prepare, type Prepared } from "./prepare.ts";

const MAX_THREADS = 1024;
export const MAX_BEST = 10_000;

export function wholeUpTo(
  name: string,
  value: number,
  most: number,
): Either.Either<number, InvalidArgument> {
  return isIndex(value - 1, most)
    ? Either.right(value)
    : Either.left(invalidArgument(name, value, `a whole number from 1 to ${most}`));
}

export function threadCount(threads: number = coreCount()): Either.Either<number, InvalidArgument> {
  return wholeUpTo("number of threads", threads, MAX_THREADS);
}

/** Prepares a search, and checks that its checkpoint is its own. */
export function* opening(
  search: Search,
  goal: Goal,
  { library, from }: Options,
): Slow<Either.Either<Prepared, ExactError>> {
  const count = wholeUpTo(
    "number of compositions",
    goal.kind === "best" ? goal.count : 1,
    MAX_BEST,
  );
  if (Either.isLeft(count)) return Either.left(count.left);
  return Either.flatMap(
    yield* prepare(search, goal, library),
    (prepared) =>
      from ? Either.map(fitting(from, prepared), () => prepared) : Either.right(prepared),
  );
}

/** {@link opening}, with the event loop left free. */
export function open(
  search: Search,
  goal: Goal,
  options: Options,
): Effect.Effect<Prepared, ExactError> {
  return Effect.flatten(inTurns(() => opening(search, goal, options)));
}
