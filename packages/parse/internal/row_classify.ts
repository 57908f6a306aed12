/**
 * Deciding what one line of a row file is. To pass over a row could make a false touch look true,
 * so a line that might be a damaged row is a fault, and is never taken for a title.
 */

import { quote } from "@handstroke/row/internal";
import { hasNumberAfter, isAdjacent, type Layout, numbersBefore } from "./row_layout.ts";
import { diagnose, isWord, type Reading, readingsOn, type Token, tokensOf } from "./row_line.ts";

/** What a line is. A row in prose, as in `Part head: 134256`, may belong to a title or a footer. */
export type Line =
  | { readonly kind: "blank" | "ruled" | "comment" | "text" | "hashes" }
  | {
    readonly kind: "row" | "rowInProse";
    readonly bells: ReadonlyArray<number>;
    readonly note: string | undefined;
    /** Another row on the line, which may be a note or may belong to a second touch. */
    readonly beside: { readonly bells: ReadonlyArray<number>; readonly column: number } | undefined;
  }
  | { readonly kind: "fault"; readonly column: number; readonly cause: string };

const DATE_OR_TIME =
  /\b(\d{1,2}([-/.])\d{1,2}\2(\d\d){1,2}|\d{4}([-/.])\d\d?\4\d\d?|\d\d?:\d\d(:\d\d)?)\b/g;
