/** The lines of a table that is being written, by courses or by leads. */

import { Row } from "@handstroke/row";
import type { Rung } from "../../rung.ts";
import type { Legend } from "./legend.ts";
import type { State, Walker } from "../ringing/walker.ts";
import { positionsOf } from "../../positions.ts";
import { PLAIN } from "../ringing/walker.ts";

/** What a layout sets out: the states after each lead of one part, or of the whole touch. */
export interface Matter {
  readonly touch: Rung;
  readonly legend: Legend;
  readonly walker: Walker;
  readonly states: ReadonlyArray<State>;
}

type RungLead = NonNullable<State["last"]>;
type Cells = Array<Array<string>>;

interface Cell {
  readonly column: string;
  /** The lead of the course in which the first of its calls comes. */
  readonly number: number;
  readonly signs: Array<string>;
}

interface Line {
  readonly course: ReadonlyArray<State>;
  readonly cells: ReadonlyArray<Cell>;
  end: State;
}

const MAX_COLUMNS = 14;
const SPOT = { line: 1, column: 1 };

const leadOf = (state: State) => state.last as RungLead;

function signOf({ legend }: Matter, state: State): string {
  return leadOf(state).symbols.map((symbol) => legend.signs.get(symbol)).join("+");
}

/** Heads as ringers print them, with no leading treble and no back bells that have not moved. */
function printed({ walker }: Matter, rows: ReadonlyArray<Row>, isWhole: boolean): Array<string> {
  const start = Row.format(walker.plan.start);
  const texts = rows.map(Row.format);
  const skip =
    start.length > 4 && !walker.hasSixes(walker.start) && texts.every((text) => text[0] === "1") &&
      start[0] === "1"
      ? 1
      : 0;
  const endFor = (text: string, other: string) => {
    let end = text.length;
    while (end > 6 && text[end - 1] === other[end - 1]) end--;
    return end;
  };
  const widest = texts.reduce((most, text) => Math.max(most, endFor(text, start)), 0);
  return texts.map((text, at) => {
    const end = isWhole || at === 0 ? widest : Math.max(endFor(text, texts[at - 1]), 0);
    const figures = text.slice(skip, end);
    return /\d\D*\d\D*\d/.test(figures) && !/[A-DF-SU-Z]/.test(figures) ? figures : text;
  });
}

function bracketed({ touch, walker }: Matter, state: State, head: string): string {
  const isPast = state.length > touch.length ||
    (state.length === touch.length && !Row.Equivalence(walker.headAt(state), state.row));
  return isPast && !(walker.hasSixes(state) && state.length === touch.length) ? `(${head})` : head;
}

function coursesOf({ walker, states, touch }: Matter): Array<Array<State>> {
  const { start } = walker;
  const courses: Array<Array<State>> = [[]];
  const cycle = walker.cycle(start);
  const isEarly = start.point.entry.family === "stedman" && start.point.offset % 6 > 2;
  const ends = new Set(touch.steps.filter(({ number }) => number === 0).map(({ index }) => index));
  // Courses that were written by numbers keep the lengths that they were given.
  const isGiven = touch.plan.source.key === "courses";
  for (const state of states.slice(isEarly ? 1 : 0)) {
    const course = courses[courses.length - 1];
    course.push(state);
    const isEnd = isGiven
      ? ends.has(state.length)
      : walker.hasSixes(start)
      ? course.length === cycle
      : walker.isHome(state);
    if (isEnd) courses.push([]);
  }
  return courses.filter((course) => course.length > 0);
}

