/**
 * Blocks for fp-ts: its instances, and the fallible operations curried and with its `Either`. Both
 * instances take in every annotation, the leftover row's too.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 * import * as E from "fp-ts/lib/Either.js";
 * import { flow } from "fp-ts/lib/function.js";
 *
 * const isTrue = flow(
 *   B.fromRows,
 *   E.chainW(B.repeat(2)),
 *   E.map((block) => Block.prove(block).isTrue),
 * );
 * assert.deepEqual(isTrue([Row.rounds(4), Row.literal("2143")]), E.right(true));
 * ```
 *
 * @module
 */

import type {
  Change,
  IncompatibleStages,
  IndexOutOfRange,
  InvalidArgument,
  InvalidStage,
  LimitExceeded,
  Row,
  Stage,
} from "@handstroke/row";
import { fromResult } from "@handstroke/row/fp-ts";
import type * as E from "fp-ts/lib/Either.js";
import type { Monoid } from "fp-ts/lib/Monoid.js";
import { Block, type InvalidBytes } from "./mod.ts";

/**
 * The name of blocks among fp-ts's higher-kinded types. JSR lets no package add to another's types,
 * so add it to `URItoKind` yourself to use the instances with generic functions.
 */
export const URI = "handstroke/Block";

/** Maps the annotations, and keeps the rows. */
export const Functor: {
  readonly URI: typeof URI;
  readonly map: <A, B, S extends Stage>(block: Block<A, S>, f: (annotation: A) => B) => Block<B, S>;
} = { URI, map: (block, f) => Block.mapAnnotations(block, (annotation) => f(annotation)) };

/** Folds the annotations. */
export const Foldable: {
  readonly URI: typeof URI;
  readonly reduce: <A, B>(block: Block<A>, start: B, f: (sum: B, annotation: A) => B) => B;
  readonly reduceRight: <A, B>(block: Block<A>, start: B, f: (annotation: A, sum: B) => B) => B;
  readonly foldMap: <M>(monoid: Monoid<M>) => <A>(block: Block<A>, f: (annotation: A) => M) => M;
} = {
  URI,
  reduce: (block, start, f) => Block.allAnnotations(block).reduce((sum, one) => f(sum, one), start),
  reduceRight: (block, start, f) =>
    Block.allAnnotations(block).reduceRight((sum, one) => f(one, sum), start),
  foldMap: ({ concat, empty }) => (block, f) =>
    Foldable.reduce(block, empty, (sum, one) => concat(sum, f(one))),
};

/**
 * `Block.fromRows` for fp-ts.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * assert.equal(B.fromRows([Row.rounds(4)])._tag, "Left");
 * ```
 */
export function fromRows<S extends Stage>(
  rows: Iterable<Row<S>>,
): E.Either<Block.BuildError, Block<undefined, S>> {
  return fromResult(Block.fromRows(rows));
}

/**
 * `Block.fromAnnotatedRows` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.fromAnnotatedRows(Block.allEntries(pair))._tag, "Right");
 * ```
 */
export function fromAnnotatedRows<A, S extends Stage>(
  entries: Iterable<Block.Entry<A, S>>,
): E.Either<Block.BuildError, Block<A, S>> {
  return fromResult(Block.fromAnnotatedRows(entries));
}

/**
 * `Block.fromChanges` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.fromChanges(Block.changes(pair))._tag, "Right");
 * ```
 */
export function fromChanges<S extends Stage>(
  changes: ReadonlyArray<Change<S>>,
  start?: Row<S>,
): E.Either<Block.BuildError, Block<undefined, S>> {
  return fromResult(Block.fromChanges(changes, start));
}

/**
 * `Block.fromBytes` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.fromBytes(Block.toBytes(pair))._tag, "Right");
 * ```
 */
export function fromBytes(
  bytes: Uint8Array,
): E.Either<InvalidBytes | LimitExceeded, Block<undefined>> {
  return fromResult(Block.fromBytes(bytes));
}

