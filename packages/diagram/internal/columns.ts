/** Marking the rows of a block and cutting them into columns. */

import type { Block, Proof } from "@handstroke/block";
import { Music } from "@handstroke/music";
import * as Either from "effect/Either";
import type { BlockOptions } from "../options.ts";
import { leastColumnLength } from "./checks.ts";
import { changesText } from "./ringing.ts";
import type { Column, MarkedRow, Trace } from "./scene.ts";

const USUAL_LENGTH = 48;
const LONGEST_WHOLE_LEAD = 144;

/** A column length that keeps leads whole, and holds as many as are easy to take in. */
export function usualColumnLength(longestLead: number): number {
  return longestLead > LONGEST_WHOLE_LEAD ? USUAL_LENGTH : Math.max(longestLead, USUAL_LENGTH);
}

/** The rows of a block, with their falseness and their music marked too. */
export function withFindings(
  rows: ReadonlyArray<MarkedRow>,
  block: Block,
  { repeats }: Pick<Proof, "repeats">,
  { music, firstStroke }: BlockOptions,
): Either.Either<Array<MarkedRow>, Music.SchemeError> {
  const numbers = new Map(
    repeats.flatMap(({ indices }, at) => indices.map((index) => [index, at + 1] as const)),
  );
  const found = music === undefined
    ? Either.right([])
    : Music.indices(block, music, { firstStroke });
  return Either.map(found, (indices) => {
    const musical = new Set(indices);
    return rows.map((row, index) => ({
      ...row,
      repeat: numbers.get(index),
      isMusical: musical.has(index),
    }));
  });
}

/** The index of the first row of each column: a lead head, wherever one is in reach. */
export function columnStarts(rows: ReadonlyArray<MarkedRow>, wanted: number): Array<number> {
  const columnLength = Math.max(wanted, leastColumnLength(rows.length - 1));
  const starts = [0];
  for (let start = 0; start + columnLength < rows.length - 1; starts.push(start)) {
    let next = start + columnLength;
    while (next > start && !rows[next].isLeadHead) next--;
    start = next > start ? next : start + columnLength;
  }
  return starts;
}

/**
 * The columns that start at these rows. Each ends with the row that the next starts with, but bare,
 * so that no mark is seen twice.
 */
export function columnsOf(
  rows: ReadonlyArray<MarkedRow>,
  starts: ReadonlyArray<number>,
  traces: ReadonlyArray<Trace>,
): Array<Column> {
  return starts.map((start, at) => {
    const next: number | undefined = starts[at + 1];
    const foot = next === undefined ? [] : [{ bells: rows[next].bells }];
    return { traces, rows: [...rows.slice(start, next), ...foot] };
  });
}

/** Whether rows can be rung. Rows that are true so far must not read as fit to ring. */
export function verdictOf(
  { length, isTrue, isRoundBlock, repeats }: Proof,
): NonNullable<BlockOptions["verdict"]> {
  const verdict = isRoundBlock
    ? `${isTrue ? "true" : "false"}, and comes round`
    : `does not come round, ${isTrue ? "but is true so far" : "and is false"}`;
  return { caption: `${changesText(length)}: ${verdict}`, repeats };
}
