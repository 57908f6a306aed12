/** Choosing an element by a seed. */

import { type Bells, type Chain, times } from "./chain.ts";
import { sortedSteps } from "./listing.ts";

/** The draw numbered `count` of the SplitMix64 generator. */
function draw(seed: number, count: number): bigint {
  let bits = BigInt.asUintN(64, BigInt(seed) + BigInt(count) * 0x9e3779b97f4a7c15n);
  bits = BigInt.asUintN(64, (bits ^ bits >> 30n) * 0xbf58476d1ce4e5b9n);
  bits = BigInt.asUintN(64, (bits ^ bits >> 27n) * 0x94d049bb133111ebn);
  return bits ^ bits >> 31n;
}

/** An element that depends on the seed and the group, and not on how the group was generated. */
export function chosenBy(chain: Chain, seed: number): Bells {
  return chain.branches().reduce((row, level, depth) => {
    const choice = Number(draw(seed, depth + 1) % BigInt(level.orbit.length));
    return times(row, sortedSteps(level, row)[choice]);
  }, chain.rounds);
}