/**
 * `Block.concat` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.concat([pair, pair])._tag, "Right");
 * ```
 */
export function concat<A, S extends Stage>(
  blocks: Iterable<Block<A, S>>,
): E.Either<Block.BuildError, Block<A, S>> {
  return fromResult(Block.concat(blocks));
}

/**
 * `Block.ensureStage` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.ensureStage(3)(pair)._tag, "Left");
 * ```
 */
export function ensureStage<S extends Stage>(
  stage: S,
): <A>(block: Block<A>) => E.Either<IncompatibleStages, Block<A, S>> {
  return (block) => fromResult(Block.ensureStage(block, stage));
}

/**
 * `Block.extendToStage` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.extendToStage(3)(pair)._tag, "Right");
 * ```
 */
export function extendToStage<S extends Stage>(
  stage: S,
): <A>(block: Block<A>) => E.Either<InvalidStage | IncompatibleStages, Block<A, S>> {
  return (block) => fromResult(Block.extendToStage(block, stage));
}

/**
 * `Block.preMul` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.preMul(Row.rounds(3))(pair)._tag, "Left");
 * ```
 */
export function preMul(
  row: Row,
): <A, S extends Stage>(block: Block<A, S>) => E.Either<IncompatibleStages, Block<A, S>> {
  return (block) => fromResult(Block.preMul(block, row));
}

/**
 * `Block.take` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.take(2)(pair)._tag, "Left");
 * ```
 */
export function take(
  length: number,
): <A, S extends Stage>(block: Block<A, S>) => E.Either<IndexOutOfRange, Block<A, S>> {
  return (block) => fromResult(Block.take(block, length));
}

/**
 * `Block.split` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.split(1, "end")(pair)._tag, "Left");
 * ```
 */
export function split<B>(
  index: number,
  leftoverAnnotation: B,
): <A, S extends Stage>(
  block: Block<A, S>,
) => E.Either<IndexOutOfRange, [Block<A | B, S>, Block<A, S>]> {
  return (block) => fromResult(Block.split(block, index, leftoverAnnotation));
}

/**
 * `Block.extend` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.extend(pair)(pair)._tag, "Right");
 * ```
 */
export function extend<B>(
  that: Block<B>,
): <A, S extends Stage>(block: Block<A, S>) => E.Either<Block.JoinError, Block<A | B, S>> {
  return (block) => fromResult(Block.extend(block, that));
}

/**
 * `Block.extendTransposed` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.extendTransposed(Block.allEntries(pair))(pair)._tag, "Right");
 * ```
 */
export function extendTransposed<B>(
  entries: Iterable<Block.Entry<B>>,
): <A, S extends Stage>(block: Block<A, S>) => E.Either<Block.JoinError, Block<A | B, S>> {
  return (block) => fromResult(Block.extendTransposed(block, entries));
}

/**
 * `Block.repeat` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.repeat(0)(pair)._tag, "Left");
 * ```
 */
export function repeat(
  times: number,
): <A, S extends Stage>(
  block: Block<A, S>,
) => E.Either<InvalidArgument | LimitExceeded, Block<A, S>> {
  return (block) => fromResult(Block.repeat(block, times));
}

/**
 * `Block.modifyAnnotation` for fp-ts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as B from "@handstroke/block/fp-ts";
 *
 * const pair = Either.getOrThrow(Block.fromRows([Row.rounds(2), Row.literal("21")]));
 * assert.equal(B.modifyAnnotation(0, () => "go")(pair)._tag, "Right");
 * ```
 */
export function modifyAnnotation<A, B>(
  index: number,
  f: (annotation: A) => B,
): <S extends Stage>(block: Block<A, S>) => E.Either<IndexOutOfRange, Block<A | B, S>> {
  return (block) => fromResult(Block.modifyAnnotation(block, index, f));
}
