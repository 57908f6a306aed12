/** Proving a whole block. */

import type { Row, Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";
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

function findRepeats({ bytes, stage }: Store, tally: Tally, allowance: number): Array<Repeat> {
  const blamed: Array<number> = [];
  for (let index = 0; index < tally.total; index++) {
    if (tally.count(bytes, index * stage) > allowance) blamed.push(index);
  }
  const compare = (a: number, b: number) => {
    for (let place = 0; place < stage; place++) {
      const difference = bytes[a * stage + place] - bytes[b * stage + place];
      if (difference !== 0) return difference;
    }
    return 0;
  };
  // The sort is stable, so it brings equal rows together with their indices still in order.
  blamed.sort(compare);
  const repeats: Array<{ row: Row; indices: Array<number> }> = [];
  for (let first = 0, end = 1; first < blamed.length; end++) {
    if (end < blamed.length && compare(blamed[first], blamed[end]) === 0) continue;
    const row = readRow(bytes, blamed[first] * stage, stage);
    repeats.push({ row, indices: blamed.slice(first, end) });
    first = end;
  }
  return repeats.sort((a, b) => a.indices[0] - b.indices[0]);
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
