/**
 * Mutable scratch space for a row, for loops that must not allocate. A function that writes takes
 * the buffer first, and gives it the stage of the result.
 *
 * @module
 */

import * as Either from "effect/Either";
import * as Option from "effect/Option";
import type { Bell } from "./bell.ts";
import type { IncompatibleStages, IndexOutOfRange } from "./errors.ts";
import { guaranteed, incompatibleStages, indexOutOfRange, isIndex } from "./internal/errors.ts";
import { MAX_NARROW, ROUNDS_HI, ROUNDS_LO } from "./internal/nibbles.ts";
import * as stored from "./internal/packed.ts";
import { rounds, type Row } from "./row.ts";
import { MAX, type Single, type Stage } from "./stage.ts";

declare const TypeId: unique symbol;
declare const Takes: unique symbol;

/** A buffer that is only read. */
export interface View<out S extends Stage = Stage> {
  /** @ignore */
  readonly [TypeId]: typeof TypeId;
  /** The stage of the row that it holds now. */
  readonly stage: S;
}

/**
 * A row that can be overwritten with any row of stage `S`. It always holds a valid row. A
 * `RowBuffer<8>` is not a `RowBuffer`, to which a row of six could be written.
 */
export interface RowBuffer<in out S extends Stage = Stage> extends View<S> {
  /** @ignore */
  readonly [Takes]: (stage: S) => void;
}

class Buffer implements stored.Packed {
  stage: Stage = 0;
  lo = ROUNDS_LO;
  hi = ROUNDS_HI;
  wide = new Array<number>(MAX).fill(0);

