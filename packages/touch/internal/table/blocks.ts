/** The marks beside lines that make them a named block: `|`, `|A`, `| A` or `:A`. */

import type { GridLine } from "./grid.ts";
import { refuse } from "./refusal.ts";
import type { Token } from "./sheet.ts";

/** The mark of one line. Its name is empty if it has only a bar. */
export interface Label {
  readonly token: Token;
  readonly name: string;
}

const BAR = "[|:}{⎤⎥⎦┐┘]";
const LABEL = new RegExp(`^${BAR}\\(?([A-Z]\\d?)?\\)?$|^([A-Z])${BAR}$|^[)\\]]([A-Z])$`);

/** The words of a line without its mark, which may be at either end. */
export function withoutLabel(
  tokens: ReadonlyArray<Token>,
): [ReadonlyArray<Token>, Label | undefined] {
  const last = tokens.length - 1;
  const isBar = (at: number) => new RegExp(`^${BAR}$`).test(tokens[at]?.text ?? "");
  const isLetter = (at: number) => /^[A-Z]$/.test(tokens[at].text);
  if (last > 1 && isLetter(last) && isBar(last - 1)) {
    return [tokens.slice(0, -2), { token: tokens[last], name: tokens[last].text }];
  }
  if (last > 1 && isLetter(0) && isBar(1)) {
    return [tokens.slice(2), { token: tokens[0], name: tokens[0].text }];
  }
  for (const at of last > 0 ? [last, 0] : []) {
    const match = LABEL.exec(tokens[at].text);
    const name = match?.slice(1).find(Boolean) ?? "";
    if (match) return [tokens.toSpliced(at, 1), { token: tokens[at], name }];
  }
  return [tokens, undefined];
}

/** The lines of each block. A name stands on all of its lines, on the first, or on the middle one. */
export function blocksOf(
  lines: ReadonlyArray<GridLine>,
  labels: ReadonlyArray<Label | undefined>,
): Map<string, Array<GridLine>> {
  const blocks = new Map<string, Array<GridLine>>();
  for (let from = 0; from < lines.length;) {
    let named = from;
    while (labels[named]?.name === "") named++;
    const label = labels[named];
    if (label === undefined) {
      from = named + 1;
      continue;
    }
    let to = named + 1;
    while (labels[to]?.name === "" || labels[to]?.name === label.name) to++;
    // Where two blocks touch, a name in the middle shows where its block ends.
    if (labels[to] !== undefined && named > from) to = Math.min(to, 2 * named - from + 1);
    const block = lines.slice(from, to);
    const earlier = blocks.get(label.name);
    const callingOf = (block: Array<GridLine>) =>
      block.map(({ cells }) => cells.map(({ text, columns }) => text + columns)).join("/");
    if (earlier && callingOf(earlier) !== callingOf(block)) {
      refuse(label.token, `Two different blocks are called ${label.name}`);
    }
    blocks.set(label.name, earlier ?? block);
    from = to;
  }
  return blocks;
}
