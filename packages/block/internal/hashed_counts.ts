import type { Counts } from "./counts.ts";

const MAX_LOAD = 0.7;

/**
 * Counts in an open-addressing table, for any stage. A slot is a tag word and then the whole row,
 * bit-packed, so rows are never confused. The tag is 0 in a free slot and else the count plus one:
 * a row that is taken back keeps its slot until the table is next rebuilt.
 */
export class HashedCounts implements Counts {
  readonly #stage: number;
  readonly #bitsPerBell: number;
  readonly #bellsPerWord: number;
  readonly #key: Int32Array;
  #slots: Int32Array;
  #capacity: number;
  #used = 0;

  constructor(stage: number, expectedRows: number) {
    this.#stage = stage;
    this.#bitsPerBell = stage <= 16 ? 4 : 6;
    this.#bellsPerWord = Math.floor(32 / this.#bitsPerBell);
    this.#key = new Int32Array(Math.ceil(stage / this.#bellsPerWord));
    this.#capacity = capacityFor(expectedRows);
    this.#slots = new Int32Array(this.#capacity * (this.#key.length + 1));
  }

  adjust(rows: Uint8Array, offset: number, by: number): number {
    const key = this.#key;
    const bits = this.#bitsPerBell;
    for (let word = 0, end = offset + this.#stage; offset < end; word++) {
      let value = 0;
      const stop = Math.min(offset + this.#bellsPerWord, end);
      for (let shift = 0; offset < stop; shift += bits) value |= rows[offset++] << shift;
      key[word] = value;
    }
    const slot = this.#find(key, 0);
    if (this.#slots[slot] !== 0) return ((this.#slots[slot] += by) >>> 0) - 1;
    if (by <= 0) return 0;
    this.#occupy(slot, 2, key, 0);
    if (this.#used > this.#capacity * MAX_LOAD) this.#rebuild();
    return 1;
  }

  /** The slot that holds the key at `from` in `keys`, or the free slot where it belongs. */
  #find(keys: Int32Array, from: number): number {
    const slots = this.#slots;
    const words = this.#key.length;
    const last = this.#capacity - 1;
    let hash = 0;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ keys[from + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let index = Math.imul(hash, 0x85ebca6b) >>> Math.clz32(last);; index = index + 1 & last) {
      const slot = index * (words + 1);
      if (slots[slot] === 0) return slot;
      let word = 0;
      while (word < words && slots[slot + 1 + word] === keys[from + word]) word++;
      if (word === words) return slot;
    }
  }

  #occupy(slot: number, tag: number, keys: Int32Array, from: number): void {
    const slots = this.#slots;
    slots[slot] = tag;
    for (let word = 0; word < this.#key.length; word++) slots[slot + 1 + word] = keys[from + word];
    this.#used++;
  }

  #rebuild(): void {
    const old = this.#slots;
    const stride = this.#key.length + 1;
    let live = 0;
    for (let slot = 0; slot < old.length; slot += stride) if (old[slot] >>> 0 > 1) live++;
    this.#capacity = capacityFor(live * 1.25);
    this.#slots = new Int32Array(this.#capacity * stride);
    this.#used = 0;
    for (let slot = 0; slot < old.length; slot += stride) {
      if (old[slot] >>> 0 > 1) this.#occupy(this.#find(old, slot + 1), old[slot], old, slot + 1);
    }
  }

  *above(floor: number): Iterable<readonly [Uint8Array, number]> {
    const slots = this.#slots;
    for (let slot = 0; slot < slots.length; slot += this.#key.length + 1) {
      const count = (slots[slot] >>> 0) - 1;
      if (count > floor) yield [this.#unpack(slots, slot + 1), count];
    }
  }

  #unpack(keys: Int32Array, from: number): Uint8Array {
    const bits = this.#bitsPerBell;
    return new Uint8Array(this.#stage).map((_, place) => {
      const word = keys[from + Math.floor(place / this.#bellsPerWord)];
      return (word >>> (place % this.#bellsPerWord * bits)) & ((1 << bits) - 1);
    });
  }
}

function capacityFor(rows: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(rows + 1, 32) / MAX_LOAD));
}