  toJSON(): string {
    return stored.formatPacked(this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `RowBuffer(${this.toJSON()})`;
  }
}

const DONE = Either.right(undefined);

// A wide result is built here and then traded for the buffer's array, so that the buffer may also
// be an operand.
let spare = new Array<number>(MAX).fill(0);

function takeSpare(out: stored.Packed): void {
  const old = out.wide;
  out.wide = spare;
  spare = old;
}

/**
 * A new buffer for rows of any stage. It holds a given row, or the empty row.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(RowBuffer.make(Row.rounds(8)).stage, 8);
 * ```
 */
export function make(row?: Row): RowBuffer {
  const buffer = new Buffer() as unknown as RowBuffer;
  if (row !== undefined) set(buffer, row);
  return buffer;
}

/**
 * A new buffer for rows of one stage, which shows in its type. It holds rounds.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const row: Row<8> = RowBuffer.toRow(RowBuffer.makeOn(8));
 * assert.ok(Row.isRounds(row));
 * ```
 */
export function makeOn<S extends Stage>(stage: S): RowBuffer<S> {
  return make(rounds(stage)) as View as RowBuffer<S>;
}

/**
 * Overwrites a buffer with a row.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const buffer = RowBuffer.make();
 * RowBuffer.set(buffer, Row.queens(6));
 * assert.deepEqual(RowBuffer.toRow(buffer), Row.queens(6));
 * ```
 */
export function set<S extends Stage>(
  self: RowBuffer<S>,
  row: Row<NoInfer<S>> | View<NoInfer<S>>,
): void {
  const out = stored.packed(self);
  const { stage, lo, hi, wide } = stored.packed(row);
  out.stage = stage;
  out.lo = lo;
  out.hi = hi;
  if (stage > MAX_NARROW) {
    for (let place = 0; place < stage; place++) out.wide[place] = wide[place];
  }
}

/**
 * Overwrites a buffer with the product of two rows, either of which may be the buffer. If their
 * stages differ, the buffer is left as it was.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const buffer = RowBuffer.make(Row.queens(8));
 * assert.ok(Either.isRight(RowBuffer.mulInto(buffer, buffer, Row.tittums(8))));
 * assert.ok(RowBuffer.isRounds(buffer));
 * ```
 */
export function mulInto<S extends Stage>(
  self: RowBuffer<S>,
  lhs: Row<NoInfer<S>> | View<NoInfer<S>>,
  rhs: Row | View,
): Either.Either<void, IncompatibleStages> {
  if (lhs.stage !== rhs.stage) return Either.left(incompatibleStages(lhs.stage, rhs.stage));
  unsafeMulInto(self, lhs, rhs);
  return DONE;
}

/**
 * {@link mulInto} for a buffer and rows whose types show one and the same stage, so that it cannot
 * fail.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const buffer = RowBuffer.makeOn(8);
 * RowBuffer.timesInto(buffer, Row.queens(8), Row.queens(8));
 * assert.deepEqual(RowBuffer.toRow(buffer), Row.tittums(8));
 * ```
 */
export function timesInto<S extends Stage>(
  self: RowBuffer<S> & Single<S>,
  lhs: Row<NoInfer<S>> | View<NoInfer<S>>,
  rhs: Row<NoInfer<S>> | View<NoInfer<S>>,
): void {
  guaranteed(mulInto<S>(self, lhs, rhs));
}

/**
 * {@link mulInto} without the check. It assumes that the two rows have one stage.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const buffer = RowBuffer.make();
 * RowBuffer.unsafeMulInto(buffer, Row.queens(8), Row.queens(8));
 * assert.deepEqual(RowBuffer.toRow(buffer), Row.tittums(8));
 * ```
 */
export function unsafeMulInto<S extends Stage>(
  self: RowBuffer<S>,
  lhs: Row<NoInfer<S>> | View<NoInfer<S>>,
  rhs: Row | View,
): void {
  const out = stored.packed(self);
  const a = stored.packed(lhs);
  const b = stored.packed(rhs);
  if (a.stage <= MAX_NARROW) {
    stored.multiplyWords(a, b, out);
  } else {
    for (let place = 0; place < a.stage; place++) spare[place] = a.wide[b.wide[place]];
    takeSpare(out);
  }
  out.stage = a.stage;
}

/**
 * Overwrites a buffer with the inverse of a row, which may be the buffer.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const buffer = RowBuffer.make();
 * RowBuffer.inverseInto(buffer, Row.queens(6));
 * assert.deepEqual(RowBuffer.toRow(buffer), Row.tittums(6));
 * ```
 */
export function inverseInto<S extends Stage>(
  self: RowBuffer<S>,
  row: Row<NoInfer<S>> | View<NoInfer<S>>,
): void {
  const out = stored.packed(self);
  const from = stored.packed(row);
  if (from.stage <= MAX_NARROW) {
    stored.invertWords(from, out);
  } else {
    for (let place = 0; place < from.stage; place++) spare[from.wide[place]] = place;
    takeSpare(out);
  }
  out.stage = from.stage;
}

/**
 * Exchanges the bells in two places of a buffer.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const buffer = RowBuffer.make(Row.rounds(4));
 * assert.ok(Either.isRight(RowBuffer.swap(buffer, 1, 2)));
 * assert.deepEqual(RowBuffer.toRow(buffer), Row.queens(4));
 * ```
 */
export function swap<S extends Stage>(
  self: RowBuffer<S>,
  first: number,
  second: number,
): Either.Either<void, IndexOutOfRange> {
  const out = stored.packed(self);
  if (!isIndex(first, out.stage)) return Either.left(indexOutOfRange(first, 0, out.stage - 1));
  if (!isIndex(second, out.stage)) return Either.left(indexOutOfRange(second, 0, out.stage - 1));
  const difference = stored.indexAt(out, first) ^ stored.indexAt(out, second);
  toggle(out, first, difference);
  toggle(out, second, difference);
  return DONE;
}

function toggle(out: stored.Packed, place: number, bits: number): void {
  if (out.stage > MAX_NARROW) out.wide[place] ^= bits;
  else if (place < 8) out.lo ^= bits << (place << 2);
  else out.hi ^= bits << (place << 2);
}

/**
 * The bell in a place of a buffer, counted from 0.
 *
 * ```ts
 * import { Bell, Row, RowBuffer } from "@handstroke/row";
 * import * as Option from "effect/Option";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(RowBuffer.bellAt(RowBuffer.make(Row.rounds(4)), 0), Option.some(Bell.treble));
 * ```
 */
export function bellAt(self: View, place: number): Option.Option<Bell> {
  return isIndex(place, self.stage)
    ? Option.some(stored.indexAt(self, place) as Bell)
    : Option.none();
}

/**
 * Whether a buffer holds rounds.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.ok(RowBuffer.isRounds(RowBuffer.make(Row.rounds(4))));
 * ```
 */
export function isRounds(self: View): boolean {
  return stored.isIdentity(stored.packed(self));
}

/**
 * Whether a buffer holds a given row.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.ok(RowBuffer.holds(RowBuffer.make(Row.kings(6)), Row.kings(6)));
 * ```
 */
export function holds(self: View, row: Row | View): boolean {
  return stored.samePacked(stored.packed(self), stored.packed(row));
}

/**
 * The row that a buffer holds now. Later writes do not affect it.
 *
 * ```ts
 * import { Row, RowBuffer } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(RowBuffer.toRow(RowBuffer.make()), Row.empty());
 * ```
 */
export function toRow<S extends Stage>(self: View<S>): Row<S> {
  const { stage } = self;
  const { lo, hi, wide } = stored.packed(self);
  return stage > MAX_NARROW ? stored.readRow(wide, 0, stage) : stored.narrowRow(stage, lo, hi);
}
