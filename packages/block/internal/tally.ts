import type { Stage } from "@handstroke/row";
import type { Counts } from "./counts.ts";
import { HashedCounts } from "./hashed_counts.ts";
import { EXTENT_SIZES, MAX_RANKED_STAGE, RankedCounts } from "./ranked_counts.ts";

// A bitset of the extent takes over from the table once it costs under this many bits a row.
const RANKED_BITS_PER_ROW = 2048;

/** A multiset of rows, and the Framework's rule for when one is true. */
export class Tally {
  /** The number of rows, repeats included. */
  total = 0;
  /** The number of different rows. */
  distinct = 0;
  readonly #stage: Stage;
  #counts: Counts;
  #rankAt: number;
  /** For each count above 1, how many rows have it. */
  readonly #repeated = new Map<number, number>();

  constructor(stage: Stage, expectedRows: number) {
    const rankAt = stage <= MAX_RANKED_STAGE
      ? Math.floor(EXTENT_SIZES[stage] / RANKED_BITS_PER_ROW)
      : Infinity;
    const isRanked = expectedRows >= rankAt;
    this.#stage = stage;
    this.#counts = isRanked ? new RankedCounts(stage) : new HashedCounts(stage, expectedRows);
    this.#rankAt = isRanked ? Infinity : rankAt;
  }

  /** How many times a row occurs. */
  count(rows: Uint8Array, offset: number): number {
    return this.#counts.adjust(rows, offset, 0);
  }

  /** Adds a row, and returns its new count. */
  add(rows: Uint8Array, offset: number): number {
    const count = this.#counts.adjust(rows, offset, 1);
    this.total++;
    if (count > 1) this.#recount(count - 1, count);
    else if (++this.distinct >= this.#rankAt) this.#switchToRanks();
    return count;
  }

  /** Takes back a row, which must be there. */
  remove(rows: Uint8Array, offset: number): void {
    const count = this.#counts.adjust(rows, offset, -1);
    this.total--;
    if (count > 0) this.#recount(count + 1, count);
    else this.distinct--;
  }

  #recount(from: number, to: number): void {
    const repeated = this.#repeated;
    const left = (repeated.get(from) ?? 1) - 1;
    if (left > 0) repeated.set(from, left);
    else repeated.delete(from);
    if (to > 1) repeated.set(to, (repeated.get(to) ?? 0) + 1);
  }

  #switchToRanks(): void {
    const ranked = new RankedCounts(this.#stage);
    for (const [row, count] of this.#counts.above(0)) {
      for (let left = count; left > 0; left--) ranked.adjust(row, 0, 1);
    }
    this.#counts = ranked;
    this.#rankAt = Infinity;
  }

  /** The count of the commonest row. */
  #highest(): number {
    return Math.max(Math.min(this.total, 1), ...this.#repeated.keys());
  }

  /**
   * The number of whole extents. Where no bell moves there are none: the Framework does not call
   * that method ringing, and rounds rung ten times must not pass as ten extents.
   */
  extents(effectiveStage: number): number {
    if (effectiveStage === 0 || this.distinct < EXTENT_SIZES[effectiveStage]) return 0;
    let repeatedRows = 0;
    for (const rows of this.#repeated.values()) repeatedRows += rows;
    return repeatedRows < this.distinct ? 1 : Math.min(...this.#repeated.keys());
  }

  /** Whether the rows are whole extents and, beyond those, distinct. */
  isTrue(effectiveStage: number): boolean {
    return this.#highest() <= this.extents(effectiveStage) + 1;
  }

  /**
   * The count above which a row is blamed for falseness. It is the most that a true touch of this
   * length could have, so that one row missing from seven extents does not put the blame on all
   * the others. If no row passes that, it is one more than the extents.
   */
  allowance(effectiveStage: number): number {
    const fairShare = Math.ceil(this.total / EXTENT_SIZES[effectiveStage]);
    return this.#highest() > fairShare ? fairShare : this.extents(effectiveStage) + 1;
  }

  /** Each row that occurs more than `floor` times, with its count. */
  above(floor: number): Iterable<readonly [Uint8Array, number]> {
    return this.#counts.above(floor);
  }
}
