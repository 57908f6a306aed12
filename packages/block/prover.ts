/**
 * Truth a step at a time, for a search that adds rows and takes them back. A prover is mutable.
 *
 * It counts exactly the rows that it is given. A block gives its rows without the leftover, so the
 * leads of a round block count each row once; if a touch does not come round, add its last row too.
 *
 * @module
 */

import { type IncompatibleStages, Row, type Stage } from "@handstroke/row";
import {
  checkedStage,
  incompatibleStages,
  limitExceeded,
  makeError,
  MAX_ROWS,
} from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { dual } from "effect/Function";
import type { Block, JoinError } from "./block.ts";
import type { RowNotHeld } from "./errors.ts";
import { Ledger } from "./internal/ledger.ts";
import { MAX_RANKED_STAGE } from "./internal/ranked_counts.ts";
import type { RowCount } from "./proof.ts";

declare const TypeId: unique symbol;

/** A mutable record of rows of stage `S`. It keeps their counts and not their order. */
export interface Prover<out S extends Stage = Stage> {
  /** @ignore */
  readonly [TypeId]: typeof TypeId;
  /** The number of bells. */
  readonly stage: S;
}

function ledgerOf(prover: Prover): Ledger {
  return prover as unknown as Ledger;
}

function sizeOf(rows: Row | Block): number {
  return Row.isRow(rows) ? 1 : rows.length;
}

function misfit(
  self: Ledger,
  rows: Row | Block,
  head: Row | undefined,
): IncompatibleStages | undefined {
  const stage = self.stage === rows.stage ? (head ?? rows).stage : rows.stage;
  return stage === self.stage ? undefined : incompatibleStages(self.stage, stage);
}

function addRows(self: Ledger, rows: Row | Block, head?: Row): Either.Either<boolean, JoinError> {
  const error = misfit(self, rows, head);
  if (error) return Either.left(error);
  const count = sizeOf(rows);
  if (self.stage > MAX_RANKED_STAGE && self.tally.distinct + count > MAX_ROWS) {
    return Either.left(limitExceeded("rows"));
  }
  self.add(self.bytesOf(rows, head), count);
  return Either.right(self.isTrue());
}

function removeRows(
  self: Ledger,
  rows: Row | Block,
  head?: Row,
): Either.Either<boolean, IncompatibleStages | RowNotHeld> {
  const error = misfit(self, rows, head);
  if (error) return Either.left(error);
  const row = self.remove(self.bytesOf(rows, head), sizeOf(rows));
  if (row === undefined) return Either.right(self.isTrue());
  const message = `The row ${row} cannot be taken back, because the prover does not hold it`;
  return Either.left(makeError({ _tag: "RowNotHeld", row, message }));
}

/**
 * A new prover that holds no rows.
 *
 * ```ts
 * import { Prover } from "@handstroke/block";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Prover.size(Prover.make(8)), 0);
 * ```
 */
export function make<S extends Stage>(stage: S): Prover<S> {
  return new Ledger(checkedStage(stage)) as unknown as Prover<S>;
}

/**
 * Adds a row, or the rows of a block, and says whether all the rows held are now true. Up to 12
 * bells there is no limit; above that, the limit on rows applies to the different rows held.
 *
 * ```ts
 * import { Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const prover = Prover.make(4);
 * assert.deepEqual(Prover.add(prover, Row.queens(4)), Either.right(true));
 * assert.deepEqual(Prover.add(prover, Row.queens(4)), Either.right(false));
 * ```
 */
export const add: {
  (rows: Row | Block): (self: Prover) => Either.Either<boolean, JoinError>;
  (self: Prover, rows: Row | Block): Either.Either<boolean, JoinError>;
} = dual(2, (self: Ledger, rows: Row | Block) => addRows(self, rows));

/**
 * Takes back a row, or the rows of a block, in any order, and says whether the rest are true. If
 * one of them is not held, none is taken.
 *
 * ```ts
 * import { Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const prover = Prover.make(4);
 * for (const row of [Row.queens(4), Row.queens(4)]) Prover.add(prover, row);
 * assert.deepEqual(Prover.remove(prover, Row.queens(4)), Either.right(true));
 * ```
 */
export const remove: {
  (rows: Row | Block): (self: Prover) => Either.Either<boolean, IncompatibleStages | RowNotHeld>;
  (self: Prover, rows: Row | Block): Either.Either<boolean, IncompatibleStages | RowNotHeld>;
} = dual(2, (self: Ledger, rows: Row | Block) => removeRows(self, rows));

