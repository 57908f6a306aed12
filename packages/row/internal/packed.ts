/** The stored form of a row, and the arithmetic on it that rows, changes and buffers share. */

import type { Row } from "../row.ts";
import type { Stage } from "../stage.ts";
import { BELL_NAMES } from "./names.ts";
import {
  loadTable,
  lookUp,
  MAX_NARROW,
  nibbleAt,
  paddingHi,
  paddingLo,
  permuteLow,
  ROUNDS_HI,
  ROUNDS_LO,
} from "./nibbles.ts";
import { defineValue } from "./value.ts";

/**
 * A permutation: two words of nibbles up to 16 bells (see `nibbles.ts`), and above that an array,
 * which is never handed out. A typed array for each row would cost 20 times a multiplication.
 */
export interface Packed {
  /** The number of bells. */
  stage: Stage;
  /** Places 0 to 7, up to 16 bells. */
  lo: number;
  /** Places 8 to 15, up to 16 bells. */
  hi: number;
  /** The bells, above 16. */
  wide: Array<number>;
}

const NOT_WIDE: Array<number> = [];

const BLANK: ReadonlyArray<number> = /* @__PURE__ */ Array.from(BELL_NAMES, () => 0);

/** An array for some bells. `new Array(n)` is ten times slower once V8 has seen its results last. */
export function blank(stage: number): Array<number> {
  return BLANK.slice(0, stage);
}

// It has no base class and only declares its fields, so that the constructor is four stores.
class PackedRow implements Packed {
  declare stage: Stage;
  declare lo: number;
  declare hi: number;
  declare wide: Array<number>;

  constructor(stage: Stage, lo: number, hi: number, wide: Array<number>) {
    this.stage = stage;
    this.lo = lo;
    this.hi = hi;
    this.wide = wide;
  }
}

defineValue(PackedRow, {
  equals: samePacked,
  hash: hashPacked,
  toJSON: formatPacked,
  toString: formatPacked,
  inspect: (row) => `Row(${formatPacked(row)})`,
});

/** Whether a value is a row. */
export function isPackedRow(value: unknown): value is Row {
  return value instanceof PackedRow;
}

/** The stored form of a row or a buffer. */
export function packed(row: { readonly stage: Stage }): Packed {
  return row as Packed;
}

/** The row with these two words. */
export function narrowRow<S extends Stage>(stage: S, lo: number, hi: number): Row<S> {
  return new PackedRow(stage, lo, hi, NOT_WIDE) as unknown as Row<S>;
}

function wideRow<S extends Stage>(stage: S, bells: Array<number>): Row<S> {
  return new PackedRow(stage, 0, 0, bells) as unknown as Row<S>;
}

/** The row whose bell indices start at `offset` in `bells`, which are copied and not checked. */
export function readRow<S extends Stage>(
  bells: ArrayLike<number>,
  offset: number,
  stage: S,
): Row<S> {
  if (stage > MAX_NARROW) {
    const wide = blank(stage);
    for (let place = 0; place < stage; place++) wide[place] = bells[offset + place];
    return wideRow(stage, wide);
  }
  let lo = paddingLo(stage);
  let hi = paddingHi(stage);
  let place = 0;
  for (; place < stage && place < 8; place++) lo |= bells[offset + place] << (place << 2);
  for (; place < stage; place++) hi |= bells[offset + place] << (place << 2);
  return narrowRow(stage, lo, hi);
}

/** Writes the bell indices of a row into `out`, from `offset`. */
export function writeRow(row: Row, out: Uint8Array | Array<number>, offset: number): void {
  const { stage, lo, hi, wide } = packed(row);
  let place = 0;
  if (stage > MAX_NARROW) {
    for (; place < stage; place++) out[offset + place] = wide[place];
    return;
  }
  for (; place < stage && place < 8; place++) out[offset + place] = (lo >>> (place << 2)) & 15;
  for (; place < stage; place++) out[offset + place] = (hi >>> (place << 2)) & 15;
}

/** A new array of the bell indices of a row. */
export function indicesOf(row: Row): Array<number> {
  const bells = blank(row.stage);
  writeRow(row, bells, 0);
  return bells;
}