/** Columns in which every course can put its cells from left to right. */
function columnsFor(
  courses: ReadonlyArray<ReadonlyArray<Cell>>,
  isNumbered: boolean,
): Array<string> {
  const order = new Map<string, number>();
  for (const { column, number } of courses.flat()) {
    if (!order.has(column)) {
      order.set(
        column,
        column === "H" ? Infinity : isNumbered ? number : "IBOTFVXSENMW".indexOf(column),
      );
    }
  }
  const columns = [...order].sort((a, b) => a[1] - b[1]).map(([column]) => column);
  const before = (a: string, b: string) =>
    courses.reduce((votes, cells) => {
      const [first, second] = [a, b].map((name) =>
        cells.findIndex(({ column }) => column === name)
      );
      return votes + (first < 0 || second < 0 ? 0 : Math.sign(first - second));
    }, 0);
  if (!isNumbered && columns.length <= MAX_COLUMNS) columns.sort(before);
  for (const cells of columns.length > MAX_COLUMNS ? [] : courses) {
    let at = 0;
    for (const { column } of cells) {
      if (!columns.includes(column, at)) columns.splice(at, 0, column);
      at = columns.indexOf(column, at) + 1;
    }
  }
  return columns;
}

function positionOf({ walker }: Matter, state: State): string {
  const { piece } = leadOf(state);
  const place = walker.placeIn(state.row) + 1;
  const named = positionsOf(piece.from.entry, piece.calls[piece.calls.length - 1].call).find((
    [, at],
  ) => at === place);
  return named?.[0] ?? `${place}ths`;
}

function cellsOf(matter: Matter, course: ReadonlyArray<State>, isNumbered: boolean): Array<Cell> {
  const cells: Array<Cell> = [];
  for (const [number, state] of course.entries()) {
    if (leadOf(state).symbols.length === 0) continue;
    const column = isNumbered ? String(number + 1) : positionOf(matter, state);
    if (cells.at(-1)?.column !== column) cells.push({ column, number, signs: [] });
    cells[cells.length - 1].signs.push(signOf(matter, state));
  }
  return cells;
}

function keysOf({ legend, touch }: Matter, course: ReadonlyArray<State>): string {
  return course.map((state) => {
    const { piece, symbols } = leadOf(state);
    const key = legend.keys.get(piece.from.entry);
    return (state.length > touch.length ? `(${key})` : key) + (symbols.length > 0 ? "." : "");
  }).join("");
}

/** Whether a course can go on the line of the last: it goes on with the same calls, or is a lone Home. */
function goesOn(last: Line, { course, cells }: Line): boolean {
  const [before, first] = [last.cells.at(-1), cells.at(0)];
  if (before === undefined || first === undefined) return false;
  if (before.column !== first.column) return course.length === 1;
  return before.signs.length + first.signs.length <= 6;
}

function gathered(lines: ReadonlyArray<Line>): Array<Line> {
  const all: Array<Line> = [];
  for (const line of lines) {
    const last = all.at(-1);
    if (last === undefined || !goesOn(last, line)) {
      all.push(line);
      continue;
    }
    const [before, [first, ...rest]] = [last.cells[last.cells.length - 1], line.cells];
    const middle = before.column === first.column
      ? [{ ...before, signs: [...before.signs, ...first.signs] }]
      : [before, first];
    all[all.length - 1] = { ...line, cells: [...last.cells.slice(0, -1), ...middle, ...rest] };
  }
  return all;
}

