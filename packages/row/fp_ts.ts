/**
 * Rows for fp-ts: its instances, and the fallible operations curried and with its `Either`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 * import * as E from "fp-ts/lib/Either.js";
 * import { flow } from "fp-ts/lib/function.js";
 *
 * const square = flow(R.parse, E.chainW(R.pow(2)), E.map(R.Show.show));
 * assert.deepEqual(square("2341"), E.right("3412"));
 * ```
 *
 * @module
 */

import type { Either as EffectEither } from "effect/Either";
import * as E from "fp-ts/lib/Either.js";
import type { Eq as EqOf } from "fp-ts/lib/Eq.js";
import type { Group } from "fp-ts/lib/Group.js";
import type { Ord as OrdOf } from "fp-ts/lib/Ord.js";
import type { Show as ShowOf } from "fp-ts/lib/Show.js";
import type * as Errors from "./errors.ts";
import type { Bell } from "./bell.ts";
import * as Rows from "./row.ts";
import type { Row, WithStageError } from "./row.ts";
import type { Known, Single, Stage } from "./stage.ts";
import { guaranteed } from "./internal/errors.ts";

/** Equality of rows. */
export const Eq: EqOf<Row> = { equals: Rows.Equivalence };

/** Rows in the order of their bells from the left. */
export const Ord: OrdOf<Row> = { equals: Rows.Equivalence, compare: Rows.Order };

/** A row as its text. */
export const Show: ShowOf<Row> = { show: Rows.format };

/**
 * {@link Eq} for one stage, which fp-ts's functions then keep in their results.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import * as R from "@handstroke/row/fp-ts";
 * import { uniq } from "fp-ts/lib/Array.js";
 * import assert from "node:assert/strict";
 *
 * const rows: Array<Row<8>> = uniq(R.getEq(8))([Row.queens(8), Row.queens(8)]);
 * assert.equal(rows.length, 1);
 * ```
 */
export function getEq<S extends Stage>(_stage?: S): EqOf<Row<S>> {
  return Eq;
}

/**
 * {@link Ord} for one stage, which fp-ts's functions then keep in their results.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import * as R from "@handstroke/row/fp-ts";
 * import { max } from "fp-ts/lib/Ord.js";
 * import assert from "node:assert/strict";
 *
 * const later: Row<8> = max(R.getOrd(8))(Row.queens(8), Row.rounds(8));
 * assert.deepEqual(later, Row.queens(8));
 * ```
 */
export function getOrd<S extends Stage>(_stage?: S): OrdOf<Row<S>> {
  return Ord;
}

/**
 * The rows of one known stage, as a group under multiplication.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * const { concat, inverse, empty } = R.getGroupOn(8);
 * assert.deepEqual(concat(Row.queens(8), inverse(Row.queens(8))), empty);
 * ```
 */
export function getGroupOn<S extends Stage>(stage: S & Single<S>): Group<Row<S>> {
  return {
    empty: Rows.rounds<S>(stage),
    inverse: Rows.inverse,
    concat: (a, b) => guaranteed(Rows.mul(a, b)),
  };
}

/**
 * {@link getGroupOn}, with a weaker demand on the stage.
 *
 * @deprecated In a generic function it takes rows of two stages, and throws. Use {@link getGroupOn}.
 */
export function getGroup<S extends Stage>(stage: S & Known<S, Single<Stage>>): Group<Row<S>> {
  return getGroupOn<S>(stage as S & Single<S>);
}

/**
 * Any result of Handstroke's, from any package, as an fp-ts `Either`.
 *
 * ```ts
 * import { Stage } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.deepEqual(R.fromResult(Stage.fromName("Major")), { _tag: "Right", right: 8 });
 * ```
 */
export function fromResult<A, Failure>(result: EffectEither<A, Failure>): E.Either<Failure, A> {
  return result._tag === "Right" ? E.right(result.right) : E.left(result.left);
}

/**
 * `Row.parse` for fp-ts.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.parse("1123")._tag, "Left");
 * ```
 */
