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
  /** The line with the first head and the names of the columns. A course list may have none. */
  readonly heading: Line | undefined;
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
  return tokens.find(({ text }) => isHead(text));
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

function opensTable(line: Line): boolean {
  return isMethodLine(line) || (line.isApart && titleOf(line)?.length !== undefined);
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

/** The outline of the first table in some lines, if there is one. */
export function outlineOf(lines: ReadonlyArray<Line>): Outline | undefined {
  for (let at = 0; at < lines.length - 1; at++) {
    const line = lines[at];
    const head = headOf(line);
    const isLength = bareLength(line.text) !== undefined && line.text.length < 5 &&
      !isInOrder(line.text);
    if (isLength || (head && head.text.length < 5 && titleOf(line))) continue;
    let columns = columnsOf(line) ?? [];
    // The first line of a course list has calls, which are numbers as the names of columns are.
    const isList = columns.length > 0 && head !== undefined && !head.text.startsWith("(") &&
      !isInOrder(head.text) && !/^(?:231|2143|2413)/.test(head.text) &&
      columns.every(({ text }) => /^\d+$/.test(text)) && /\d[ .,]+s?\d/.test(lines[at + 1].text) &&
      /s\d|\d[.,s]/.test(lines[at + 1].text);
    if (isList) columns = [];
    const isLabelled = line.tokens.every(({ text }) => isHead(text) || isColumnLabel(text));
    if (columns.length === 0 && !(head && (isLabelled || isBodyLine(line, false)))) continue;
    const isNamed = ({ text }: Token) => /^[A-Z]/.test(text);
    const isStart = isLabelled && head !== undefined && isInOrder(head.text) &&
      !isInOrder(headOf(lines[at + 1])?.text ?? "");
    if (
      columns.length === 0 && !isStart &&
      (columnsOf(lines[at + 1])?.filter(isNamed).length ?? 0) > 1
    ) {
      continue;
    }
    const hasHeading = columns.length > 0 || isLabelled;
    const end = bodyEnd(lines, at + 1, columns.length > 0);
    if (end === at + 1) continue;
    let next = end;
    while (next < lines.length && !(opensTable(lines[next]) && hasBodySoon(lines, next))) next++;
    return {
      above: lines.slice(0, at),
      heading: hasHeading ? line : undefined,
      columns,
      body: lines.slice(hasHeading ? at + 1 : at, end),
      below: lines.slice(end, next),
      rest: lines.slice(next),
    };
  }
  return undefined;
}

function hasBodySoon(lines: ReadonlyArray<Line>, at: number): boolean {
  return lines.slice(at + 1, at + 32).some((line) =>
    headOf(line) !== undefined && !titleOf(line) && isBodyLine(line, true)
  );
}

/** The lines of a text, with any table that was run into one line set out again. */
export function tableLines(text: string): Array<Line> {
  return linesOf(text).flatMap(unflattened);
}
