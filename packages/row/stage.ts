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

/** `unknown` if `S` is one stage and `never` if it may be several, to demand a known stage. */
export type Known<S extends Stage> = [S] extends [{ [K in S]: [S] extends [K] ? K : never }[S]]
  ? unknown
  : never;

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
