/** Finding the rows of a block that belong to a category. */

import { Block } from "@handstroke/block";
import { type Store, storeOf } from "@handstroke/block/internal";
import { Row, type Stage, type Stroke } from "@handstroke/row";
import type { IncompatibleStages, InvalidArgument } from "@handstroke/row";
import { incompatibleStages, indicesOf, invalidArgument, quote } from "@handstroke/row/internal";
import { isPattern } from "../pattern.ts";
import type { Category, Scheme } from "../scheme.ts";
import { matcherOf } from "./matcher.ts";

const STROKES: ReadonlyArray<unknown> = ["handstroke", "backstroke"];
const A_STROKE = '"handstroke" or "backstroke"';

function isFixed({ bytes, stage }: Store, place: number): boolean {
  for (let at = place + stage; at < bytes.length; at += stage) {
    if (bytes[at] !== bytes[place]) return false;
  }
  return true;
}

/** The stages at which a block can be heard, lowest first: its own, and that less any covers. */
export function audibleStages(block: Block): Array<Stage> {
  const store = storeOf(block);
  const stages = [block.stage];
  for (let place = block.stage - 1; place >= 0 && isFixed(store, place); place--) {
    // Where nothing moves, no bell covers.
    if (place === 0) return [block.stage];
    if (store.bytes.subarray(0, place).every((bell) => bell < place)) {
      stages.unshift(place as Stage);
    }
  }
  return stages;
}

/** The first thing that keeps a scheme from being counted in a block. */
export function firstFault(
  block: Block,
  scheme: Scheme,
  firstStroke: Stroke,
): IncompatibleStages | InvalidArgument | undefined {
  if (!STROKES.includes(firstStroke)) return invalidArgument("first stroke", firstStroke, A_STROKE);
  const stages = audibleStages(block);
  for (const { name, patterns = [], wraps = [], stroke, weight = 1 } of scheme) {
    const invalid = (field: string, value: unknown, expected: string) =>
      invalidArgument(`${field} of ${quote(name)}`, value, expected);
    if (!Number.isFinite(weight)) return invalid("weight", weight, "a finite number");
    if (stroke !== undefined && !STROKES.includes(stroke)) {
      return invalid("stroke", stroke, A_STROKE);
    }
    if (!Array.isArray(patterns) || !patterns.every(isPattern)) {
      return invalid("patterns", patterns, "an array of results of Pattern.parse");
    }
    if (!Array.isArray(wraps) || !wraps.every(Row.isRow)) {
      return invalid("wraps", wraps, "an array of rows");
    }
    const misfit = [...patterns, ...wraps].find(({ stage }) => !stages.includes(stage));
    if (misfit !== undefined) return incompatibleStages(block.stage, misfit.stage);
  }
  return undefined;
}

/** Whether `bells` begin after the lead of the row before `index`, and carry on into that row. */
function isWrap({ bytes, stage }: Store, index: number, bells: ReadonlyArray<number>): boolean {
  const size = bells.length;
  const before = (index - 1) * stage;
  let start = 1;
  while (start < size && bytes[before + start] !== bells[0]) start++;
  if (start >= size) return false;
  for (let at = 1; at < size; at++) {
    const place = start + at;
    if (bytes[before + (place < size ? place : place - size + stage)] !== bells[at]) return false;
  }
  return true;
}

/** Calls `found` for each match in a category, so perhaps more than once for one row. */
export function search(
  block: Block,
  { patterns = [], wraps = [], stroke }: Category,
  firstStroke: Stroke,
  found: (index: number, isWrap: boolean) => void,
): void {
  const store = storeOf(block);
  const { bytes, stage, length } = store;
  const first = Block.isRoundBlock(block) ? 1 : 0;
  const from = stroke === undefined ? first : stroke === firstStroke ? 2 * first : 1;
  const step = stroke === undefined ? 1 : 2;
  for (const matcher of patterns.map(matcherOf)) {
    let index = matcher.find(bytes, stage, from, step, length);
    for (; index >= 0; index = matcher.find(bytes, stage, index + step, step, length)) {
      found(index, false);
    }
  }
  if (stroke === "handstroke") return;
  for (const bells of wraps.map(indicesOf)) {
    for (let index = firstStroke === "handstroke" ? 1 : 2; index <= length; index += 2) {
      if (isWrap(store, index, bells)) found(index, true);
    }
  }
}
