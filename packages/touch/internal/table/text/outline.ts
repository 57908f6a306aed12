/** Finding the parts of a table among its lines: the words above, the heading, the body and the notes. */

import { BELL_NAMES } from "@handstroke/row/internal";
import {
  figuresOf,
  isCellLike,
  isColumnLabel,
  isColumnName,
  isHead,
  isMusicCount,
  isSoundHead,
} from "./lexicon.ts";
import { type Line, linesOf, type Token } from "./sheet.ts";
import { bareLength, titleOf } from "./title.ts";
import { unflattened } from "./unflatten.ts";

/** The parts of one table. */
export interface Outline {
  readonly above: ReadonlyArray<Line>;
  /** The line with the names of the columns. A course list may have none. */
  readonly heading: Line | undefined;
  /** The head before the first line. It is in the heading, or on a line of its own beside that. */
  readonly first: Token | undefined;
  /** The names of the columns of calls. */
  readonly columns: ReadonlyArray<Token>;
  readonly body: ReadonlyArray<Line>;
  readonly below: ReadonlyArray<Line>;
  /** The lines of any more tables. */
  readonly rest: ReadonlyArray<Line>;
}

const MAX_COLUMNS = 40;

/** The head of a line, if it has one. */
export function headOf({ tokens }: Line): Token | undefined {
  const heads = tokens.filter(({ text }) => isHead(text));
  return heads.find(({ text }) => text.length > 4) ?? heads[0];
}

/** Whether a line names a method as `[Plain Bob,6]` or `[C=Cambridge Surprise,8]` does. */
export function isMethodLine({ text }: Line): boolean {
  return /^\[.+,\s*\d+\]$/.test(text);
}

function columnsOf({ tokens }: Line): Array<Token> | undefined {
  const others = tokens.filter(({ text }) => !isHead(text) && !isColumnLabel(text));
  const heads = tokens.filter(({ text }) => isHead(text));
  const named = others.filter(({ text }) => isColumnName(text));
  // A column may be named by any one sign that a note explains.
  const isHeading =
    others.every(({ text }) => isColumnName(text) || /^[^-\d]$|^\d\W$/.test(text)) &&
    others.length <= MAX_COLUMNS && named.length * 2 > others.length && heads.length <= 1 &&
    (heads.length === 1 || others.length > 1 || /^[WHM]$/.test(others[0].text));
  return isHeading ? others : undefined;
}

function isBodyLine(line: Line, hasColumns: boolean): boolean {
  const { tokens, text } = line;
  if (text.includes("=") || isMusicCount(text) || /^\d+\s*-?\s*parts?\b/i.test(text)) return false;
  const head = headOf(line);
  if (tokens.every(({ text }) => isCellLike(text))) {
    // Counts of music look like rows: 24 5678s, 144 CRUs.
    return !/\d{2}'?s\b/.test(text) || (head !== undefined && head.text.length > 4);
  }
  // By leads, the name of a method or the work of a bell may stand beside the head.
  if (hasColumns || !head || !isSoundHead(head.text) || tokens.length > 8) return false;
  const at = tokens.indexOf(head);
  const isLong = head.text.length >= 5 ||
    (head.text.length === 4 && /^\d+$/.test(tokens[at + 1]?.text ?? ""));
  const isNamed = at === tokens.length - 1 && at <= 4 &&
    !/\b(?:at|from|heads?|ends?)\b/i.test(text);
  return isLong && !/\d{2}'?s\b/.test(text) && (isNamed || (at <= 1 && isCellLike(tokens[0].text)));
}

/** Where the lines of a table that starts at `from` end. */
function bodyEnd(lines: ReadonlyArray<Line>, from: number, hasColumns: boolean): number {
  let end = from;
  for (; end < lines.length && isBodyLine(lines[end], hasColumns); end++) {
    const line = lines[end];
    const isLength = line.isApart && bareLength(line.text) !== undefined && line.text.length < 5;
    const hasHead = (line?: Line) => line !== undefined && headOf(line) !== undefined;
    const isStray = line.isApart && end > from && hasHead(lines[end - 1]) && !hasHead(line) &&
      !hasHead(lines[end + 1]);
    if (isLength || isStray || isMethodLine(line)) break;
  }
  return end;
}

