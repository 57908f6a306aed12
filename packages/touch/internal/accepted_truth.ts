/** The Framework's accepted truth, for touches that mix two stages, such as Doubles and Minor. */

import { Block, type Proof, type Repeat } from "@handstroke/block";
import { makeBlock, storeOf } from "@handstroke/block/internal";
import { factorial } from "@handstroke/row/internal";

/** The rows of one group, as a round block, and the index that each has in the whole touch. */
function proveGroup(block: Block, spans: ReadonlyArray<readonly [number, number]>): Proof {
  const { bytes, stage } = storeOf(block);
  const indices = new Uint32Array(spans.reduce((sum, [from, to]) => sum + to - from, 0));
  const rows = new Uint8Array((indices.length + 1) * stage);
  let count = 0;
  for (const [from, to] of spans) {
    rows.set(bytes.subarray(from * stage, (to + 1) * stage), count * stage);
    for (let index = from; index < to; index++) indices[count++] = index;
  }
  const proof = Block.prove(makeBlock(stage, count, rows, undefined, undefined));
  const repeats = proof.repeats.map((repeat) => ({
    ...repeat,
    indices: repeat.indices.map((index) => indices[index]),
  }));
  return { ...proof, repeats };
}

/** The round blocks that make up a round block, by whether the bell in its last moving place stays. */
function divide(block: Block): Record<"higher" | "lower", Array<[number, number]>> {
  const { bytes, stage, length } = storeOf(block);
  const groups: ReturnType<typeof divide> = { higher: [], lower: [] };
  const spans: Array<{ from: number; to: number; lastMoved: number }> = [];
  for (let index = 1, from = 0, lastMoved = -1; index <= length; index++) {
    let place = stage - 1;
    while (place >= 0 && bytes[index * stage + place] === bytes[place]) place--;
    lastMoved = Math.max(lastMoved, place);
    if (place >= 0) continue;
    spans.push({ from, to: index, lastMoved });
    [from, lastMoved] = [index, -1];
  }
  const top = spans.reduce((top, { lastMoved }) => Math.max(top, lastMoved), -1);
  for (const { from, to, lastMoved } of spans) {
    groups[lastMoved === top ? "higher" : "lower"].push([from, to]);
  }
  return groups;
}

/**
 * For a round block that is not true outright: no rows if it has accepted truth, and else the rows
 * to blame. Where it does divide into two stages, those are the rows repeated within a stage.
 */
export function repeatsUnderAcceptedTruth(block: Block, whole: Proof): ReadonlyArray<Repeat> {
  const spans = divide(block);
  if (spans.lower.length === 0) return whole.repeats;
  const higher = proveGroup(block, spans.higher);
  const lower = proveGroup(block, spans.lower);
  const n = whole.effectiveStage;
  if (higher.effectiveStage !== n || lower.effectiveStage !== n - 1 || higher.extents === 0) {
    return whole.repeats;
  }
  if (!higher.isTrue || !lower.isTrue) {
    return [...higher.repeats, ...lower.repeats].sort((a, b) => a.indices[0] - b.indices[0]);
  }
  const isComplete = ({ length, extents, effectiveStage }: Proof) =>
    BigInt(length) === BigInt(extents) * factorial(effectiveStage);
  return isComplete(higher) || isComplete(lower) ? [] : whole.repeats;
}
