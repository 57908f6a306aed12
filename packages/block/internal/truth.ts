/** Proving a whole block. */

import { Row, type Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";
import * as Hash from "effect/Hash";
import type { Proof, Repeat } from "../proof.ts";
import { acceptance } from "./accepted_truth.ts";
import { quicklyDistinct } from "./kernels.ts";
import { EXTENT_SIZES } from "./ranked_counts.ts";
import type { Rows } from "./store.ts";
import { Tally } from "./tally.ts";

const MAX_REPEATS = 100_000;
const MAX_INDICES = 1_000_000;
const MAX_INDICES_OF_A_ROW = 10_000;

/** Whether the leftover row is the first row. */
export function comesRound({ bytes, stage, length }: Rows): boolean {
  for (let place = 0; place < stage; place++) {
    if (bytes[place] !== bytes[length * stage + place]) return false;
  }
  return true;
}

function effectiveStageOf({ bytes, stage }: Rows): Stage {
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
function findRepeats(
  { bytes, stage }: Rows,
  tally: Tally,
  allowance: number,
): Pick<Proof, "repeats" | "areRepeatsCut"> {
  const repeats: Array<Repeat & { indices: Array<number> }> = [];
  const filled: Array<number> = [];
  // An open-addressing table of positions in `repeats`, counted from 1.
  const bits = 33 - Math.clz32(Math.min(tally.total - tally.distinct, MAX_REPEATS));
  const table = new Int32Array(2 ** bits);
  let areRepeatsCut = false;
  for (let index = 0, room = MAX_INDICES; index < tally.total; index++) {
    const count = tally.count(bytes, index * stage);
    if (count <= allowance) continue;
    const row = readRow(bytes, index * stage, stage);
    let slot = Math.imul(Hash.hash(row), 0x9e3779b1) >>> (32 - bits);
    while (table[slot] !== 0 && !Row.Equivalence(repeats[table[slot] - 1].row, row)) {
      slot = (slot + 1) % table.length;
    }
    if (table[slot] === 0 && repeats.length < MAX_REPEATS && room > 0) {
      const indices = new Array<number>(Math.min(count, MAX_INDICES_OF_A_ROW));
      table[slot] = repeats.push(
        indices.length < count ? { row, indices, count } : { row, indices },
      );
      filled.push(0);
      room -= indices.length;
    }
    const at = table[slot] - 1;
    if (at < 0 || filled[at] === MAX_INDICES_OF_A_ROW) areRepeatsCut = true;
    else repeats[at].indices[filled[at]++] = index;
  }
  return { repeats, areRepeatsCut };
}

/** The truth of rows at one stage. */
function proveOutright(rows: Rows): Proof {
  const { bytes, stage, length } = rows;
  const isRoundBlock = comesRound(rows);
  const count = isRoundBlock ? length : length + 1;
  const effectiveStage = effectiveStageOf(rows);
  const proof: Proof = {
    isTrue: true,
    isRoundBlock,
    length,
    stage,
    effectiveStage,
    extents: count === EXTENT_SIZES[effectiveStage] ? 1 : 0,
    repeats: [],
    areRepeatsCut: false,
    isAcceptedTruth: false,
  };
  if (quicklyDistinct(bytes, stage, count) === true) return proof;
  const tally = new Tally(stage, count);
  for (let index = 0; index < count; index++) tally.add(bytes, index * stage);
  const extents = tally.extents(effectiveStage);
  if (tally.isTrue(effectiveStage)) return { ...proof, extents };
  const found = findRepeats(rows, tally, tally.allowance(effectiveStage));
  return { ...proof, extents, isTrue: false, ...found };
}

/** The Framework's truth of a block, outright or accepted. */
export function proveStore(rows: Rows): Proof {
  const proof = proveOutright(rows);
  if (proof.isTrue || !proof.isRoundBlock || proof.extents === 0) return proof;
  return { ...proof, ...acceptance(rows, proof.effectiveStage, proveOutright) };
}
