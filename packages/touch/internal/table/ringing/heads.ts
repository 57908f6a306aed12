/** Printed heads, which leave out a leading treble and the back bells that have not moved. */

import { Row } from "@handstroke/row";
import { BELL_NAMES } from "@handstroke/row/internal";
import { figuresOf } from "../text/lexicon.ts";
import { refuse } from "../refusal.ts";
import type { Token } from "../text/sheet.ts";

/** A printed head, and the whole rows that it may stand for, the likeliest first. */
export interface Head {
  readonly token: Token;
  readonly isBracketed: boolean;
  readonly rows: ReadonlyArray<Row>;
  /** How many places at the front it leaves out. */
  readonly skipped: number;
}

/** Some composers print the bell that covers. */
function withoutCovers(figures: string, stage: number): string {
  return figures.endsWith(BELL_NAMES[stage]) ? figures.slice(0, -1) : figures;
}

/** Reads a head. Bells that it leaves out at the back are as in the head `above`, or as at the start. */
export function headOf(token: Token, above: Row, start: Row): Head {
  const figures = withoutCovers(figuresOf(token.text), start.stage);
  const [before, first] = [Row.format(above), Row.format(start)];
  const skips = figures.includes(first[0]) ? [0] : figures.includes(first[1]) ? [1, 0] : [1, 2, 0];
  const texts = skips.flatMap((skip) =>
    [before, first].map((row) => first.slice(0, skip) + figures + row.slice(skip + figures.length))
  );
  const rows = [...new Set(texts)].flatMap((text) => {
    const row = text.length === first.length && !/(\w).*\1/.test(text)
      ? Row.parse(text)
      : undefined;
    return row?._tag === "Right" ? [row.right] : [];
  });
  return { token, isBracketed: /^[([]/.test(token.text), rows, skipped: skips[0] };
}

export function isHeadFor({ rows }: Head, row: Row): boolean {
  return rows.some((other) => Row.Equivalence(other, row));
}

/** A row as a head would print it, with as many more bells as it takes to show a difference. */
function shown({ token, skipped, rows }: Head, row: Row): string {
  const text = Row.format(row);
  const meant = rows.length > 0 ? Row.format(rows[0]) : text;
  let end = text.length;
  while (end > skipped + figuresOf(token.text).length && text[end - 1] === meant[end - 1]) end--;
  return text.slice(text.slice(0, skipped) === meant.slice(0, skipped) ? skipped : 0, end);
}

/** How many bells of a head are as in a row. */
export function likeness({ token, skipped, rows }: Head, row: Row): number {
  const text = Row.format(row);
  const meant = rows.length > 0
    ? Row.format(rows[0])
    : text.slice(0, skipped) + figuresOf(token.text);
  return [...meant].filter((bell, place) => bell === text[place]).length;
}

export function disagree(head: Head, row: Row, what = "the calls give"): never {
  refuse(
    head.token,
    `This line says ${figuresOf(head.token.text)}, and ${what} ${shown(head, row)}`,
  );
}
