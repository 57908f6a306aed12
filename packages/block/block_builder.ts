/**
 * A block in the making. Unlike a block it may be empty, so a loop can start from nothing.
 *
 * @module
 */

import { Row, type Stage, type Value } from "@handstroke/row";
import { defineValue } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import { dual } from "effect/Function";
import * as Hash from "effect/Hash";
import * as Block from "./block.ts";
import type { TooFewRows } from "./errors.ts";
import { tooFewRows } from "./internal/errors.ts";
import { transposed } from "./internal/edit.ts";

declare const TypeId: unique symbol;

/** The blocks appended so far. It is immutable: an earlier builder stays usable. */
export interface BlockBuilder<out A = unknown, out S extends Stage = Stage> extends Value {
  /** @ignore */
  readonly [TypeId]: () => A;
  /** The row at which the next block will start. */
  readonly leftoverRow: Row<S>;
  /** The number of changes so far. */
  readonly length: number;
}

class Builder {
  readonly length: number;

  constructor(readonly leftoverRow: Row, readonly block: Block.Block | undefined) {
    this.length = block?.length ?? 0;
  }
}

defineValue(Builder, {
  equals: (a, b) => Equal.equals(a.block ?? a.leftoverRow, b.block ?? b.leftoverRow),
  hash: ({ leftoverRow, length }) => Hash.hash(leftoverRow) ^ length,
  toJSON: ({ leftoverRow, block }) =>
    block?.toJSON() ?? { version: 1, rows: [leftoverRow.toJSON()] },
  toString: ({ leftoverRow, block }) => String(block ?? leftoverRow),
  inspect: ({ leftoverRow, length }) => `BlockBuilder(${length} changes, at ${leftoverRow})`,
});

/**
 * A builder with no changes yet, whose block will start at a given row.
 *
 * ```ts
 * import { BlockBuilder } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(BlockBuilder.empty(Row.rounds(8)).length, 0);
 * ```
 */
export function empty<S extends Stage>(start: Row<S>): BlockBuilder<never, S> {
  return new Builder(start, undefined) as unknown as BlockBuilder<never, S>;
}

/**
 * Adds a block, transposed to start at the builder's leftover row.
 *
 * ```ts
 * import { Block, BlockBuilder } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const rows = [Row.rounds(3), Row.literal("213"), Row.literal("231")];
 * const lead = Either.getOrThrow(Block.fromRows(rows));
 * const builder = BlockBuilder.append(BlockBuilder.empty(Row.literal("321")), lead);
 * assert.deepEqual(Either.getOrThrow(builder).leftoverRow, Row.literal("213"));
 * ```
 */
export const append: {
  <B>(
    block: Block.Block<B>,
  ): <A, S extends Stage>(
    self: BlockBuilder<A, S>,
  ) => Either.Either<BlockBuilder<A | B, S>, Block.JoinError>;
  <A, B, S extends Stage>(
    self: BlockBuilder<A, S>,
    block: Block.Block<B>,
  ): Either.Either<BlockBuilder<A | B, S>, Block.JoinError>;
} = dual(2, (self: Builder, block: Block.Block) => {
  const joined = self.block ? Block.extend(self.block, block) : Either.map(
    Row.mul(self.leftoverRow, Row.inverse(Block.firstRow(block))),
    (row) => transposed(block, row),
  );
  return Either.map(joined, (block) => new Builder(Block.leftoverRow(block), block));
});

/**
 * The block so far, or an error if nothing has been appended.
 *
 * ```ts
 * import { Block, BlockBuilder } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const rows = [Row.rounds(3), Row.literal("213"), Row.literal("231")];
 * const lead = Either.getOrThrow(Block.fromRows(rows));
 * const builder = BlockBuilder.append(BlockBuilder.empty(Row.rounds(3)), lead);
 * assert.ok(Either.isRight(Either.flatMap(builder, BlockBuilder.build)));
 * ```
 */
export function build<A, S extends Stage>(
  self: BlockBuilder<A, S>,
): Either.Either<Block.Block<A, S>, TooFewRows> {
  const { block } = self as unknown as Builder;
  return block ? Either.right(block as Block.Block<A, S>) : Either.left(tooFewRows(1));
}