/** A line for each course, with a column for each position or each numbered lead. */
export function byCourses(matter: Matter, isNumbered: boolean): Cells | undefined {
  const { walker, legend } = matter;
  const isSpliced = legend.keys.size > 1;
  const courses = coursesOf(matter);
  if (courses.length === 0) return undefined;
  const all = courses.map((course): Line => ({
    course,
    end: course[course.length - 1],
    cells: cellsOf(matter, course, isNumbered),
  }));
  const lines = isNumbered || isSpliced ? all : gathered(all);
  const last = lines[lines.length - 1];
  const home = (state: State) => walker.seek(state, SPOT, (state) => walker.isHome(state)) ?? state;
  const isCut = !isNumbered && !walker.isHome(last.end) && last.end.length >= matter.touch.length;
  if (isCut) last.end = home(last.end);
  const found = columnsFor(lines.map(({ cells }) => cells), isNumbered);
  const columns = found.length > 0 ? found : [isNumbered ? "1" : "H"];
  const isList = columns.length > MAX_COLUMNS;
  if (isList && (isSpliced || !isNumbered)) return undefined;
  const origin = leadOf(courses[0][0]).from;
  const isWithin = !isNumbered && origin.point.offset > 0;
  const heads = printed(
    matter,
    [isWithin ? home(origin) : origin, ...lines.map(({ end }) => end)].map((state) =>
      walker.headAt(state)
    ),
    false,
  );
  const usual = walker.hasSixes(origin) ? walker.cycle(origin) : undefined;
  const body = lines.map(({ course, end, cells }, index) => {
    const line = columns.map(() => "");
    let at = 0;
    for (const { column, signs } of isList ? [] : cells) {
      at = columns.indexOf(column, at);
      line[at++] = signs.length > 1 && signs.every((sign) => sign === "-")
        ? String(signs.length)
        : signs.join("");
    }
    const list = cells.map(({ column, signs: [sign] }) =>
      (sign === "-" ? "" : sign) + column
    ).join(" ") || "p";
    const isCounted = isNumbered && !isSpliced && course.length !== usual;
    return [
      bracketed(matter, end, heads[index + 1]),
      ...isList ? [list] : line,
      ...isSpliced ? [keysOf(matter, course)] : isCounted ? [`(${course.length})`] : [],
    ];
  });
  return [[
    isWithin ? `(${heads[0]})` : heads[0],
    ...isList ? [] : columns,
    ...isSpliced ? ["Methods"] : [],
  ], ...body];
}

/** A line for each called lead, with how many leads it took. In spliced, a line for every lead. */
export function byLeads(matter: Matter): Cells {
  const { walker, legend, states } = matter;
  const isSpliced = legend.keys.size > 1;
  const { start } = walker;
  const isEarly = start.point.entry.family === "stedman" && start.point.entry.division === 6 &&
    start.point.offset % 6 > 2;
  const rung = isEarly && states.length === 1
    ? [states[0], walker.lead(states[0], PLAIN, SPOT)]
    : states;
  const lines: Array<{ state: State; count: number }> = [];
  let count = 0;
  for (const state of rung.slice(isEarly ? 1 : 0)) {
    if (++count < 99 && !isSpliced && leadOf(state).symbols.length === 0 && state !== rung.at(-1)) {
      continue;
    }
    lines.push({ state, count });
    count = 0;
  }
  const heads = printed(
    matter,
    [isEarly ? rung[0] : start, ...lines.map(({ state }) => state)].map((state) =>
      walker.headAt(state)
    ),
    true,
  );
  const keyAfter = (at: number) =>
    lines[at] ? [legend.keys.get(leadOf(lines[at].state).piece.from.entry) as string] : [];
  return [
    ["", heads[0], ...isSpliced ? keyAfter(0) : []],
    ...lines.map(({ state, count }, at) => [
      signOf(matter, state) || (isSpliced ? "" : "p"),
      bracketed(matter, state, heads[at + 1]),
      ...isSpliced ? keyAfter(at + 1) : [String(count)],
    ]),
  ];
}

/** Cells in columns, with the figures of bracketed heads under the others. */
export function aligned(cells: Cells, headColumn: number): Array<string> {
  const hasBrackets = cells.some((line) => line[headColumn].startsWith("("));
  const lines = cells.map((line) =>
    line.map((text, at) =>
      at === headColumn && hasBrackets && !text.startsWith("(") ? ` ${text}` : text
    )
  );
  const widths: Array<number> = [];
  for (const line of lines) {
    line.forEach((text, at) => widths[at] = Math.max(widths[at] ?? 0, text.length));
  }
  const isCentred = (at: number) =>
    headColumn === 0 && at > 0 && cells[0][at] !== undefined && cells[0][at] !== "Methods";
  return lines.map((line) =>
    line.map((text, at) =>
      text.padStart(isCentred(at) ? (widths[at] + text.length) >> 1 : 0).padEnd(widths[at])
    ).join("  ").trimEnd()
  );
}