export function parse(
  text: string,
): E.Either<Errors.NoBells | Errors.BellOutOfStage | Errors.DuplicateBell, Row> {
  return fromResult(Rows.parse(text));
}

/**
 * `Row.parseWithStage` for fp-ts.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.parseWithStage(5)("21")._tag, "Right");
 * ```
 */
export function parseWithStage<S extends Stage>(
  stage: S,
): (text: string) => E.Either<Errors.NoBells | WithStageError, Row<S>> {
  return (text) => fromResult(Rows.parseWithStage(text, stage));
}

/**
 * `Row.fromBells` for fp-ts.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.fromBells([Bell.treble])._tag, "Right");
 * ```
 */
export function fromBells(
  bells: Iterable<Bell>,
): E.Either<Errors.InvalidBell | Errors.BellOutOfStage | Errors.DuplicateBell, Row> {
  return fromResult(Rows.fromBells(bells));
}

/**
 * `Row.fromBellsWithStage` for fp-ts.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.fromBellsWithStage(4)([Bell.literal("2")])._tag, "Left");
 * ```
 */
export function fromBellsWithStage<S extends Stage>(
  stage: S,
): (bells: Iterable<Bell>) => E.Either<Errors.InvalidBell | WithStageError, Row<S>> {
  return (bells) => fromResult(Rows.fromBellsWithStage(bells, stage));
}

/**
 * `Row.ensureStage` for fp-ts.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.ensureStage(6)(Row.rounds(8))._tag, "Left");
 * ```
 */
export function ensureStage<S extends Stage>(
  stage: S,
): (row: Row) => E.Either<Errors.IncompatibleStages, Row<S>> {
  return (row) => fromResult(Rows.ensureStage(row, stage));
}

/**
 * `Row.extendToStage` for fp-ts.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.extendToStage(8)(Row.rounds(6))._tag, "Right");
 * ```
 */
export function extendToStage<S extends Stage>(
  stage: S,
): (row: Row) => E.Either<Errors.InvalidStage | Errors.IncompatibleStages, Row<S>> {
  return (row) => fromResult(Rows.extendToStage(row, stage));
}

/**
 * `Row.mul` for fp-ts.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.mul(Row.queens(6))(Row.rounds(8))._tag, "Left");
 * ```
 */
export function mul(
  that: Row,
): <S extends Stage>(row: Row<S>) => E.Either<Errors.IncompatibleStages, Row<S>> {
  return (row) => fromResult(Rows.mul(row, that));
}

/**
 * `Row.transpositionTo` for fp-ts.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.transpositionTo(Row.queens(6))(Row.kings(6))._tag, "Right");
 * ```
 */
export function transpositionTo(
  that: Row,
): <S extends Stage>(row: Row<S>) => E.Either<Errors.IncompatibleStages, Row<S>> {
  return (row) => fromResult(Rows.transpositionTo(row, that));
}

/**
 * `Row.pow` for fp-ts.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.pow(0.5)(Row.queens(6))._tag, "Left");
 * ```
 */
export function pow(
  exponent: number | bigint,
): <S extends Stage>(row: Row<S>) => E.Either<Errors.InvalidArgument, Row<S>> {
  return (row) => fromResult(Rows.pow(row, exponent));
}

/**
 * `Row.swap` for fp-ts.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.swap(0, 6)(Row.rounds(6))._tag, "Left");
 * ```
 */
export function swap(
  first: number,
  second: number,
): <S extends Stage>(row: Row<S>) => E.Either<Errors.IndexOutOfRange, Row<S>> {
  return (row) => fromResult(Rows.swap(row, first, second));
}

/**
 * `Row.unrank` for fp-ts.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import * as R from "@handstroke/row/fp-ts";
 *
 * assert.equal(R.unrank(4)(24)._tag, "Left");
 * ```
 */
export function unrank<S extends Stage>(
  stage: S,
): (rank: number | bigint) => E.Either<Errors.InvalidStage | Errors.InvalidArgument, Row<S>> {
  return (rank) => fromResult(Rows.unrank(rank, stage));
}