const NOTATION = /(?:[-x.,&+]+[0-9et]+){4,}/gi;
/** The start of a line that is never a row. */
export const COMMENT = /^[\s"]*(#|\/\/)/;
const ROUNDED = /\d(?:[.,]\d+)?E\+\d+/i;
// As Excel, LibreOffice and Google Sheets write them, in any language.
const ERROR_CELL =
  /(?<=^|[,;\t|]) *"?(#[¡¿]?[^\s\da-z#,;|"!?-][^\sa-z#,;|"]*[!?]|#[NН][/.]?[ABDVД]\b|#ERROR|Err:\d{3})"? *(?=$|[,;\t|])/;
const HASHES = /^[\s\d",;|]*#{3,}"?\s*(?:$|[,;\t|])/;
const SEPARATORS = /^[\s,;|"'=]+$|^$/;

/** The fault on a line that has no valid row, if a spreadsheet has rounded one. */
export function roundedNumber(line: string): Line | undefined {
  const match = ROUNDED.exec(line);
  if (match === null) return undefined;
  const cause =
    `A spreadsheet has turned this row into the rounded number ${match[0].slice(0, 30)}. ` +
    "Format the column as text, enter the rows again and save";
  return { kind: "fault", column: match.index + 1, cause };
}

/** What a line with no row is, if a spreadsheet shows an error or hashes in one of its cells. */
function spoiledCell(line: string): Line | undefined {
  const match = ERROR_CELL.exec(line);
  if (match === null) return HASHES.test(line) ? { kind: "hashes" } : undefined;
  const cause = `The spreadsheet error ${quote(match[1])} stands in place of a row`;
  return { kind: "fault", column: line.indexOf(match[1]) + 1, cause };
}

/** A row of four bells or more that is one token, outside a reading. */
function rowOfAnotherStage(
  tokens: ReadonlyArray<Token>,
  { first, end }: Reading,
): Reading | undefined {
  const at = tokens.findIndex(({ bells }, at) =>
    (at < first || at >= end) && bells.length > 3 && bells.every((_, bell) => bells.includes(bell))
  );
  return at < 0 ? undefined : { bells: tokens[at].bells, first: at, end: at + 1 };
}

function trimCells(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && SEPARATORS.test(text[start])) start++;
  while (start < end && SEPARATORS.test(text[end - 1])) end--;
  return text.slice(start, end);
}

function noteBeside(
  line: string,
  tokens: Array<Token>,
  { first, end }: Reading,
): string | undefined {
  const last = tokens[end - 1];
  const sides = [line.slice(0, tokens[first].start), line.slice(last.start + last.text.length)];
  if (/[[(]$/.test(sides[0]) && /^[\])]/.test(sides[1])) {
    sides.splice(0, 2, sides[0].slice(0, -1), sides[1].slice(1));
  }
  return sides.map(trimCells).filter((side) => side !== "").join(" ") || undefined;
}

/** The runs of tokens that could be meant as bells. */
function runsOf(tokens: ReadonlyArray<Token>, stage: number): Array<Array<Token>> {
  const runs: Array<Array<Token>> = [[]];
  for (const token of tokens) {
    const couldBeBells = /\d|^.$/.test(token.text) ||
      (token.text.length === 2 && bellsIn([token], stage) === 2);
    if (couldBeBells) runs[runs.length - 1].push(token);
    else runs.push([]);
  }
  return runs.filter((run) => run.some(({ text }) => /\d/.test(text)));
}

/** How many different bells of the stage some tokens name. */
function bellsIn(run: ReadonlyArray<Token>, stage: number): number {
  return new Set(run.flatMap(({ bells }) => bells).filter((bell) => bell >= 0 && bell < stage))
    .size;
}

/** The tokens of a damaged row, if a line with no valid row has one. */
function damagedRow(
  line: string,
  { stage, numbers, tokens: width }: Layout,
): Array<Token> | undefined {
  const blank = (match: string) => " ".repeat(match.length);
  const tokens = tokensOf(
    line.replace(DATE_OR_TIME, blank).replace(
      NOTATION,
      (match) =>
        width === 1 && /[-x.]/i.test(match) && match.length > stage + 2 &&
          !/\w{7}/.test(match.replace(/x/gi, "-"))
          ? blank(match)
          : match,
    ),
  );
  const words =
    tokens.filter((token) => isWord(token) || /^\d+(st|nd|rd|th)$/.test(token.text)).length;
  for (const whole of runsOf(tokens, stage)) {
    const run = whole.length > numbers ? whole.slice(numbers) : whole;
    const found = bellsIn(run, stage);
    const size = run.reduce((size, { text }) => size + text.length, 0);
    // A length on its own, such as 5040, is too short to be a row and is not the start of one.
    const isLength = tokens.length === 1 && size <= stage - 3 && found < size;
    const needed = whole[0] === tokens[0] ? Math.max(5, Math.ceil(stage * 0.6)) : stage;
    // A length or a year has as many digits as a row of Minimus.
    const isTitle = stage <= 4
      ? words > 1 && run.every(({ text }) => /^\d*[05-9]\d*$/.test(text))
      : words > 3 && whole[0] !== tokens[0] && run.length > 1;
    if (words === 0 ? !isLength : found >= Math.min(needed, stage - 1) && !isTitle) {
      return width === 1 ? [run.reduce((a, b) => b.text.length > a.text.length ? b : a)] : run;
    }
  }
  return undefined;
}

/** Which of the ways to read a row on a line is meant, if any can be trusted. */
function choose(
  tokens: ReadonlyArray<Token>,
  readings: ReadonlyArray<Reading>,
  layout: Layout,
  previous: ArrayLike<number>,
): Reading | undefined {
  const widthOf = ({ first, end }: Reading) => end - first;
  // A row number must not make up for a missing bell. Only rounds may stand without its number.
  const trusted = readings.filter((reading) =>
    (widthOf(reading) === 1 && layout.stage > 4) ||
    (widthOf(reading) === layout.tokens && reading.bells.every((bell, place) => bell === place)) ||
    (numbersBefore(tokens, reading) >= layout.numbers &&
      (!layout.isCounted || hasNumberAfter(tokens, reading)))
  );
  const laidOut = trusted.find((reading) =>
    widthOf(reading) === layout.tokens && numbersBefore(tokens, reading) === layout.numbers
  );
  const following = trusted.filter(({ bells }) =>
    isAdjacent(previous, bells) || bells.every((bell, place) => bell === previous[place])
  );
  // Among spaced bells, a stray number before the row can make a second row that overlaps it.
  if (laidOut && (layout.tokens === 1 || layout.numbers > 0 || following.includes(laidOut))) {
    return laidOut;
  }
  return trusted.find((reading) => widthOf(reading) === 1 && layout.stage > 4) ?? following[0] ??
    laidOut;
}

/** What a line is, given the last row before it, or rounds if there is none. */
export function classify(line: string, layout: Layout, previous: ArrayLike<number>): Line {
  if (SEPARATORS.test(line) && !/[=|]{3}/.test(line)) return { kind: "blank" };
  if (COMMENT.test(line)) return spoiledCell(line) ?? { kind: "comment" };
  const tokens = tokensOf(line);
  if (tokens.length === 0) return spoiledCell(line) ?? { kind: "ruled" };
  const readings = readingsOn(tokens, layout.stage);
  const reading = choose(tokens, readings, layout, previous);
  if (reading === undefined) {
    const spoiled = spoiledCell(line);
    if (spoiled?.kind === "fault") return spoiled;
    const damaged = damagedRow(line, layout);
    if (!damaged && layout.numbers > 0 && /^"?\d+"?[,;\t]/.test(line)) {
      return {
        kind: "fault",
        column: 1,
        cause: "The line is numbered as the rows are, but has no row",
      };
    }
    return roundedNumber(line) ??
      (damaged
        ? { kind: "fault", ...diagnose(line, damaged, layout.stage) }
        : spoiled ?? { kind: "text" });
  }
  const words = tokens.slice(0, reading.first).filter(isWord).length;
  const isProse = !layout.isLabelled &&
    (words > 1 || (words === 1 && line.slice(0, tokens[reading.first].start).includes(":")));
  const second = readings.find((other) =>
    other.first >= reading.end && other.end - other.first === reading.end - reading.first
  );
  if (second && !isProse && !tokens.slice(reading.end, second.first).some(isWord)) {
    const cause = "There are two rows on this line, so their order is unclear: give each its own";
    return { kind: "fault", column: tokens[second.first].start + 1, cause };
  }
  const note = noteBeside(line, tokens, reading);
  const other = second ?? rowOfAnotherStage(tokens, reading);
  const beside = other && { bells: other.bells, column: tokens[other.first].start + 1 };
  return { kind: isProse ? "rowInProse" : "row", bells: reading.bells, note, beside };
}