/**
 * {@link add} for a lead, with each row pre-multiplied by a lead head. No block is made for it.
 *
 * ```ts
 * import { Block, Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const lead = Either.getOrThrow(Block.fromRows([Row.rounds(3), Row.literal("213"), Row.literal("231")]));
 * const prover = Prover.make(3);
 * assert.deepEqual(Prover.addAt(prover, lead, Row.literal("231")), Either.right(true));
 * assert.equal(Prover.count(prover, Row.literal("321")), 1);
 * Prover.removeAt(prover, lead, Row.literal("231"));
 * assert.equal(Prover.size(prover), 0);
 * ```
 */
export const addAt: {
  (lead: Block, head: Row): (self: Prover) => Either.Either<boolean, JoinError>;
  (self: Prover, lead: Block, head: Row): Either.Either<boolean, JoinError>;
} = dual(3, addRows);

/** Takes back what {@link addAt} added, as {@link remove} does. */
export const removeAt: {
  (
    lead: Block,
    head: Row,
  ): (self: Prover) => Either.Either<boolean, IncompatibleStages | RowNotHeld>;
  (self: Prover, lead: Block, head: Row): Either.Either<boolean, IncompatibleStages | RowNotHeld>;
} = dual(3, removeRows);

/**
 * How many times a prover holds a row.
 *
 * ```ts
 * import { Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const prover = Prover.make(4);
 * Prover.add(prover, Row.queens(4));
 * assert.equal(Prover.count(prover, Row.queens(4)), 1);
 * ```
 */
export const count: {
  (row: Row): (self: Prover) => number;
  (self: Prover, row: Row): number;
} = dual(
  2,
  (self: Ledger, row: Row) => self.stage === row.stage ? self.tally.count(self.bytesOf(row), 0) : 0,
);

/**
 * The number of rows held, repeats included.
 *
 * ```ts
 * import { Block, Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const rows = [Row.rounds(3), Row.literal("213"), Row.literal("231")];
 * const lead = Either.getOrThrow(Block.fromRows(rows));
 * const prover = Prover.make(3);
 * Prover.add(prover, lead);
 * assert.equal(Prover.size(prover), 2);
 * ```
 */
export function size(self: Prover): number {
  return ledgerOf(self).tally.total;
}

/**
 * Whether the rows held are zero or more whole extents and, beyond those, all different.
 *
 * ```ts
 * import { Prover } from "@handstroke/block";
 * import assert from "node:assert/strict";
 *
 * assert.ok(Prover.isTrue(Prover.make(6)));
 * ```
 */
export function isTrue(self: Prover): boolean {
  return ledgerOf(self).isTrue();
}

/**
 * The number of places that do not hold the same bell in every row.
 *
 * ```ts
 * import { Block, Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const rows = [Row.rounds(3), Row.literal("213"), Row.literal("231")];
 * const lead = Either.getOrThrow(Block.fromRows(rows));
 * const prover = Prover.make(3);
 * Prover.add(prover, lead);
 * assert.equal(Prover.effectiveStage(prover), 2);
 * ```
 */
export function effectiveStage(self: Prover): Stage {
  return ledgerOf(self).effectiveStage();
}

/**
 * The number of whole extents held, at the effective stage.
 *
 * ```ts
 * import { Block, Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const rows = [Row.rounds(3), Row.literal("213"), Row.literal("231")];
 * const lead = Either.getOrThrow(Block.fromRows(rows));
 * const prover = Prover.make(3);
 * Prover.add(prover, Either.getOrThrow(Block.repeat(lead, 6)));
 * assert.equal(Prover.extents(prover), 2);
 * ```
 */
export function extents(self: Prover): number {
  return ledgerOf(self).tally.extents(effectiveStage(self));
}

/**
 * The rows that occur too often, lazily and in no set order. Do not change the prover meanwhile.
 *
 * ```ts
 * import { Prover } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const prover = Prover.make(4);
 * for (const row of [Row.queens(4), Row.queens(4)]) Prover.add(prover, row);
 * assert.deepEqual([...Prover.repeats(prover)], [{ row: Row.queens(4), count: 2 }]);
 * ```
 */
export function repeats<S extends Stage>(self: Prover<S>): Iterable<RowCount<S>> {
  return { [Symbol.iterator]: () => ledgerOf(self).repeats() as Iterator<RowCount<S>> };
}
