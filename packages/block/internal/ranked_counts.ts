import type { Counts } from "./counts.ts";

/** The highest stage whose extent fits in a bitset: 60 MB. */
export const MAX_RANKED_STAGE = 12;

/** `n!` for each stage. Above 18 it is rounded, and far above any count of rows. */
export const EXTENT_SIZES: Array<number> = [1];
for (let n = 1; n <= 33; n++) EXTENT_SIZES.push(EXTENT_SIZES[n - 1] * n);

const FACTORIALS = Int32Array.from(EXTENT_SIZES.slice(0, MAX_RANKED_STAGE));
const BITS_SET = new Uint8Array(1 << MAX_RANKED_STAGE);

/**
 * Counts indexed by the rank of the row, for when the rows are a good share of the extent. Each
 * binary digit of the counts is a bitset of its own, so distinct rows cost one bit each.
 */
export class RankedCounts implements Counts {
  readonly #stage: number;
  readonly #digits: Array<Int32Array>;

  constructor(stage: number) {
    this.#stage = stage;
    this.#digits = [this.#newDigit()];
    if (BITS_SET[1] === 0) {
      for (let n = 1; n < BITS_SET.length; n++) BITS_SET[n] = BITS_SET[n >> 1] + (n & 1);
    }
  }

  #newDigit(): Int32Array {
    return new Int32Array(Math.ceil(EXTENT_SIZES[this.#stage] / 32));
  }

  #countOf(rank: number): number {
    let count = 0;
    for (let digit = this.#digits.length - 1; digit >= 0; digit--) {
      count = count * 2 + ((this.#digits[digit][rank >> 5] >> rank) & 1);
    }
    return count;
  }

  adjust(rows: Uint8Array, offset: number, by: number): number {
    let rank = 0;
    for (let later = this.#stage - 1, seen = 0; later > 0; later--) {
      const bell = rows[offset++];
      const bit = 1 << bell;
      rank = (rank + Math.imul(bell - BITS_SET[seen & (bit - 1)], FACTORIALS[later])) | 0;
      seen |= bit;
    }
    const digits = this.#digits;
    const bit = 1 << rank;
    // Flip digits from the lowest for as long as there is a carry or a borrow.
    for (let digit = 0, carry = by !== 0; carry; digit++) {
      if (digit === digits.length) digits.push(this.#newDigit());
      const isSet = ((digits[digit][rank >> 5] ^= bit) & bit) !== 0;
      if (isSet && digits.length === 1) return 1;
      carry = isSet === by < 0;
    }
    return this.#countOf(rank);
  }

  *above(floor: number): Iterable<readonly [Uint8Array, number]> {
    const telling = floor === 0 ? this.#digits : this.#digits.slice(1);
    for (let word = 0; word < this.#digits[0].length; word++) {
      let bits = 0;
      for (const digit of telling) bits |= digit[word];
      for (let rank = word * 32; bits !== 0; rank++, bits >>>= 1) {
        const count = bits & 1 ? this.#countOf(rank) : 0;
        if (count > floor) yield [this.#unrank(rank), count];
      }
    }
  }

  #unrank(rank: number): Uint8Array {
    const unused = Array.from({ length: this.#stage }, (_, bell) => bell);
    return new Uint8Array(this.#stage).map(() => {
      const size = unused.length;
      return unused.splice(Math.floor(rank / FACTORIALS[size - 1]) % size, 1)[0];
    });
  }
}
