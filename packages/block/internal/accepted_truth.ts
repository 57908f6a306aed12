/** The Framework's accepted truth (3.J), for touches that mix two stages, such as Doubles and Minor. */

import type { Proof } from "../proof.ts";
import { EXTENT_SIZES } from "./ranked_counts.ts";
import type { Rows } from "./store.ts";

/** What is found of a touch that divides into two stages. */
export type Acceptance = Pick<Proof, "isTrue" | "isAcceptedTruth" | "repeats" | "areRepeatsCut">;

/** The last place whose bell ever moves. */
function lastMovingPlace({ bytes, stage }: Rows): number {
  for (let place = stage - 1; place > 0; place--) {
    for (let at = place; at < bytes.length; at += stage) {
      if (bytes[at] !== bytes[place]) return place;
    }
  }
  return 0;
}

/** For each row of a round block, 1 if the last moving bell moves in the smallest round block around it. */
function groupsOf(rows: Rows): Uint8Array {
  const { bytes, stage, length } = rows;
  const top = lastMovingPlace(rows);
  const groups = new Uint8Array(length);
  for (let index = 1, from = 0, group = 0; index <= length; index++) {
    let place = top;
    while (place >= 0 && bytes[index * stage + place] === bytes[place]) place--;
    if (place === top) group = 1;
    if (place >= 0) continue;
    groups.fill(group, from, index);
    [from, group] = [index, 0];
  }
  return groups;
}

/**
 * Judges a round block that is not true outright, if it divides into round blocks of two stages.
 * The rows to blame are then those that are repeated within a stage.
 */
export function acceptance(
  rows: Rows,
  effectiveStage: number,
  prove: (rows: Rows) => Proof,
): Acceptance | undefined {
  const { bytes, stage } = rows;
  const groups = groupsOf(rows);
  if (!groups.includes(0)) return undefined;
  const [lower, higher] = [0, 1].map((group): Proof => {
    const indices = new Uint32Array(groups.reduce((sum, of) => sum + Number(of === group), 0));
    const chosen = new Uint8Array((indices.length + 1) * stage);
    for (let index = 0, count = 0; index < groups.length; index++) {
      if (groups[index] !== group) continue;
      for (let at = 0; at < stage; at++) chosen[count * stage + at] = bytes[index * stage + at];
      indices[count++] = index;
    }
    chosen.set(bytes.subarray(0, stage), indices.length * stage);
    const proof = prove({ stage, length: indices.length, bytes: chosen });
    const repeats = proof.repeats.map((repeat) => ({
      ...repeat,
      indices: repeat.indices.map((index) => indices[index]),
    }));
    return { ...proof, repeats };
  });
  if (lower.effectiveStage !== effectiveStage - 1 || higher.extents === 0) return undefined;
  const isTrue = higher.isTrue && lower.isTrue;
  const isComplete = ({ length, extents, effectiveStage }: Proof): boolean =>
    length === extents * EXTENT_SIZES[effectiveStage];
  if (isTrue && !isComplete(higher) && !isComplete(lower)) return undefined;
  return {
    isTrue,
    isAcceptedTruth: isTrue,
    repeats: [...higher.repeats, ...lower.repeats].sort((a, b) => a.indices[0] - b.indices[0]),
    areRepeatsCut: higher.areRepeatsCut || lower.areRepeatsCut,
  };
}

/**
 * Whether rows that hold an extent have the counts that accepted truth needs: even among the rows
 * that have the last moving bell at home, and even, and no higher, among the others.
 */
export function countsAllowAcceptance(
  counts: Iterable<readonly [Uint8Array, number]>,
  first: ArrayLike<number>,
): boolean {
  // For each place, the least and most counts of the rows that have its bell away, and at home.
  const ranges = Array.from(first, () => [[Infinity, 0], [Infinity, 0]]);
  for (const [row, count] of counts) {
    for (let place = 0; place < first.length; place++) {
      const range = ranges[place][Number(row[place] === first[place])];
      range[0] = Math.min(range[0], count);
      range[1] = Math.max(range[1], count);
    }
  }
  const [away, home] = ranges.filter(([away]) => away[1] > 0).at(-1) ?? [];
  return away !== undefined && away[1] - away[0] <= 1 && home[1] - home[0] <= 1 &&
    home[0] >= away[0];
}
