/** The bulk operations on packed rows: on WebAssembly where that pays, and else in JavaScript. */

import type { Change, Row, Stage } from "@handstroke/row";
import { indicesOf, MAX_NARROW, packed, rowOf, writeRow } from "@handstroke/row/internal";
import { MAX_DISTINCT_ROWS, type Simd, simd } from "./simd.ts";
import { Tally } from "./tally.ts";

// Below this, copying into the kernel's memory costs more than the kernel saves.
const MIN_SIMD_ROWS = 32;

const NARROW_CHANGE = new Array<number>(MAX_NARROW).fill(0);

function simdFor(stage: number, rows: number): Simd | null {
  return stage >= 2 && rows >= MIN_SIMD_ROWS ? simd() : null;
}

/** Writes the packed rows `from`, each pre-multiplied by `row`, into `out` from `offset`. */
export function translate(row: Row, from: Uint8Array, out: Uint8Array, offset: number): void {
  const kernel = simdFor(row.stage, from.length / row.stage);
  if (kernel !== null) return kernel.translate(row, from, out, offset);
  const bells = indicesOf(row);
  for (let at = 0; at < from.length; at++) out[offset + at] = bells[from[at]];
}

/**
 * Writes `start` and the row after each change into `out`. Returns the index of the first change
 * of another stage, or else the number of changes.
 */
export function expand(start: Row, changes: ReadonlyArray<Change>, out: Uint8Array): number {
  const stage = start.stage;
  writeRow(start, out, 0);
  const kernel = stage > MAX_NARROW ? null : simdFor(stage, changes.length);
  if (kernel !== null) return kernel.expand(start, changes, out);
  for (let at = 0; at < changes.length; at++) {
    if (changes[at].stage !== stage) return at;
    const previous = at * stage;
    const next = previous + stage;
    const change = rowOf(changes[at]);
    if (stage <= MAX_NARROW) writeRow(change, NARROW_CHANGE, 0);
    const from = stage > MAX_NARROW ? packed(change).wide : NARROW_CHANGE;
    for (let place = 0; place < stage; place++) out[next + place] = out[previous + from[place]];
  }
  return changes.length;
}

/** Whether the first `count` packed rows all differ, or `undefined` if the kernel cannot say. */
export function quicklyDistinct(
  rows: Uint8Array,
  stage: Stage,
  count: number,
): boolean | undefined {
  if (count * Math.max(stage, MAX_NARROW) > MAX_DISTINCT_ROWS * MAX_NARROW) return undefined;
  const answer = simdFor(stage, count)?.distinct(rows, stage, count);
  // Above 16 bells the kernel compares hashes, and two different rows might share one.
  return stage > MAX_NARROW ? answer || undefined : answer;
}

/** Whether the first `count` packed rows all differ. */
export function distinct(rows: Uint8Array, stage: Stage, count: number): boolean {
  const answer = quicklyDistinct(rows, stage, count);
  if (answer !== undefined) return answer;
  const tally = new Tally(stage, count);
  for (let at = 0; at < count; at++) if (tally.add(rows, at * stage) > 1) return false;
  return true;
}
