/**
 * The number of bells in a row, change or block.
 *
 * @module
 */

import * as Either from "effect/Either";
import type { InvalidStage } from "./errors.ts";
import { invalidStage, isIndex } from "./internal/errors.ts";
import { STAGE_NAMES } from "./internal/names.ts";

/** A number of bells. It is a union of literals, so a known stage can be part of a type. */
// deno-fmt-ignore
export type Stage =
  | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16
  | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31 | 32 | 33;

/** What no value is. A parameter takes this type so that the compiler's error gives `Reason`. */
export interface Refused<Reason extends string> {
  /** Why the call is refused. */
  readonly refused: Reason;
}

/**
 * Demands a single stage: `Row<S> & Single<S>` takes a `Row<8>`, but not a `Row`, a `Row<6 | 8>`
 * or a `Row<S>` whose `S` is still open. A generic function passes the demand on to its callers.
 *
 * ```ts
 * import { Row, type Stage } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const square = <S extends Stage>(row: Row<S> & Stage.Single<S>) => Row.times(row, row);
 * assert.deepEqual(square(Row.queens(8)), Row.tittums(8));
 * ```
 */
export type Single<
  S extends Stage,
  Reason extends string =
    "The stage must be a single known number: use ensureStage, or the form that returns an Either",
  Whole = S,
> = S extends unknown
  // An overloaded function that is passed as a value has `any` for its stage.
  ? unknown extends Whole ? Refused<Reason> : [Whole] extends [S] ? unknown : Refused<Reason>
  : never;

/**
 * `unknown` if `S` is one stage, and `Otherwise` if it may be several.
 *
 * @deprecated It lets a type parameter through. Use {@link Single}.
 */
export type Known<S extends Stage, Otherwise = never> = [S] extends
  [{ [K in S]: [S] extends [K] ? K : never }[S]] ? unknown
  : Otherwise;

/** The highest stage: there are no more names for bells. */
export const MAX = 33;

/**
 * Whether a value is a stage.
 *
 * ```ts
 * import { Stage } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.ok(Stage.isStage(8) && !Stage.isStage(8.5));
 * ```
 */
export function isStage(value: unknown): value is Stage {
  return typeof value === "number" && isIndex(value, MAX + 1);
}

/**
 * The stage with this many bells.
 *
 * ```ts
 * import { Stage } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(Stage.fromNumber(8), Either.right(8));
 * assert.ok(Either.isLeft(Stage.fromNumber(34)));
 * ```
 */
export function fromNumber(count: number): Either.Either<Stage, InvalidStage> {
  return isStage(count) ? Either.right(Math.abs(count) as Stage) : Either.left(invalidStage(count));
}

/**
 * The stage with this name, whatever its letter case, spaces and hyphens.
 *
 * ```ts
 * import { Stage } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(Stage.fromName("caters"), Either.right(9));
 * ```
 */
export function fromName(name: string): Either.Either<Stage, InvalidStage> {
  const key = (text: string) => text.toLowerCase().replace(/[\s-]/g, "");
  const wanted = key(name);
  const stage = STAGE_NAMES.findIndex((known) => key(known) === wanted);
  return isStage(stage) ? Either.right(stage) : Either.left(invalidStage(name));
}

/**
 * The Framework's name for a stage.
 *
 * ```ts
 * import { Stage } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Stage.name(8), "Major");
 * ```
 */
export function name(self: Stage): string {
  return STAGE_NAMES[self];
}
