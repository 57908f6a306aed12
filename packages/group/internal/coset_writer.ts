/** The inner loop of listing: every row of a small coset, packed and in order. */

import type { Bells, Level } from "./chain.ts";

function bitsSet(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Writes left cosets of the group that has some branches. Nothing is sorted: the rows that follow
 * from a step go straight to their share of the output, which is found by counting lower bells.
 */
export class CosetWriter {
  readonly #stage: number;
  readonly #branches: Array<{ orbit: Uint8Array; steps: Uint8Array; share: number }> = [];

  constructor(stage: number, branches: ReadonlyArray<Level>) {
    this.#stage = stage;
    let share = stage;
    for (const { orbit, steps } of [...branches].reverse()) {
      this.#branches.unshift({
        orbit: Uint8Array.from(orbit),
        steps: Uint8Array.from(steps.flat()),
        share,
      });
      share *= orbit.length;
    }
  }

  /** Writes the coset of `row` from `offset`. */
  write(row: Bells, out: Uint8Array, offset: number): void {
    out.set(row, offset);
    if (this.#branches.length > 0) this.#spread(0, out, offset, new Uint8Array(this.#stage));
  }

  /** Replaces the row at `offset` with its coset of the subgroup that starts at a branch. */
  #spread(depth: number, out: Uint8Array, offset: number, row: Uint8Array): void {
    const stage = this.#stage;
    const { orbit, steps, share } = this.#branches[depth];
    const size = orbit.length;
    for (let place = 0; place < stage; place++) row[place] = out[offset + place];
    // The 33rd bell has no bit, and needs none: it is lower than no other.
    let bells = 0;
    for (let at = 0; at < size; at++) if (row[orbit[at]] < 32) bells |= 1 << row[orbit[at]];
    for (let at = 0, from = 0; at < size; at++) {
      const bell = row[orbit[at]];
      let to = offset + share * bitsSet(bell < 32 ? bells & ~(-1 << bell) : bells);
      for (const end = from + stage; from < end;) out[to++] = row[steps[from++]];
    }
    if (depth + 1 === this.#branches.length) return;
    for (let at = 0; at < size; at++) this.#spread(depth + 1, out, offset + at * share, row);
  }
}
