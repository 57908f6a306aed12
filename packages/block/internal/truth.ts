/** Proving a whole block. */

import { Row, type Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";
import * as Hash from "effect/Hash";
import type { Proof, Repeat } from "../proof.ts";
import { quicklyDistinct } from "./kernels.ts";
import { EXTENT_SIZES } from "./ranked_counts.ts";
import type { Store } from "./store.ts";
import { Tally } from "./tally.ts";

/** Whether the leftover row is the first row. */
export function comesRound({ bytes, stage, length }: Store): boolean {
  for (let place = 0; place < stage; place++) {
    if (bytes[place] !== bytes[length * stage + place]) return false;
  }
  return true;
}

function effectiveStageOf({ bytes, stage }: Store): Stage {
  let moving = 0;
  for (let place = 0; place < stage; place++) {
    const bell = bytes[place];
    let at = place + stage;
    while (at < bytes.length && bytes[at] === bell) at += stage;
    if (at < bytes.length) moving++;
  }
  return moving as Stage;
}

/** The rows that occur more often than allowed, in the order of their first occurrence. */
function findRepeats({ bytes, stage }: Store, tally: Tally, allowance: number): Array<Repeat> {
  const repeats: Array<{ row: Row; indices: Array<number> }> = [];
  const filled: Array<number> = [];
  // An open-addressing table of positions in `repeats`, counted from 1.
  const bits = 33 - Math.clz32(tally.total - tally.distinct);
  const table = new Int32Array(2 ** bits);
  for (let index = 0; index < tally.total; index++) {
    const count = tally.count(bytes, index * stage);
    if (count <= allowance) continue;
    const row = readRow(bytes, index * stage, stage);
    let slot = Math.imul(Hash.hash(row), 0x9e3779b1) >>> (32 - bits);
    while (table[slot] !== 0 && !Row.Equivalence(repeats[table[slot] - 1].row, row)) {
      slot = (slot + 1) % table.length;
    }
    if (table[slot] === 0) {
      table[slot] = repeats.push({ row, indices: new Array<number>(count) });
      filled.push(0);
    }
    repeats[table[slot] - 1].indices[filled[table[slot] - 1]++] = index;
  }
  return repeats;
}

/** The Framework's truth of a block. */
export function proveStore(store: Store): Proof {
  const { bytes, stage, length } = store;
  const isRoundBlock = comesRound(store);
  const count = isRoundBlock ? length : length + 1;
  const effectiveStage = effectiveStageOf(store);
  let extents = count === EXTENT_SIZES[effectiveStage] ? 1 : 0;
  let isTrue = true;
  let repeats: Array<Repeat> = [];
  if (quicklyDistinct(bytes, stage, count) !== true) {
    const tally = new Tally(stage, count);
    for (let index = 0; index < count; index++) tally.add(bytes, index * stage);
    extents = tally.extents(effectiveStage);
    isTrue = tally.isTrue(effectiveStage);
    if (!isTrue) repeats = findRepeats(store, tally, tally.allowance(effectiveStage));
  }
  return { isTrue, isRoundBlock, length, stage, effectiveStage, extents, repeats };
}
