/** The lines of a table that is laid out by courses, with columns or as a list. */

import { Ruler } from "./alignment.ts";
import { blocksOf, type Label, withoutLabel } from "./blocks.ts";
import { CellCutter, type Grid, type GridLine } from "./grid.ts";
import { isHead } from "./lexicon.ts";
import { headOf, type Outline } from "./outline.ts";
import { refuse } from "./refusal.ts";
import type { Token } from "./sheet.ts";

/** The length of a course, or of several: `(20)`, `(9 leads)`, `[5]` or `(8,9,9)`. */
export const LENGTHS = /[([] ?(\d{1,4}(?:, ?\d{1,4})*) ?(sixes|six|leads?)? ?[)\]]\.?$/i;

export function lengthsIn(match: RegExpExecArray): Array<number> {
  return match[1].split(",").map(Number);
}

/** Joins the words of a length into one. */
function joined(tokens: ReadonlyArray<Token>): ReadonlyArray<Token> {
  const from = tokens.findLastIndex(({ text }) =>
    /^[([]\d*,?$|^[([]\d+,\d/.test(text) && !/[)\]]/.test(text)
  );
  const to = tokens.findIndex(({ text }, at) => at > from && /[)\]]/.test(text));
  if (from < 0 || to < 0) return tokens;
  const text = tokens.slice(from, to + 1).map(({ text }) => text).join(" ");
  return LENGTHS.exec(text)?.index === 0
    ? tokens.toSpliced(from, to - from + 1, { ...tokens[from], text })
    : tokens;
}

const isKeyed = ({ text }: Token) => /^[(\d]*[A-Z][-\w.,()/]*$/.test(text);
const isCallOrKey = ({ text }: Token) => /^[-\dsSxX]+$/.test(text);

/** How many words at the end of a line are its string of keys. */
function keyCount(tokens: ReadonlyArray<Token>, isName: (text: string) => boolean): number {
  const isKeys = (token?: Token) => token !== undefined && isKeyed(token) && !isName(token.text);
  let count = isKeys(tokens.at(-1)) ? 1 : 0;
  while (
    count > 0 && isKeys(tokens.at(-count - 1)) && !isCallOrKey(tokens.at(-count - 1) as Token)
  ) count++;
  return count;
}

/** Reads the body of a table by courses. `defined` has the names that its notes define. */
export function gridByCourses(
  { heading, columns, body }: Outline,
  defined: ReadonlySet<string>,
  isSpliced: boolean,
): Grid {
  const ruler = heading && columns.length > 0 ? new Ruler(heading, columns, body) : undefined;
  const isNumbered = columns.every(({ text }) => /^\d/.test(text));
  const unlabelled = body.map(({ tokens }) => withoutLabel(joined(tokens)));
  const labels: Array<Label | undefined> = unlabelled.map(([, label]) => label);
  const names = new Set([...defined, ...labels.flatMap((label) => label?.name || [])]);
  const isName = (text: string) => names.has(text.replace(/^\d+(?=[A-Za-z])/, ""));
  const cutter = new CellCutter(isName);
  const lines = body.map((line, index): GridLine => {
    const [words] = unlabelled[index];
    const [head, second] = words.filter(({ text }) => isHead(text));
    if (second) {
      refuse(second, "A line has one course head: put tables one below another, not side by side");
    }
    let tokens = words.filter((token) => token !== head);
    const isAside = (token: Token) =>
      (head !== undefined && head !== words[0] && token.column > head.column) ||
      (ruler?.isBeyond(token) ?? false);
    const last = tokens.at(-1);
    if (
      last && !isSpliced && tokens.length > 1 && /^[A-RT-WYZ]$/.test(last.text) &&
      !isName(last.text) && ruler && isAside(last)
    ) {
      labels[index] = { token: last, name: last.text };
      names.add(last.text);
      tokens = tokens.slice(0, -1);
    }
    const lengthAt = tokens.findLastIndex((token, at) => {
      const match = LENGTHS.exec(token.text);
      return match?.index === 0 && at >= tokens.length - (isSpliced ? 2 : 1) &&
        (isNumbered || match[2] !== undefined || (isAside(token) && !ruler?.isCollapsed));
    });
    const lengths = lengthAt < 0
      ? undefined
      : lengthsIn(LENGTHS.exec(tokens[lengthAt].text) as RegExpExecArray);
    tokens = tokens.filter((_, at) => at !== lengthAt);
    const count = isSpliced ? keyCount(tokens, isName) : 0;
    const isLeading = isSpliced && count === 0 && tokens.length > 0 && isKeyed(tokens[0]) &&
      !isName(tokens[0].text);
    const keyed = isLeading ? tokens.splice(0, 1) : tokens.splice(tokens.length - count);
    const keys = keyed.length > 0
      ? { ...keyed[0], text: keyed.map(({ text }) => text).join(" ") }
      : undefined;
    const placed = ruler?.columnsOf(line, tokens);
    const cells = tokens.flatMap((token, at) => cutter.cut(token, placed?.[at]));
    return { line: line.line, column: line.column, index, head, cells, lengths, keys };
  });
  if (cutter.open.length > 0) refuse(cutter.open[0].token, "This bracket is not closed");
  return {
    layout: ruler ? "columns" : "list",
    first: heading && headOf(heading),
    columns,
    lines,
    blocks: blocksOf(lines, labels),
    isCollapsed: ruler?.isCollapsed ?? false,
  };
}