function isInOrder(head: string): boolean {
  return BELL_NAMES.includes(figuresOf(head));
}

/** Whether a head could be the one before the first line: rounds, or Stedman's first six end. */
export function isOpening({ text }: Token): boolean {
  return isInOrder(text) || /^(?:\(|231|2143|2413)/.test(text);
}

function loneOpening(line: Line | undefined): Token | undefined {
  return line?.tokens.length === 1 && headOf(line) && isOpening(line.tokens[0])
    ? line.tokens[0]
    : undefined;
}

const isLetter = ({ text }: Token) => /^[A-Z]/.test(text);

/** The columns of the table that starts at a line, and whether that is its heading, if one does. */
function startAt(
  line: Line,
  next: Line,
): { columns: Array<Token>; isHeading: boolean } | undefined {
  const head = headOf(line);
  const isLength = bareLength(line.text) !== undefined && line.text.length < 5 &&
    !isInOrder(line.text);
  const isTitle = head !== undefined && /^\(?(?:\d{3,4}|1\d{4,5}|\d*0)\)?$/.test(head.text) &&
    titleOf(line);
  if (isLength || isTitle) return undefined;
  const columns = columnsOf(line) ?? [];
  // The first line of a course list has calls, which are numbers as the names of columns are.
  const isList = head !== undefined && !isOpening(head) && !columns.some(isLetter) &&
    /\d[ .,]+s?\d/.test(next.text) && /s\d|\d[.,s]/.test(next.text);
  if (columns.length > 0 && !isList) return { columns, isHeading: true };
  const isHeading = line.tokens.every(({ text }) => isHead(text) || isColumnLabel(text));
  if (head === undefined ? !isHeading || !headOf(next) : !isHeading && !isBodyLine(line, false)) {
    return undefined;
  }
  const nextHead = headOf(next);
  const isBeforeHeading = (columnsOf(next)?.filter(isLetter).length ?? 0) > (nextHead ? 1 : 0) &&
    !(isHeading && head && nextHead && isInOrder(head.text) && !isInOrder(nextHead.text));
  return isBeforeHeading ? undefined : { columns: [], isHeading };
}

/** The outline of the first table in some lines, if there is one. */
export function outlineOf(lines: ReadonlyArray<Line>): Outline | undefined {
  for (let at = 0; at < lines.length - 1; at++) {
    const { columns, isHeading } = startAt(lines[at], lines[at + 1]) ?? {};
    const end = columns ? bodyEnd(lines, at + 1, columns.length > 0) : 0;
    if (columns === undefined || end === at + 1) continue;
    const heading = isHeading ? lines[at] : undefined;
    const own = heading && headOf(heading);
    const over = heading && !own ? loneOpening(lines[at - 1]) : undefined;
    const under = heading && !own && !over && end > at + 2 ? loneOpening(lines[at + 1]) : undefined;
    let next = end;
    while (next < lines.length && !opensTable(lines, next)) next++;
    return {
      above: lines.slice(0, over ? at - 1 : at),
      heading,
      first: own ?? over ?? under,
      columns,
      body: lines.slice(at + (under ? 2 : heading ? 1 : 0), end),
      below: lines.slice(end, next),
      rest: lines.slice(next),
    };
  }
  return undefined;
}

/** Whether a line among the notes of one table is the title of the next. */
function opensTable(lines: ReadonlyArray<Line>, at: number): boolean {
  const line = lines[at];
  if (!isMethodLine(line) && titleOf(line)?.length === undefined) return false;
  // A count of one method's rows looks like a title, but no heading follows it.
  const isPlain = line.isApart || isMethodLine(line);
  return lines.slice(at + 1, at + (isPlain ? 32 : 6)).some((next) => {
    const head = headOf(next);
    return head !== undefined && !titleOf(next) && isBodyLine(next, true) &&
      (isPlain || isOpening(head));
  });
}

/** The lines of a text, with any table that was run into one line set out again. */
export function tableLines(text: string): Array<Line> {
  return linesOf(text).flatMap(unflattened);
}
