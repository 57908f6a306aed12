/** Looking back from the end, so that a short touch on many bells needs only half its reach each way. */

import { Row } from "@handstroke/row";
import type { Point } from "@handstroke/touch/internal";
import type { Parameters } from "../parameters.ts";
import { isDue, type Slow } from "../slow.ts";
import { keyOf, reduced } from "./row_keys.ts";
import type { Shapes } from "./shapes.ts";

const MAX_ROWS = 150_000;

/**
 * For a row between leads, reduced by the part heads, a number of changes in less than which it
 * cannot come to the end. It looks back no further than `reach`.
 */
export function* homeward(
  { plan: { end, startAfter }, partHeads, mayFinishAnywhere }: Parameters,
  shapes: Shapes,
  reach: number,
): Slow<(row: Row) => number> {
  const moves = shapes.bodies().flatMap(({ from, shapes }) =>
    shapes.map(({ piece, length, lastRow }) => {
      const isWhole = length === piece.block.length;
      const offset = isWhole ? piece.to.offset : from.offset + length;
      const mayEnd = partHeads.length > 1
        ? offset === startAfter
        : mayFinishAnywhere || offset === 0;
      return { from, to: isWhole ? offset : undefined, mayEnd, length, back: Row.inverse(lastRow) };
    })
  );
  const nearest = new Map<number | string, number>();
  const seen = new Map(moves.map(({ from }) => [from.offset, new Map<number | string, number>()]));
  const waiting: Array<Array<{ row: Row; from?: Point }> | undefined> = [
    [{ row: reduced(end, partHeads).head }],
  ];
  let [distance, count] = [0, 0];
  for (; distance <= reach && count < MAX_ROWS; distance++) {
    for (const { row } of waiting[distance] ?? []) {
      if (!nearest.has(keyOf(row))) nearest.set(keyOf(row), distance);
    }
    for (const { row, from } of waiting[distance] ?? []) {
      for (const move of count < MAX_ROWS ? moves : []) {
        if (from === undefined ? !move.mayEnd : move.to !== from.offset) continue;
        const { head } = reduced(Row.unsafeMul(row, move.back), partHeads);
        const [known, further] = [seen.get(move.from.offset), distance + move.length];
        if (further >= (known?.get(keyOf(head)) ?? Infinity)) continue;
        known?.set(keyOf(head), further);
        (waiting[further] ??= []).push({ row: head, from: move.from });
        if (isDue(count++)) yield;
      }
    }
    waiting[distance] = undefined;
  }
  return (row) => nearest.get(keyOf(row)) ?? distance;
}
