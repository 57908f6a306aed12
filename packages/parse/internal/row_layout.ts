/** How the rows of a file are laid out, going by its first few. */

import type { Stage } from "@handstroke/row";
import { isNumber, isWord, type Reading, readingsOn, type Token, tokensOf } from "./row_line.ts";

/** What most lines that hold a row have in common. */
export interface Layout {
  readonly stage: Stage;
  /** How many numbers, such as a row number, stand before the row. */
  readonly numbers: number;
  /** Whether a number stands straight after nearly every row. */
  readonly isCounted: boolean;
  /** How many tokens the row takes. */
  readonly tokens: number;
  /** Whether words stand before the row. */
  readonly isLabelled: boolean;
  /** Whether nearly every row is an adjacent change from the last, so that a gap stands out. */
  readonly isRinging: boolean;
}

const ENOUGH_ROWS = 32;

/** Whether one row follows another by swaps of neighbours, and at least one. */
export function isAdjacent(from: ArrayLike<number>, to: ArrayLike<number>): boolean {
  let swaps = 0;
  for (let place = 0; place < from.length; place++) {
    if (from[place] === to[place]) continue;
    if (from[place] !== to[place + 1] || from[place + 1] !== to[place]) return false;
    swaps++;
    place++;
  }
  return swaps > 0;
}

/** How many numbers stand before a reading. */
export function numbersBefore(tokens: ReadonlyArray<Token>, { first }: Reading): number {
  return tokens.slice(0, first).filter(isNumber).length;
}

/** Whether a number stands straight after a reading. */
export function hasNumberAfter(tokens: ReadonlyArray<Token>, { end }: Reading): boolean {
  return end < tokens.length && isNumber(tokens[end]);
}

function commonest<T>(items: ReadonlyArray<T>, valueOf: (item: T) => number): number {
  const counts = new Map<number, number>();
  for (const value of items.map(valueOf)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, next) => next[1] > best[1] ? next : best)[0];
}

/** The layout of most of the rows in some lines, or `undefined` if they have none. */
export function layoutOf(lines: Iterable<string>, given: Stage | undefined): Layout | undefined {
  let votes: Array<{ tokens: Array<Token>; reading: Reading }> = [];
  for (const line of lines) {
    const tokens = tokensOf(line);
    // A stray 1 or 12 in a title is no row, unless the stage is known to be that low.
    const readings = readingsOn(tokens).filter(({ bells }) =>
      given === undefined
        ? bells.length > 2 || bells.length >= line.replace(/\W/g, "").length
        : bells.length === given
    );
    const longest = Math.max(...readings.map(({ bells }) => bells.length));
    for (const reading of readings) {
      if (reading.bells.length === longest) votes.push({ tokens, reading });
    }
    if (votes.length >= ENOUGH_ROWS) break;
  }
  if (votes.length === 0) return undefined;
  const stage = commonest(votes, ({ reading }) => reading.bells.length) as Stage;
  votes = votes.filter(({ reading }) => reading.bells.length === stage);
  const numbers = commonest(votes, ({ tokens, reading }) => numbersBefore(tokens, reading));
  votes = votes.filter(({ tokens, reading }) => numbersBefore(tokens, reading) === numbers);
  const labelled = votes.filter(({ tokens, reading }) =>
    tokens.slice(0, reading.first).some(isWord)
  );
  const rows = votes.map(({ reading }) => reading.bells);
  const jumps = rows.slice(1).filter((row, at) =>
    !isAdjacent(rows[at], row) && String(row) !== String(rows[at])
  );
  return {
    stage,
    numbers,
    isCounted: votes.filter(({ tokens, reading }) => hasNumberAfter(tokens, reading)).length >
      votes.length * 0.9,
    tokens: commonest(votes, ({ reading }) => reading.end - reading.first),
    isLabelled: labelled.length > votes.length / 2,
    isRinging: jumps.length <= Math.max(1, rows.length / 12),
  };
}
