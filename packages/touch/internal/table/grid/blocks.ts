/** The marks beside lines that make them a named block: `|`, `|A`, `| A`, `:A` or a letter alone. */

import { refuse } from "../refusal.ts";
import type { Token } from "../text/sheet.ts";
import type { GridLine } from "./grid.ts";

/** A mark beside one line. Its name is empty if it is only a bar. */
export interface Label {
  readonly token: Token;
  readonly name: string;
}

type Blocks = Map<string, ReadonlyArray<GridLine>>;

const BAR = "[|:}{⎤⎥⎦┐┘]";
const LONE_BAR = new RegExp(`^${BAR}$`);
const LABEL = new RegExp(`^${BAR}\\(?([A-Z]\\d?)?\\)?$|^([A-Z])${BAR}$|^[)\\]]([A-Z])$`);
const MAX_NESTING = 3;
const MAX_EXTENTS = 300;

/** Parts marks that touch, as those of one block within another do in `|A|`. */
function withBarsApart(token: Token): Array<Token> {
  if (!/^(?:\|[A-Z]?){2,3}$/.test(token.text)) return [token];
  return [...token.text.matchAll(/\|[A-Z]?/g)].map(({ 0: text, index }) => ({
    ...token,
    text,
    at: token.at + index,
  }));
}

function outermost(tokens: ReadonlyArray<Token>): [ReadonlyArray<Token>, Label] | undefined {
  const last = tokens.length - 1;
  const isPair = (letter: number, bar: number) =>
    last > 1 && /^[A-Z]$/.test(tokens[letter].text) && LONE_BAR.test(tokens[bar].text);
  if (isPair(last, last - 1)) {
    return [tokens.slice(0, -2), { token: tokens[last - 1], name: tokens[last].text }];
  }
  for (const at of last > 0 ? [last, 0] : []) {
    const match = LABEL.exec(tokens[at].text);
    const name = match?.slice(1).find(Boolean) ?? "";
    if (match) return [tokens.toSpliced(at, 1), { token: tokens[at], name }];
  }
  return isPair(0, 1) ? [tokens.slice(2), { token: tokens[1], name: tokens[0].text }] : undefined;
}

/** The words of a line without its marks, and those, the outermost first. */
export function withoutLabels(all: ReadonlyArray<Token>): [ReadonlyArray<Token>, Array<Label>] {
  const labels: Array<Label> = [];
  let tokens: ReadonlyArray<Token> = all.flatMap(withBarsApart);
  for (let found; labels.length < MAX_NESTING && (found = outermost(tokens)); tokens = found[0]) {
    labels.push(found[1]);
  }
  return [tokens, labels];
}

function callingOf(block: ReadonlyArray<GridLine>): string {
  return block.map(({ cells }) => cells.map(({ text, columns }) => text + columns)).join("/");
}

function addBlocks(
  blocks: Blocks,
  lines: ReadonlyArray<GridLine>,
  labels: ReadonlyArray<Label | undefined>,
): void {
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
    if (earlier && callingOf(earlier) !== callingOf(block)) {
      refuse(label.token, `Two different blocks are called ${label.name}`);
    }
    blocks.set(label.name, earlier ?? block);
    from = to;
  }
}

/** The lines of each block. A name stands on all of its lines, on the first, or on the middle one. */
export function blocksOf(
  lines: ReadonlyArray<GridLine>,
  labels: ReadonlyArray<ReadonlyArray<Label>>,
): Blocks {
  const blocks: Blocks = new Map();
  const places = [...new Set(labels.flat().map(({ token }) => token.at))];
  // Blocks within blocks are told apart by where their bars stand, if those are lined up.
  const isLinedUp = labels.some(({ length }) => length > 1) && places.length <= MAX_NESTING;
  for (let depth = 0; depth < MAX_NESTING; depth++) {
    const isHere = ({ token }: Label, at: number) =>
      isLinedUp ? token.at === places[depth] : at === depth;
    addBlocks(blocks, lines, labels.map((all) => all.find(isHere)));
  }
  return blocks;
}

/**
 * Every way to add blocks whose bars a web page has lost. Each starts at the line of its letter,
 * and ends somewhere before it is used.
 */
export function withLostBars(
  blocks: Blocks,
  lines: ReadonlyArray<GridLine>,
  letters: ReadonlyMap<Token, number>,
): Array<Blocks> {
  return [...letters].reduce((all, [token, from]) => {
    const isUse = ({ text }: { text: string }) => text.replace(/^\d+/, "") === token.text;
    const count = lines.findIndex(({ cells }, at) => at > from && cells.some(isUse)) - from;
    if (count < 1) return all;
    if (all.length * count > MAX_EXTENTS) {
      refuse(token, `It is unclear where block ${token.text} ends: put | beside each of its lines`);
    }
    return all.flatMap((blocks) =>
      Array.from(
        { length: count },
        (_, more) => new Map(blocks).set(token.text, lines.slice(from, from + more + 1)),
      )
    );
  }, [blocks]);
}
