/**
 * The truth of every part from one. Over all the parts, a row `r` of the first becomes each row of
 * the right coset `group × r` once. So a row occurs as often as the first part visits its coset.
 */

import type { Block } from "@handstroke/block";
import { distinct, rowIn, storeOf } from "@handstroke/block/internal";
import { Row, type Stage } from "@handstroke/row";
import { factorial } from "@handstroke/row/internal";
import type { Clash, PartsProof } from "../parts_proof.ts";
import { type Chain, leastInCoset } from "./chain.ts";

/** For each row without the leftover, a packed row that stands for its right coset. */
function cosetKeys(chain: Chain, part: Block): Uint8Array {
  const { bytes, stage, length } = storeOf(part);
  const branches = chain.branches();
  const keys = new Uint8Array(length * stage);
  const inverse = chain.rounds.slice();
  for (let offset = 0; offset < keys.length; offset += stage) {
    for (let place = 0; place < stage; place++) inverse[bytes[offset + place]] = place;
    const key = leastInCoset(branches, inverse);
    for (let place = 0; place < stage; place++) keys[offset + place] = key[place];
  }
  return keys;
}

/** The indices of each coset that the part visits more than once. */
function revisits(chain: Chain, part: Block): Array<Array<number>> {
  const { stage, length } = part;
  const keys = cosetKeys(chain, part);
  if (distinct(keys, stage, length)) return [];
  const compare = (a: number, b: number) => {
    let place = 0;
    while (place < stage && keys[a * stage + place] === keys[b * stage + place]) place++;
    return place < stage ? keys[a * stage + place] - keys[b * stage + place] : 0;
  };
  const sorted = new Uint32Array(length).map((_, index) => index).sort(compare);
  const found: Array<Array<number>> = [];
  for (let first = 0, end = 1; first < length; end++) {
    if (end < length && compare(sorted[first], sorted[end]) === 0) continue;
    if (end - first > 1) found.push(Array.from(sorted.subarray(first, end)));
    first = end;
  }
  return found.sort((a, b) => a[0] - b[0]);
}

/** A place is fixed if one bell keeps it throughout the part, and no part head moves that bell. */
function effectiveStageOf(chain: Chain, part: Block): Stage {
  const { bytes, stage } = storeOf(part);
  return chain.rounds.filter((place) => {
    const bell = bytes[place];
    for (let at = place; at < bytes.length; at += stage) if (bytes[at] !== bell) return true;
    return chain.generators.some((bells) => bells[bell] !== bell);
  }).length as Stage;
}

function clashAt<S extends Stage>(part: Block<unknown, S>, indices: Array<number>): Clash<S> {
  const row = rowIn(part, indices[0]);
  const partHeads = indices.map((index) => Row.unsafeTranspositionTo(rowIn(part, index), row));
  return { row, indices, partHeads };
}

/** The proof of a part whose own part head, `link`, is in the group. */
export function proveLinked<S extends Stage>(
  chain: Chain,
  part: Block<unknown, S>,
  link: Row,
): PartsProof<S> {
  const parts = chain.order();
  const total = parts * BigInt(part.length);
  const effectiveStage = effectiveStageOf(chain, part);
  const extentSize = factorial(effectiveStage);
  const repeated = revisits(chain, part);
  const singles = repeated.reduce((left, { length }) => left - length, part.length);
  const most = repeated.reduce((most, { length }) => Math.max(most, length), 1);
  const fewest = singles > 0
    ? 1
    : repeated.reduce((fewest, { length }) => Math.min(fewest, length), most);
  const hasEveryRow = parts * BigInt(singles + repeated.length) === extentSize;
  const extents = hasEveryRow && effectiveStage > 0 ? fewest : 0;
  // The blame falls where `Block.prove` puts it: first on rows that no true touch of this length has.
  const fairShare = Number((total + extentSize - 1n) / extentSize);
  const allowance = most > fairShare ? fairShare : extents + 1;
  const roundBlocks = parts / BigInt(Row.order(link));
  return {
    isTrue: most <= extents + 1,
    isRoundBlock: roundBlocks === 1n,
    length: Number(total),
    stage: part.stage,
    effectiveStage,
    extents,
    parts,
    roundBlocks,
    clashes: repeated.filter(({ length }) => length > allowance).map((indices) =>
      clashAt(part, indices)
    ),
  };
}
