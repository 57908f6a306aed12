/** Work on plain sets of rows, which may not be groups. */

import type { IncompatibleStages, LimitExceeded, Stage } from "@handstroke/row";
import { Row } from "@handstroke/row";
import {
  incompatibleStages,
  limitExceeded,
  MAX_ROWS,
  readRow,
  writeRow,
} from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { Chain } from "./chain.ts";

/** Rows of one stage, packed outside the heap so that too many are refused before it fills. */
export class RowList {
  stage: Stage = 0;
  count = 0;
  bytes: Uint8Array = new Uint8Array(0);

  /** Adds rows, as far as the first fault. */
  addAll(rows: Iterable<Row>): IncompatibleStages | LimitExceeded | undefined {
    const expected = Array.isArray(rows) ? rows.length : 0;
    for (const row of rows) {
      if (this.count === 0) this.stage = row.stage;
      const { stage, count } = this;
      if (row.stage !== stage) return incompatibleStages(stage, row.stage);
      if (count === MAX_ROWS) return limitExceeded("rows");
      if (count * stage === this.bytes.length && stage > 0) {
        const grown = new Uint8Array(Math.min(Math.max(count * 2, expected, 1), MAX_ROWS) * stage);
        grown.set(this.bytes);
        this.bytes = grown;
      }
      writeRow(row, this.bytes, this.count++ * stage);
    }
    return undefined;
  }

  /** The rows from one index up to another. */
  slice(from: number, end: number): Array<Row> {
    return Array.from(
      { length: end - from },
      (_, at) => readRow(this.bytes, (from + at) * this.stage, this.stage),
    );
  }
}

/**
 * Whether some rows are every element of the group that they generate. It goes round the rows until
 * it has passed them all since the group last grew, which is at most twice.
 */
export function isClosed({ stage, count, bytes }: RowList): boolean {
  const chain = new Chain(stage);
  const isSeen = new Uint8Array(count);
  let missing = 1;
  for (let index = 0, left = count; left > 0;) {
    const element = chain.locatePacked(bytes, index * stage);
    if (element < 0) {
      chain.add(Array.from(bytes.subarray(index * stage, (index + 1) * stage)));
      missing = Number(chain.order());
      if (missing > count) return false;
      isSeen.fill(0, 0, missing);
      left = count;
      continue;
    }
    missing -= 1 - isSeen[element];
    isSeen[element] = 1;
    left--;
    if (++index === count) index = 0;
  }
  return missing === 0;
}

/** Every product of one row from each set, the first set varying fastest. */
export function productOf(
  sets: Iterable<Iterable<Row>>,
): Either.Either<Array<Row>, IncompatibleStages | LimitExceeded> {
  const list = new RowList();
  const ends: Array<number> = [];
  let size = 1;
  for (const set of sets) {
    const start = list.count;
    const fault = list.addAll(set);
    if (fault !== undefined) return Either.left(fault);
    size = Math.min(size, MAX_ROWS + 1) * (list.count - start);
    if (size > 0) ends.push(list.count);
  }
  if (size > MAX_ROWS) return Either.left(limitExceeded("rows"));
  if (size === 0 || ends.length === 0) return Either.right([]);
  // Single rows wait to be multiplied together, so that a run of them costs one pass.
  const rounds = Row.rounds(list.stage);
  let products = [rounds];
  let waiting = rounds;
  for (const [at, end] of ends.entries()) {
    const factors = list.slice(ends[at - 1] ?? 0, end).map((row) => Row.unsafeMul(waiting, row));
    if (factors.length === 1 && at < ends.length - 1) waiting = factors[0];
    else {
      products = factors.flatMap((factor) => products.map((row) => Row.unsafeMul(row, factor)));
      waiting = rounds;
    }
  }
  return Either.right(products);
}
