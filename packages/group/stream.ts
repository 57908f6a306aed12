/**
 * The elements of a group as an Effect `Stream`, to which the limit on rows does not apply.
 *
 * @module
 */

import type { Block } from "@handstroke/block";
import type { Row, Stage } from "@handstroke/row";
import * as Stream from "effect/Stream";
import { elements, type Group } from "./group.ts";
import { blocksOf } from "./internal/listing.ts";

// A stream gathers 4,096 items into a chunk unless told. Blocks that wait outlive a quick collection
// and pile up; one at a time makes more garbage of Effect's own.
const BLOCKS_IN_CHUNK = 2;

/**
 * The elements of a group, in the order of `Group.elements`.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { streamElements } from "@handstroke/group/stream";
 * import { Row } from "@handstroke/row";
 * import * as Chunk from "effect/Chunk";
 * import * as Effect from "effect/Effect";
 * import * as Stream from "effect/Stream";
 * import assert from "node:assert/strict";
 *
 * const rows = streamElements(Group.symmetric(33)).pipe(Stream.take(3), Stream.runCollect);
 * assert.ok(Row.isRounds(Chunk.unsafeHead(await Effect.runPromise(rows))));
 * ```
 */
export function streamElements<S extends Stage>(self: Group<S>): Stream.Stream<Row<S>> {
  return Stream.fromIterable(elements(self));
}

/**
 * The round block of `Group.toBlock`, in pieces of about a thousand rows at most. The leftover row of
 * each is the first row of the next, and that of the last is rounds.
 *
 * ```ts
 * import { proveStream } from "@handstroke/block/stream";
 * import { Group } from "@handstroke/group";
 * import { streamBlocks } from "@handstroke/group/stream";
 * import * as Effect from "effect/Effect";
 * import assert from "node:assert/strict";
 *
 * const proof = await Effect.runPromise(proveStream(streamBlocks(Group.symmetric(8))));
 * assert.deepEqual([proof.isTrue, proof.isRoundBlock, proof.length], [true, true, 40320]);
 * ```
 */
export function streamBlocks<S extends Stage>(self: Group<S>): Stream.Stream<Block<undefined, S>> {
  return Stream.suspend(() => Stream.fromIteratorSucceed(blocksOf(self), BLOCKS_IN_CHUNK));
}
