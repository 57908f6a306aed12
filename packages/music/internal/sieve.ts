/** Trying a row against 32 patterns at once, a bit for each. */

import type { Matcher } from "./matcher.ts";

/** For some patterns, which of them each bell in each place leaves possible. */
export class Sieve {
  /** How many words of 32 patterns there are. */
  readonly words: number;
  readonly #masks: Int32Array;

  constructor(readonly matchers: ReadonlyArray<Matcher>, readonly stage: number) {
    this.words = Math.ceil(matchers.length / 32);
    this.#masks = new Int32Array(this.words * stage * stage);
    for (const [index, matcher] of matchers.entries()) {
      for (let place = 0, at = (index >> 5) * stage * stage; place < stage; place++) {
        for (let bell = 0; bell < stage; bell++, at++) {
          if (matcher.allows(place, bell)) this.#masks[at] |= 1 << index;
        }
      }
    }
  }

  /** The patterns of one word that the row at `offset` fits at both its ends. */
  pass(bytes: Uint8Array, offset: number, word: number): number {
    const { stage } = this;
    const masks = this.#masks;
    const base = word * stage * stage;
    let left = -1;
    // Music is mostly at the ends, so going inwards soon leaves no pattern.
    for (let front = 0, back = stage - 1; front <= back && left !== 0; front++, back--) {
      left &= masks[base + front * stage + bytes[offset + front]] &
        masks[base + back * stage + bytes[offset + back]];
    }
    return left;
  }
}

let last: Sieve | undefined;

/** The sieve of some patterns. The last is kept, since one scheme often scores many short blocks. */
export function sieveOf(matchers: ReadonlyArray<Matcher>, stage: number): Sieve {
  const isSame = last?.stage === stage && last.matchers.length === matchers.length &&
    last.matchers.every((matcher, at) => matcher === matchers[at]);
  return isSame ? last! : last = new Sieve(matchers, stage);
}
