/** The usual layout: a line for each course, with a column for each position or numbered lead. */

import { positionOf, type RungLead, type State } from "../ringing/walker.ts";
import { coursesOf } from "./courses.ts";
import { type Matter, NOWHERE, printedAt } from "./matter.ts";
import { printedHeads, type Sheet } from "./print.ts";

interface Cell {
  readonly column: string;
  readonly signs: ReadonlyArray<string>;
}

interface Line {
  /** The states after the leads of its last course. */
  readonly course: ReadonlyArray<State>;
  readonly cells: ReadonlyArray<Cell>;
}

const MAX_COLUMNS = 14;
const MAX_NUMBERED = 8;
const USUAL_ORDER = "IBOTFVXSENMWH";

function lineOf(matter: Matter, course: ReadonlyArray<State>, isNumbered: boolean): Line {
  const cells: Array<{ column: string; signs: Array<string> }> = [];
  for (const [at, state] of course.entries()) {
    const call = printedAt(matter, state);
    if (call === undefined) continue;
    const position = isNumbered ? at + 1 : positionOf(matter.walker, call.lead);
    const column = !isNumbered && typeof position === "number"
      ? `${position}ths`
      : String(position);
    if (cells.at(-1)?.column !== column) cells.push({ column, signs: [] });
    cells[cells.length - 1].signs.push(call.sign);
  }
  return { course, cells };
}

/** Puts a course on the line of the last if it goes on with the same calls, or is a lone Home. */
function gathered(lines: ReadonlyArray<Line>): Array<Line> {
  const all: Array<Line> = [];
  for (const line of lines) {
    const cells = all.at(-1)?.cells ?? [];
    const [before, [first, ...rest]] = [cells.at(-1), line.cells];
    if (before === undefined || first === undefined || /[^-\w]$/.test(before.signs.join(""))) {
      all.push(line);
    } else if (before.column === first.column && before.signs.length + first.signs.length <= 6) {
      const cell = { ...before, signs: [...before.signs, ...first.signs] };
      all[all.length - 1] = { ...line, cells: [...cells.slice(0, -1), cell, ...rest] };
    } else if (before.column !== first.column && line.course.length === 1) {
      all[all.length - 1] = { ...line, cells: [...cells, first] };
    } else all.push(line);
  }
  return all;
}

/** Columns in which every line can put its cells from left to right, unless they are too many. */
function positionColumns(lines: ReadonlyArray<Line>): Array<string> | undefined {
  const names = [...new Set(lines.flatMap(({ cells }) => cells.map(({ column }) => column)))];
  const votes = new Map<string, number>();
  for (const { cells } of lines) {
    if (cells.length > MAX_COLUMNS) return undefined;
    for (const [at, { column }] of cells.entries()) {
      for (const later of cells.slice(at + 1)) {
        votes.set(`${column} ${later.column}`, (votes.get(`${column} ${later.column}`) ?? 0) + 1);
      }
    }
  }
  const left = names.sort((a, b) => USUAL_ORDER.indexOf(a) - USUAL_ORDER.indexOf(b));
  const columns: Array<string> = [];
  while (left.length > 0) {
    // Next is the column that the fewest calls come before.
    const behind = left.map((name) =>
      left.reduce(
        (sum, other) => sum + (other === name ? 0 : votes.get(`${other} ${name}`) ?? 0),
        0,
      )
    );
    columns.push(...left.splice(behind.indexOf(Math.min(...behind)), 1));
  }
  for (const { cells } of lines) {
    let at = 0;
    for (const { column } of cells) {
      if (!columns.includes(column, at)) columns.splice(at, 0, column);
      at = columns.indexOf(column, at) + 1;
    }
    if (columns.length > MAX_COLUMNS) return undefined;
  }
  return columns.length > 0 ? columns : ["H"];
}

/** The numbers of the commonest courses, as many as there is room for. */
function numberColumns(lines: ReadonlyArray<Line>, room: number): Array<string> {
  const counts = new Map<string, number>();
  for (const { cells } of lines) {
    const numbers = cells.map(({ column }) => column).join();
    if (numbers !== "") counts.set(numbers, (counts.get(numbers) ?? 0) + 1 / cells.length);
  }
  let columns = new Set<string>();
  for (const [numbers] of [...counts].sort((a, b) => b[1] - a[1])) {
    const more = new Set([...columns, ...numbers.split(",")]);
    if (more.size <= room) columns = more;
  }
  return [...columns].sort((a, b) => Number(a) - Number(b));
}

