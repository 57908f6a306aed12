/**
 * Joining blocks in time that depends only on what is added.
 *
 * A joined block's buffer has room to spare. The block that ends where the used part of the buffer
 * ends may append in place: blocks that share the buffer see only their own shorter prefix, and the
 * one row that is written again, the leftover, does not change. Any other block copies first.
 */

import { type IncompatibleStages, type LimitExceeded, Row, type Stage } from "@handstroke/row";
import { incompatibleStages, limitExceeded, MAX_ROWS } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { Block } from "../block.ts";
import { translate } from "./kernels.ts";
import { annotationOf, makeBlock, rowIn, type Store, storeOf, tabulate } from "./store.ts";

/** For each buffer with room to spare, how many of its bytes are in use. */
const used = new WeakMap<ArrayBufferLike, number>();

/** A view of `size` bytes that starts with the rows of `store` and is free to write after them. */
function grow({ bytes, stage }: Store, size: number, capacity: number): Uint8Array {
  let buffer = bytes.buffer;
  if (used.get(buffer) !== bytes.length || buffer.byteLength < size) {
    buffer = new ArrayBuffer(Math.min(capacity, (MAX_ROWS + 1) * stage));
    new Uint8Array(buffer).set(bytes);
  }
  used.set(buffer, size);
  return new Uint8Array(buffer, 0, size);
}

function joinAnnotations<A>(head: Store<A>, tail: Store<A>, times: number): Array<A> | undefined {
  if (head.annotations === undefined && tail.annotations === undefined) return undefined;
  const joined = head.annotations?.length === head.length
    ? head.annotations
    : tabulate(head.length, (index) => annotationOf(head, index));
  for (let copy = 0; copy < times; copy++) {
    for (let index = 0; index < tail.length; index++) joined.push(annotationOf(tail, index));
  }
  return joined;
}

/** `self` followed by `that`, `times` over, each time transposed to start where the last ended. */
export function append<A, B, S extends Stage>(
  self: Block<A, S>,
  that: Block<B, Stage>,
  times: number,
): Either.Either<Block<A | B, S>, IncompatibleStages | LimitExceeded> {
  const stage = self.stage;
  if (stage !== that.stage) return Either.left(incompatibleStages(stage, that.stage));
  const length = self.length + that.length * times;
  if (length > MAX_ROWS) return Either.left(limitExceeded("rows"));
  const head = storeOf<A | B>(self);
  const tail = storeOf<A | B>(that);
  const size = (length + 1) * stage;
  const bytes = grow(head, size, times === 1 ? size * 2 : size);
  const undoFirst = Row.inverse(rowIn(that, 0));
  const step = Row.unsafeMul(rowIn(that, that.length), undoFirst);
  let transposition = Row.unsafeMul(rowIn(self, self.length), undoFirst);
  for (let index = self.length; index < length; index += that.length) {
    translate(transposition, tail.bytes, bytes, index * stage);
    transposition = Row.unsafeMul(transposition, step);
  }
  const annotations = joinAnnotations(head, tail, times);
  return Either.right(makeBlock(stage, length, bytes, annotations, tail.leftover));
}
