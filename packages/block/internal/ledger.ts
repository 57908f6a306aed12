import { Row, type Stage } from "@handstroke/row";
import { readRow, writeRow } from "@handstroke/row/internal";
import type { Block } from "../block.ts";
import type { RowCount } from "../proof.ts";
import { translate } from "./kernels.ts";
import { storeOf } from "./store.ts";
import { Tally } from "./tally.ts";

/**
 * The state of a prover: a tally of rows, and for each place the sum of its bells and of their
 * squares. A place holds one bell throughout just when those show no variance, and unlike a flag,
 * sums can be taken back.
 */
export class Ledger {
  readonly stage: Stage;
  readonly tally: Tally;
  readonly #sums: Float64Array;
  readonly #squares: Float64Array;
  readonly #row: Uint8Array;
  #lead = new Uint8Array();

  constructor(stage: Stage) {
    this.stage = stage;
    this.tally = new Tally(stage, 0);
    this.#sums = new Float64Array(stage);
    this.#squares = new Float64Array(stage);
    this.#row = new Uint8Array(stage);
  }

  /** The packed rows of a row or block of this stage, from any lead head, good until the next call. */
  bytesOf(rows: Row | Block, head?: Row): Uint8Array {
    if (Row.isRow(rows)) writeRow(rows, this.#row, 0);
    const bytes = Row.isRow(rows) ? this.#row : storeOf(rows).bytes;
    if (head === undefined) return bytes;
    if (this.#lead.length < bytes.length) this.#lead = new Uint8Array(bytes.length);
    translate(head, bytes, this.#lead, 0);
    return this.#lead;
  }

  #countPlaces(bytes: Uint8Array, count: number, by: number): void {
    const stage = this.stage;
    // A few rows at a time, so that they stay in the cache and the sums stay small integers.
    for (let first = 0; first < count; first += 1024) {
      const end = Math.min(first + 1024, count) * stage;
      for (let place = 0; place < stage; place++) {
        let sum = 0;
        let squares = 0;
        for (let at = first * stage + place; at < end; at += stage) {
          const bell = bytes[at];
          sum = sum + bell | 0;
          squares = squares + Math.imul(bell, bell) | 0;
        }
        this.#sums[place] += by * sum;
        this.#squares[place] += by * squares;
      }
    }
  }

  /** Adds the first `count` packed rows. */
  add(bytes: Uint8Array, count: number): void {
    for (let index = 0; index < count; index++) this.tally.add(bytes, index * this.stage);
    this.#countPlaces(bytes, count, 1);
  }

  /** Takes back the first `count` packed rows, or else none and returns one that is not there. */
  remove(bytes: Uint8Array, count: number): Row | undefined {
    const { stage, tally } = this;
    for (let index = 0; index < count; index++) {
      if (tally.count(bytes, index * stage) === 0) {
        for (let undo = 0; undo < index; undo++) tally.add(bytes, undo * stage);
        return readRow(bytes, index * stage, stage);
      }
      tally.remove(bytes, index * stage);
    }
    this.#countPlaces(bytes, count, -1);
    return undefined;
  }

  /** The number of places that do not hold one bell throughout. */
  effectiveStage(): Stage {
    const total = this.tally.total;
    let moving: number = this.stage;
    for (let place = 0; place < this.stage; place++) {
      const mean = this.#sums[place] / total;
      if (Number.isInteger(mean) && this.#squares[place] === mean * this.#sums[place]) moving--;
    }
    return (total === 0 ? 0 : moving) as Stage;
  }

  /** Whether the rows are true by the Framework. */
  isTrue(): boolean {
    return this.tally.total === this.tally.distinct || this.tally.isTrue(this.effectiveStage());
  }

  /** The rows that occur too often. */
  *repeats(): IterableIterator<RowCount> {
    if (this.isTrue()) return;
    for (const [bells, count] of this.tally.above(this.tally.allowance(this.effectiveStage()))) {
      yield { row: readRow(bells, 0, this.stage), count };
    }
  }

  /** What `console.log` prints. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Prover(${this.tally.total} rows on ${this.stage}, ${this.isTrue()})`;
  }
}
