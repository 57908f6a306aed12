/** A scene as text for a terminal. Colour adds nothing that the characters do not show. */

import { BELL_NAMES } from "@handstroke/row/internal";
import type { TextOptions } from "../options.ts";
import { bandsOf, mostOfColumns, mostOfRows } from "./layout.ts";
import { cellsOf, marginal, printable } from "./lettering.ts";
import {
  type Column,
  keyOf,
  type MarkedRow,
  placeBellTraces,
  type Scene,
  signsOf,
  type Trace,
} from "./scene.ts";

/** Some text, and the parameters of the escape sequence that colours it. */
type Span = readonly [text: string, style?: string];

/** One line of a column: its notation, and all that follows. */
interface Line {
  readonly gutter?: Span;
  readonly body: ReadonlyArray<Span>;
}

const BOLD = "1";
const DIM = "2";
const FALSE = "7;31";
const MUSIC = "7;33";
const WORKING = ["1;94", "1;32", "1;35", "1;33", "1;36"];
const BLANK: Span = [" "];
const DOT: Span = ["·", DIM];

function styleOf({ ink }: Trace): string {
  return ink === "hunt" ? "31" : WORKING[ink % WORKING.length];
}

function widthOf(spans: ReadonlyArray<Span>): number {
  return spans.reduce((sum, [text]) => sum + cellsOf(text), 0);
}

/** The place bells, signs and label to the right of a row. */
function notesOf(row: MarkedRow, followed: ReadonlyArray<Trace>): Array<Span> {
  const { repeat, music } = signsOf(row);
  const notes: Array<Span> = [
    ...(row.isLeadHead ? followed : []).map((
      trace,
    ): Span => [`(${row.bells.indexOf(trace.bell) + 1})`, styleOf(trace)]),
    [repeat, FALSE],
    [music, MUSIC],
    [marginal(row.label), BOLD],
  ];
  return notes.flatMap((note) => note[0] === "" ? [] : [BLANK, note]);
}

/** The strokes that take the lines from one row to the next. */
function strokes(from: MarkedRow, to: MarkedRow, traces: ReadonlyArray<Trace>): Array<Span> {
  const ground: Span = from.isRuled ? ["─", DIM] : BLANK;
  const cells = Array.from({ length: 2 * from.bells.length - 1 }, () => ground);
  for (const trace of traces) {
    const [start, end] = [from, to].map(({ bells }) => bells.indexOf(trace.bell));
    const stroke = cells[start + end] !== ground
      ? "X"
      : end > start
      ? "\\"
      : end < start
      ? "/"
      : "|";
    cells[start + end] = [stroke, styleOf(trace)];
  }
  return cells;
}

/** With numbers, each row is followed by its lines alone. Without, strokes join the rows. */
function linesOf(column: Column, { numbers, stage }: Scene): Array<Line> {
  const { heading, rows, traces } = column;
  const named = new Map(
    traces.map((trace): [number, Span] => [trace.bell, [BELL_NAMES[trace.bell], styleOf(trace)]]),
  );
  const followed = placeBellTraces(column);
  const lines: Array<Line> = heading === undefined ? [] : [{ body: [[marginal(heading), BOLD]] }];
  rows.forEach((row, at) => {
    const gutter: Span = [row.notation ?? "", row.isCalled ? BOLD : DIM];
    const path = row.bells.map((bell) => named.get(bell) ?? DOT);
    const notes = notesOf(row, followed);
    if (numbers) {
      const style = row.repeat ? FALSE : row.isMusical ? MUSIC : undefined;
      const written: Span = [row.bells.map((bell) => BELL_NAMES[bell]).join(""), style];
      lines.push({ gutter, body: [written, BLANK, ...path, ...notes] });
      if (row.isRuled) lines.push({ body: [["─".repeat(2 * stage + 1), DIM]] });
    } else {
      lines.push({ body: [...path.flatMap((cell) => [BLANK, cell]).slice(1), ...notes] });
      if (at + 1 < rows.length) lines.push({ gutter, body: strokes(row, rows[at + 1], traces) });
    }
  });
  return lines;
}

/** Spans as one line, with one escape sequence for each run of a style. */
function written(spans: ReadonlyArray<Span>, colour: boolean): string {
  const parts: Array<string> = [];
  let current: string | undefined;
  for (const [text, style] of spans) {
    if (text === "") continue;
    if (colour && style !== current) {
      parts.push(style === undefined ? "\x1b[0m" : `\x1b[0;${style}m`);
    }
    current = style;
    parts.push(text);
  }
  if (colour && current !== undefined) parts.push("\x1b[0m");
  return parts.join("").trimEnd();
}

export function textOf(scene: Scene, { width = 80, colour = false }: TextOptions): string {
  const key = keyOf(scene);
  const header: Array<Span> = [[printable(scene.title), BOLD], [printable(scene.caption)], [
    key.repeat,
  ], [key.music]];
  const output = header.filter(([text]) => text !== "").map((span) => written([span], colour));
  const gutter = 1 + mostOfRows(scene, ({ notation = "" }) => notation.length);
  const body = mostOfColumns(
    scene.columns,
    (column) =>
      linesOf(column, scene).reduce((most, line) => Math.max(most, widthOf(line.body)), 0),
  );
  for (const band of bandsOf(scene, { gutter, body, gap: 2 }, width)) {
    const lines: Array<{ spans: Array<Span>; end: number }> = [];
    for (const { column, left } of band) {
      linesOf(column, scene).forEach(({ gutter, body }, at) => {
        const line = lines[at] ??= { spans: [], end: 0 };
        const before = gutter?.[0] ? [gutter, BLANK] : [];
        line.spans.push([" ".repeat(left - widthOf(before) - line.end)], ...before, ...body);
        line.end = left + widthOf(body);
      });
    }
    output.push("");
    for (const { spans } of lines) output.push(written(spans, colour));
  }
  return `${output.join("\n")}\n`;
}
