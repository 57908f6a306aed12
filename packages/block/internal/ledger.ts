import { Row, type Stage } from "@handstroke/row";
import { readRow, writeRow } from "@handstroke/row/internal";
import type { Block } from "../block.ts";
import type { RowCount } from "../proof.ts";
import { storeOf } from "./store.ts";
import { Tally } from "./tally.ts";

/** The state of a prover: a tally of rows, and how often each bell is in each place. */
export class Ledger {
  readonly stage: Stage;
  readonly tally: Tally;
  readonly #inPlace: Float64Array;
  readonly #row: Uint8Array;

  constructor(stage: Stage) {
    this.stage = stage;
    this.tally = new Tally(stage, 0);
    this.#inPlace = new Float64Array(stage * stage);
    this.#row = new Uint8Array(stage);
  }

  /** The packed rows of a row or block of this stage, good until the next call. */
  bytesOf(rows: Row | Block): Uint8Array {
    if (!Row.isRow(rows)) return storeOf(rows).bytes;
    writeRow(rows, this.#row, 0);
    return this.#row;
  }

  #countPlaces(bytes: Uint8Array, count: number, by: number): void {
    const stage = this.stage;
    const inPlace = this.#inPlace;
    for (let at = 0; at < count * stage;) {
      for (let slot = 0; slot < stage * stage; slot += stage) inPlace[slot + bytes[at++]] += by;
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
    for (const count of this.#inPlace) if (count === total) moving--;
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
