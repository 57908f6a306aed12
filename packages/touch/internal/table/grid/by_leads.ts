/** The lines of a table that has a line for each called lead, or for every lead. */

import { quote } from "@handstroke/row/internal";
import { blocksOf, withoutLabels } from "./blocks.ts";
import { CellCutter, type Grid, type GridLine } from "./grid.ts";
import { isHead } from "../text/lexicon.ts";
import { headOf, type Outline } from "../text/outline.ts";
import { refuse } from "../refusal.ts";
import type { Token } from "../text/sheet.ts";

interface Parts {
  readonly head: Token | undefined;
  readonly calls: ReadonlyArray<Token>;
  readonly count: Token | undefined;
  readonly keys: Token | undefined;
}

const WORDS = /^(?:bob|single|plain)$/i;

function partsOf(tokens: ReadonlyArray<Token>, isSpliced: boolean): Parts {
  const [head, second] = tokens.filter(({ text }, at) =>
    isHead(text) && (at < 2 || text.length > 4)
  );
  if (second) {
    refuse(second, "A line has one lead head: put columns one below another, not side by side");
  }
  const at = head ? tokens.indexOf(head) : tokens.length;
  const isCount = ({ text }: Token) => /^\(?\d+\)?$/.test(text) && head !== undefined;
  const isCall = ({ text }: Token) =>
    WORDS.test(text) ||
    (isSpliced ? /^[-sx]\W?$/ : /^[[(]?(?:[-sSBbxXp]|[-s]?[HWMBIOFVT])\W{0,2}$/).test(text);
  const [before, after] = [tokens.slice(0, at), tokens.slice(at + 1)];
  const named = isSpliced
    ? after.filter((token, at) => !isCall(token) && (at > 0 || !isCount(token)))
    : [];
  const calls = before.filter((token) => !isCount(token));
  const firstWords = after.slice(
    0,
    isSpliced ? undefined : isCount(after[0] ?? head ?? tokens[0]) ? 2 : 1,
  );
  const trailing = firstWords.filter((token, at) =>
    isCall(token) && (isSpliced || at === 0 || !/[HWMIOFVTB]/.test(token.text))
  );
  return {
    head,
    calls: calls.length > 0 ? calls : trailing,
    count: firstWords.find(isCount) ?? before.find(isCount),
    keys: named.length > 0
      ? { ...named[0], text: named.map(({ text }) => text).join(" ") }
      : undefined,
  };
}

/** Whether the lines of a table without columns could be leads, and whether they could be courses. */
export function possibleLayouts({ body }: Outline, isSpliced: boolean): Array<"leads" | "list"> {
  const lines = body.map(({ tokens }) => withoutLabels(tokens)[0]).filter((tokens) =>
    tokens.some(({ text }) => isHead(text))
  );
  const others = lines.flat().filter(({ text }) => !isHead(text));
  const isSigned = lines.some(([first, second]) =>
    /^[-sSbBxp+]+\W?$/.test(first.text) && isHead(second?.text ?? "")
  );
  const isListed = others.some(({ text }) =>
    isSpliced
      ? /[A-Z][.,]?[A-Z]|[A-Z]\.$/.test(text) && !/[a-z]{2}|^S/.test(text)
      : /^[sS]\d|\d[-.,sS]|^\([\da-z]/.test(text)
  );
  if (isSigned) return ["leads"];
  return isListed ? ["list", "leads"] : ["leads", "list"];
}

/**
 * Reads the body of a table by leads. A call is on the line of the head that it brings up, unless
 * `isShifted` puts it on the line before. A key is that of the lead that starts at its line.
 */
export function gridByLeads(
  { heading, body }: Outline,
  isSpliced: boolean,
  isShifted: boolean,
): Grid {
  const unlabelled = body.map(({ tokens }) => withoutLabels(tokens));
  const all = unlabelled.map(([tokens]) => partsOf(tokens, isSpliced));
  const opening = heading === undefined && all[0].count === undefined ? all[0] : undefined;
  const skip = opening ? 1 : 0;
  if (opening?.calls.length && !isShifted) {
    refuse(opening.calls[0], "No call brings up the first lead head");
  }
  const cutter = new CellCutter(() => false);
  const lines = all.slice(skip).map(({ head, count, ...own }, index): GridLine => {
    const previous = all[index + skip - 1];
    const calls = isShifted ? previous?.calls ?? [] : own.calls;
    const { line, column } = body[index + skip];
    const length = count && Number(count.text.replace(/\D/g, ""));
    if (count && length === 0) refuse(count, "A count starts from 1");
    return {
      line,
      column,
      index,
      head,
      cells: calls.flatMap((token) => cutter.cut(token, undefined)),
      lengths: length ? [length] : undefined,
      keys: opening?.keys ? previous.keys : own.keys,
    };
  });
  const last = all[all.length - 1];
  if (isShifted && last.calls.length > 0) {
    refuse(last.calls[0], `No lead head follows the call ${quote(last.calls[0].text)}`);
  }
  cutter.finish();
  return {
    layout: "leads",
    first: heading ? headOf(heading) : opening?.head,
    columns: [],
    lines,
    blocks: blocksOf(lines, unlabelled.slice(skip).map(([, label]) => label)),
    isCollapsed: false,
  };
}