/** The row that has `bellIn(place)` in each place, which is not checked. */
export function tabulateRow<S extends Stage>(stage: S, bellIn: (place: number) => number): Row<S> {
  const bells = blank(stage);
  for (let place = 0; place < stage; place++) bells[place] = bellIn(place);
  return readRow(bells, 0, stage);
}

/** The index of the bell in a place, which must be within the stage. */
export function indexAt(row: { readonly stage: Stage }, place: number): number {
  const { stage, lo, hi, wide } = packed(row);
  return stage > MAX_NARROW ? wide[place] : nibbleAt(lo, hi, place);
}

/** Writes `a × b`, which have at most 16 bells, into the two words of `out`. They may be one. */
export function multiplyWords(a: Packed, b: Packed, out: Packed): void {
  loadTable(a.lo, a.hi);
  out.lo = lookUp(b.lo);
  out.hi = lookUp(b.hi);
}

/** The product of two rows of one stage. */
export function multiply<S extends Stage>(lhs: Row<S>, rhs: Row): Row<S> {
  const stage = lhs.stage;
  const a = packed(lhs);
  const b = packed(rhs);
  if (stage <= 8) return narrowRow(stage, permuteLow(a.lo, b.lo), ROUNDS_HI);
  if (stage > MAX_NARROW) return wideRow(stage, wideProduct(a.wide, b.wide));
  loadTable(a.lo, a.hi);
  return narrowRow(stage, lookUp(b.lo), lookUp(b.hi));
}

function wideProduct(a: Array<number>, b: Array<number>): Array<number> {
  const wide = blank(a.length);
  for (let place = 0; place < a.length; place++) wide[place] = a[b[place]];
  return wide;
}

/** Writes the inverse of `row`, which has at most 16 bells, into the two words of `out`. */
export function invertWords(row: Packed, out: Packed): void {
  const stage = row.stage;
  let all = paddingLo(stage) ^ paddingHi(stage);
  let hi = paddingHi(stage);
  for (let place = 0, word = row.lo; place < stage; place++) {
    const placed = place << (word << 2);
    all ^= placed;
    hi |= placed & (word << 28 >> 31);
    word = place === 7 ? row.hi : word >> 4;
  }
  out.lo = all ^ hi;
  out.hi = hi;
}

/** The inverse of a row. */
export function invert<S extends Stage>(row: Row<S>): Row<S> {
  const stage = row.stage;
  if (stage <= MAX_NARROW) {
    const inverse = narrowRow(stage, 0, 0);
    invertWords(packed(row), packed(inverse));
    return inverse;
  }
  const bells = packed(row).wide;
  const wide = blank(stage);
  for (let place = 0; place < stage; place++) wide[bells[place]] = place;
  return wideRow(stage, wide);
}

/** Whether two permutations are the same. */
export function samePacked(a: Packed, b: Packed): boolean {
  if (a.stage !== b.stage) return false;
  if (a.stage <= MAX_NARROW) return a.lo === b.lo && a.hi === b.hi;
  for (let place = 0; place < a.stage; place++) if (a.wide[place] !== b.wide[place]) return false;
  return true;
}

/** Whether every bell is in its own place. */
export function isIdentity({ stage, lo, hi, wide }: Packed): boolean {
  if (stage <= MAX_NARROW) return lo === ROUNDS_LO && hi === ROUNDS_HI;
  for (let place = 0; place < stage; place++) if (wide[place] !== place) return false;
  return true;
}

/** A well-mixed 32-bit hash. */
export function hashPacked({ stage, lo, hi, wide }: Packed): number {
  let hash = Math.imul(lo ^ stage, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ hi, 0x85ebca6b);
  for (const bell of wide) hash = Math.imul(hash ^ bell, 0x01000193);
  return hash ^ (hash >>> 16);
}

/** The names of the bells, in order. */
export function formatPacked(row: Packed): string {
  let text = "";
  for (let place = 0; place < row.stage; place++) text += BELL_NAMES[indexAt(row, place)];
  return text;
}