function inColumns({ cells }: Line, columns: ReadonlyArray<string>): Array<string> {
  const texts = columns.map(() => "");
  let at = 0;
  for (const { column, signs } of cells) {
    at = columns.indexOf(column, at);
    const isBobs = signs.length > 1 && signs.every((sign) => sign === "-");
    texts[at++] = isBobs ? String(signs.length) : signs.join("");
  }
  return texts;
}

function keysOf(matter: Matter, { course }: Line): Array<string> {
  const { legend, touch } = matter;
  const keys = course.map((state) => {
    const key = legend.keys.get((state.last as RungLead).piece.from.entry);
    return (state.length > touch.length ? `(${key})` : key) + (printedAt(matter, state) ? "." : "");
  });
  return legend.keys.size > 1 ? [keys.join("")] : [];
}

/** A table by calling positions. */
export function positionLines(matter: Matter): Sheet | undefined {
  const { walker, legend, touch } = matter;
  const all = coursesOf(matter).map((course) => lineOf(matter, course, false));
  const lines = legend.keys.size > 1 ? all : gathered(all);
  const columns = positionColumns(lines);
  if (columns === undefined) return undefined;
  const home = (state: State) =>
    walker.seek(state, NOWHERE, (state) => walker.isHome(state)) ?? state;
  const isWithin = walker.start.point.offset > 0;
  const ends = lines.map(({ course }) => course[course.length - 1])
    .map((end) => end.length >= touch.length || isWithin ? home(end) : end);
  const [first, ...heads] = printedHeads(matter, [home(walker.start), ...ends], false);
  const heading = [isWithin ? first.replace(/^\w+$/, "($&)") : first, ...columns];
  const cells = lines.map((
    line,
    at,
  ) => [heads[at], ...inColumns(line, columns), ...keysOf(matter, line)]);
  return {
    cells: [legend.keys.size > 1 ? [...heading, "Methods"] : heading, ...cells],
    heads: 0,
    calls: columns.length,
    notes: [],
  };
}

/** A table by numbered leads or sixes. Courses that do not fit its columns are given below it. */
export function numberedLines(matter: Matter): Sheet | undefined {
  const { walker, legend } = matter;
  const isSpliced = legend.keys.size > 1;
  const lines = coursesOf(matter).map((course) => lineOf(matter, course, true));
  if (lines.length === 0) return undefined;
  const origin = (lines[0].course[0].last as RungLead).from;
  const [first, ...heads] = printedHeads(matter, [
    origin,
    ...lines.map(({ course }) => course[course.length - 1]),
  ], false);
  const lengthOf = ({ course }: Line) =>
    isSpliced || (walker.hasSixes(origin) && course.length === walker.cycle(origin))
      ? []
      : [`(${course.length})`];
  const listOf = ({ cells }: Line, gap: string) =>
    cells.map(({ column, signs: [sign] }) => (sign === "-" ? "" : sign) + column).join(gap) || "p";
  const columns = numberColumns(lines, isSpliced ? MAX_COLUMNS : MAX_NUMBERED);
  const isTurning = ({ cells }: Line) => cells.some(({ column }) => !columns.includes(column));
  const callingOf = (line: Line) => `${listOf(line, ".")} (${line.course.length})`;
  const turning = [...new Set(lines.filter(isTurning).map(callingOf))];
  const letters = [..."acdefghijklmnoqrtuvwy"].filter((letter) =>
    ![...legend.signs.values()].includes(letter)
  );
  if (isSpliced && turning.length > 0) return undefined;
  if (columns.length === 0 || turning.length > Math.min(letters.length, lines.length / 2)) {
    const cells = lines.map((
      line,
      at,
    ) => [heads[at], listOf(line, " "), ...keysOf(matter, line), ...lengthOf(line)]);
    return { cells: [[first], ...cells], heads: 0, calls: 0, notes: [] };
  }
  const cells = lines.map((line, at) =>
    isTurning(line)
      ? [
        heads[at],
        ...columns.map(() => "").with(
          (columns.length - 1) >> 1,
          letters[turning.indexOf(callingOf(line))],
        ),
      ]
      : [heads[at], ...inColumns(line, columns), ...keysOf(matter, line), ...lengthOf(line)]
  );
  const notes = turning.map((calling, at) => `${letters[at]} = ${calling}`);
  return { cells: [[first, ...columns], ...cells], heads: 0, calls: columns.length, notes };
}
