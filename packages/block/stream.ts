/**
 * Proving rows that arrive as an Effect `Stream`, which need never be in memory together.
 *
 * @module
 */

import { Row, type Stage } from "@handstroke/row";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import { dual } from "effect/Function";
import * as Stream from "effect/Stream";
import * as Block from "./block.ts";
import { countsAllowAcceptance } from "./internal/accepted_truth.ts";
import { tooFewRows } from "./internal/errors.ts";
import type { Ledger } from "./internal/ledger.ts";
import type { RowCount, Verdict } from "./proof.ts";
import * as Prover from "./prover.ts";

/** The truth of a stream of rows. */
export interface StreamProof<S extends Stage = Stage> extends Verdict<S> {
  /** The rows that occur too often, lazily. A stream's order is not kept, so they have no indices. */
  readonly repeats: Iterable<RowCount<S>>;
  /**
   * Whether rows that are not true outright have the counts of a touch with accepted truth. Only
   * their order could settle that, so they are not called true: prove them as a block.
   */
  readonly mayHaveAcceptedTruth: boolean;
}

// Effect lets timers and signals in after a number of steps, however long each took. Packed blocks
// make steps long, so the stream also pauses after this many rows.
const ROWS_BETWEEN_PAUSES = 1 << 20;

function consume<T extends Row | Block.Block, E, R>(
  stream: Stream.Stream<T, E, R>,
  take: (item: T) => Either.Either<unknown, Block.JoinError>,
): Effect.Effect<void, E | Block.JoinError, R> {
  return Effect.suspend(() => {
    let sincePause = 0;
    const drain = (items: Iterator<T>): Effect.Effect<void, Block.JoinError> => {
      for (let next = items.next(); !next.done; next = items.next()) {
        const taken = take(next.value);
        if (Either.isLeft(taken)) return Effect.fail(taken.left);
        sincePause += Row.isRow(next.value) ? 1 : next.value.length;
        if (sincePause >= ROWS_BETWEEN_PAUSES) {
          sincePause = 0;
          return Effect.flatMap(pause, () => drain(items));
        }
      }
      return Effect.void;
    };
    return Stream.runForEachChunk(stream, (chunk) => drain(chunk[Symbol.iterator]()));
  });
}

// Not `Effect.sleep`, which a test clock would hold up for ever.
const pause = Effect.promise(() => new Promise((resolve) => setTimeout(resolve)));

/**
 * Adds every row and block of a stream to a prover, and says whether all that it holds is true.
 *
 * ```ts
 * import { Prover } from "@handstroke/block";
 * import { addStream } from "@handstroke/block/stream";
 * import { Row } from "@handstroke/row";
 * import * as Effect from "effect/Effect";
 * import * as Stream from "effect/Stream";
 * import assert from "node:assert/strict";
 *
 * const rows = Stream.fromIterable(Row.closure(Row.literal("2341")));
 * assert.ok(await Effect.runPromise(addStream(Prover.make(4), rows)));
 * ```
 */
export const addStream: {
  <E, R>(
    stream: Stream.Stream<Row | Block.Block, E, R>,
  ): (self: Prover.Prover) => Effect.Effect<boolean, E | Block.JoinError, R>;
  <E, R>(
    self: Prover.Prover,
    stream: Stream.Stream<Row | Block.Block, E, R>,
  ): Effect.Effect<boolean, E | Block.JoinError, R>;
} = dual(
  2,
  (self: Prover.Prover, stream: Stream.Stream<Row | Block.Block>) =>
    Effect.map(consume(stream, (item) => Prover.add(self, item)), () => Prover.isTrue(self)),
);

/**
 * Proves a stream as `Block.prove` would prove its rows in one block, but for accepted truth. Blocks are taken as they
 * stand, not transposed, and a block's leftover row counts only if it ends the stream.
 *
 * ```ts
 * import { proveStream } from "@handstroke/block/stream";
 * import { Row } from "@handstroke/row";
 * import * as Effect from "effect/Effect";
 * import * as Stream from "effect/Stream";
 * import assert from "node:assert/strict";
 *
 * const rows = Stream.make(Row.rounds(4), Row.literal("2143"), Row.rounds(4));
 * const proof = await Effect.runPromise(proveStream(rows));
 * assert.ok(proof.isTrue && proof.isRoundBlock);
 * ```
 */
export function proveStream<S extends Stage, E, R>(
  stream: Stream.Stream<Row<S> | Block.Block<unknown, S>, E, R>,
): Effect.Effect<StreamProof<S>, E | Block.BuildError, R> {
  return Effect.gen(function* () {
    let seen:
      | { prover: Prover.Prover<S>; first: Row<S>; last: Row<S> | Block.Block<unknown, S> }
      | undefined;
    yield* consume(stream, (item) => {
      seen ??= {
        prover: Prover.make(item.stage),
        first: Row.isRow(item) ? item : Block.firstRow(item),
        last: item,
      };
      seen.last = item;
      return Prover.add(seen.prover, item);
    });
    if (seen === undefined) return yield* Effect.fail(tooFewRows(0));
    const { prover, first, last } = seen;
    const lastRow = Row.isRow(last) ? last : Block.leftoverRow(last);
    if (!Row.isRow(last)) yield* Prover.add(prover, lastRow);
    const length = Prover.size(prover) - 1;
    if (length === 0) return yield* Effect.fail(tooFewRows(1));
    const isRoundBlock = Row.Equivalence(first, lastRow);
    if (isRoundBlock) Prover.remove(prover, lastRow);
    const [isTrue, extents] = [Prover.isTrue(prover), Prover.extents(prover)];
    return {
      isTrue,
      isRoundBlock,
      length,
      stage: prover.stage,
      effectiveStage: Prover.effectiveStage(prover),
      extents,
      mayHaveAcceptedTruth: !isTrue && isRoundBlock && extents > 0 &&
        countsAllowAcceptance((prover as unknown as Ledger).tally.above(0), Row.bells(first)),
      repeats: Prover.repeats(prover),
    };
  });
}
