/** The rows of a touch as it is rung, with how often each has come so far. */

import type { Repeat } from "@handstroke/block";
import type { Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";

const NONE = new Int32Array(0);

/** As in every Siril, the start row has index 0 and is not counted. */
export class RowLog {
  /** The start row and then every row rung, with room to spare. */
  bytes: Uint8Array;
  /** The number of changes. */
  length = 0;
  /** How many rows have come before. */
  duplicates = 0;
  /** How many rows have come before as often as is allowed. */
  excess = 0;
  /** For each row, the index at which it first came. */
  #firsts: Int32Array = NONE;
  /** For each first occurrence, how many there are now. */
  #counts: Int32Array = NONE;
  #hashes: Int32Array = NONE;
  /** First occurrences, by open addressing. They go in by index, so the last can simply be wiped. */
  #table: Int32Array = NONE;

  constructor(readonly stage: Stage, start: Uint8Array, readonly extents: number) {
    this.bytes = start;
  }

  /** Rings the change that has `width` places from `offset` in `changes`. The rest are made. */
  ring(changes: Uint8Array, offset: number, width: number): void {
    const index = this.length + 1;
    if (index >= this.#firsts.length) this.#grow();
    this.length = index;
    const { bytes, stage } = this;
    const to = index * stage;
    const from = to - stage;
    let hash = 0;
    for (let place = 0; place < stage; place++) {
      const bell = bytes[from + (place < width ? changes[offset + place] : place)];
      bytes[to + place] = bell;
      hash = Math.imul(hash, 0x01000193) + bell | 0;
    }
    this.#hashes[index] = Math.imul(hash ^ hash >>> 15, 0x9e3779b1);
    const first = this.#table[this.#slotOf(index)] ||= index;
    this.#firsts[index] = first;
    if (first !== index) this.duplicates++;
    if (++this.#counts[first] > this.extents) this.excess++;
  }

  /** Takes back every row after the first `length`. */
  truncate(length: number): void {
    for (; this.length > length; this.length--) {
      const first = this.#firsts[this.length];
      if (this.#counts[first]-- > this.extents) this.excess--;
      if (first === this.length) this.#table[this.#slotOf(first)] = 0;
      else this.duplicates--;
    }
  }

  /** Whether the latest row is the start row. */
  isRound(): boolean {
    return this.#same(0, this.length);
  }

  /** Whether the latest row has come exactly as often as is allowed. */
  isLastAllowed(): boolean {
    return this.#counts[this.#firsts[this.length]] === this.extents;
  }

  /** The rows that come too often. */
  repeats(): Array<Repeat> {
    const repeats: Array<Repeat & { indices: Array<number> }> = [];
    const numbers = new Int32Array(this.length + 1);
    for (let index = 1; index <= this.length; index++) {
      const first = this.#firsts[index];
      if (this.#counts[first] <= this.extents) continue;
      if (first !== index) repeats[numbers[first]].indices.push(index);
      else {
        const row = readRow(this.bytes, index * this.stage, this.stage);
        numbers[index] = repeats.push({ row, indices: [index] }) - 1;
      }
    }
    return repeats;
  }

  #same(a: number, b: number): boolean {
    const { bytes, stage } = this;
    for (let place = 0; place < stage; place++) {
      if (bytes[a * stage + place] !== bytes[b * stage + place]) return false;
    }
    return true;
  }

  /** The slot that holds a row, or the free one where it belongs. */
  #slotOf(index: number): number {
    const table = this.#table;
    const hashes = this.#hashes;
    const last = table.length - 1;
    for (let slot = hashes[index] >>> Math.clz32(last);; slot = slot + 1 & last) {
      const other = table[slot];
      if (other === 0 || (hashes[other] === hashes[index] && this.#same(other, index))) return slot;
    }
  }

  #grow(): void {
    const size = this.#firsts.length;
    const capacity = size === 0 ? 128 : size * (size < 65_536 ? 8 : 2);
    const bytes = new Uint8Array(capacity * this.stage);
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.#firsts = enlarged(this.#firsts, capacity);
    this.#counts = enlarged(this.#counts, capacity);
    this.#hashes = enlarged(this.#hashes, capacity);
    this.#table = new Int32Array(capacity * 2);
    for (let index = 1; index <= this.length; index++) {
      if (this.#firsts[index] === index) this.#table[this.#slotOf(index)] = index;
    }
  }
}

/** A copy with room for more. */
export function enlarged(numbers: Int32Array, capacity: number): Int32Array {
  const copy = new Int32Array(capacity);
  copy.set(numbers);
  return copy;
}
