/** What the layouts by courses share: a line's cells, its columns and its keys. */

import type { RungLead, State } from "../ringing/walker.ts";
import { type Matter, printedAt } from "./matter.ts";

/** Calls that come one after another in one column. */
export interface Cell {
  readonly column: string;
  readonly signs: ReadonlyArray<string>;
}

/** A line of a table. */
export interface Line {
  /** The states after its leads. */
  readonly course: ReadonlyArray<State>;
  readonly cells: ReadonlyArray<Cell>;
  /** How many leads of its course have gone when the touch starts. */
  readonly gone?: number;
}

export const MAX_COLUMNS = 14;

/** The line of a course. `columnOf` names the column for the call in its lead at an index. */
export function lineOf(
  matter: Matter,
  course: ReadonlyArray<State>,
  columnOf: (lead: RungLead, at: number) => string,
): Line {
  const cells: Array<{ column: string; signs: Array<string> }> = [];
  for (const [at, state] of course.entries()) {
    const call = printedAt(matter, state);
    if (call === undefined) continue;
    const column = columnOf(call.lead, at);
    if (cells.at(-1)?.column !== column) cells.push({ column, signs: [] });
    cells[cells.length - 1].signs.push(call.sign);
  }
  return { course, cells };
}

export const endOf = ({ course }: Line): State => course[course.length - 1];

/** Whether the last line is only the plain leads that come back to a start in the middle of a course. */
export function endsInRunUp(
  { walker, legend, touch }: Matter,
  lines: ReadonlyArray<Line>,
): boolean {
  const last = lines[lines.length - 1];
  return walker.start.point.offset > 0 && legend.keys.size === 1 && lines.length > 1 &&
    last.cells.length === 0 && last.course.length < walker.cycle(walker.start) &&
    endOf(lines[lines.length - 2]).length < touch.length;
}

/** The text of each column of a line. */
export function inColumns({ cells }: Line, columns: ReadonlyArray<string>): Array<string> {
  const texts = columns.map(() => "");
  let at = 0;
  for (const { column, signs } of cells) {
    at = columns.indexOf(column, at);
    const isBobs = signs.length > 1 && signs.every((sign) => sign === "-");
    texts[at++] = isBobs ? String(signs.length) : signs.join("");
  }
  return texts;
}

/** The string of keys of a line, if the touch is spliced. */
export function keysOf(matter: Matter, { course }: Line): Array<string> {
  const { legend, touch } = matter;
  const keys = course.map((state) => {
    const key = legend.keys.get((state.last as RungLead).piece.from.entry);
    return (state.length > touch.length ? `(${key})` : key) + (printedAt(matter, state) ? "." : "");
  });
  return legend.keys.size > 1 ? [keys.join("")] : [];
}
