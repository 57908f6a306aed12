/** A composition set out as ringers write it: a line for each course, and a column for each position. */

import type { Method } from "@handstroke/method";
import { Row } from "@handstroke/row";
import type { Course, Lead } from "@handstroke/touch";
import { counted, table } from "./words.ts";

const MAX_COURSES = 500;
const MAX_COLUMNS = 40;

interface Cell {
  readonly column: string;
  /** The lead of the course in which the first of its calls comes. */
  readonly number: number;
  readonly signs: Array<string>;
}

function signsOf({ calls }: Lead): string {
  return calls.map(({ symbol }) => symbol === "b" ? "-" : symbol).join("+");
}

function cellsOf({ leads }: Course, byNumber: boolean): Array<Cell> {
  const cells: Array<Cell> = [];
  for (const [number, lead] of leads.entries()) {
    if (lead.calls.length === 0) continue;
    const column = byNumber ? String(number + 1) : lead.calls[0].position;
    if (cells.at(-1)?.column !== column) cells.push({ column, number, signs: [] });
    cells[cells.length - 1].signs.push(signsOf(lead));
  }
  return cells;
}

/** Columns in which every course can put its cells from left to right. */
function columnsFor(courses: ReadonlyArray<ReadonlyArray<Cell>>, byNumber: boolean): Array<string> {
  const order = new Map<string, number>();
  for (const { column, number } of courses.flat()) {
    if (!order.has(column)) {
      order.set(column, column === "H" && !byNumber ? Number.MAX_VALUE : number);
    }
  }
  const columns = [...order].sort((a, b) => a[1] - b[1]).map(([column]) => column);
  for (const cells of courses) {
    let at = 0;
    for (const { column } of cells) {
      if (!columns.includes(column, at)) columns.splice(at, 0, column);
      at = columns.indexOf(column, at) + 1;
    }
  }
  return columns;
}

/** Rows without the bells at either end that never move among them. */
function shortened(rows: ReadonlyArray<Row>): Array<string> {
  const texts = rows.map(Row.format);
  const isFixed = (place: number) => texts.every((text) => text[place] === texts[0][place]);
  let end = texts[0].length;
  while (end > 6 && isFixed(end - 1)) end--;
  return texts.map((text) => text.slice(isFixed(0) ? 1 : 0, end));
}

/** The table of the first part, with the methods of each course if there are several. */
export function courseTable(
  all: ReadonlyArray<Course>,
  byNumber: boolean,
  keyOf: ((method: Method) => string) | undefined,
): string {
  const part = all.filter(({ part }) => part === 0);
  const courses = part.slice(0, MAX_COURSES);
  const cells = courses.map((course) => cellsOf(course, byNumber));
  const columns = columnsFor(cells, byNumber);
  const isList = columns.length > MAX_COLUMNS;
  const [start, ...ends] = shortened([courses[0].head, ...courses.map(({ end }) => end)]);
  const usualLength = Math.max(...courses.map(({ leads }) => leads.length));
  const lines = courses.map(({ leads }, index) => {
    const line = columns.map(() => "");
    let at = 0;
    for (const { column, signs } of cells[index]) {
      at = columns.indexOf(column, at);
      line[at++] = signs.length > 1 && signs.every((sign) => sign === "-")
        ? String(signs.length)
        : signs.join("");
    }
    const list = cells[index].map(({ column, signs }) =>
      signs.map((sign) => (sign === "-" ? "" : sign) + column).join(" ")
    );
    const methods = keyOf ? leads.map((lead) => keyOf(lead.method) + signsOf(lead)) : [];
    return [
      ends[index],
      ...isList ? [list.join(" ")] : line,
      ...keyOf
        ? [methods.join(leads.every(({ method }) => keyOf(method).length === 1) ? "" : " ")]
        : [],
      ...byNumber && leads.length !== usualLength ? [`(${leads.length})`] : [],
    ];
  });
  const more = part.length > courses.length
    ? `\nand ${counted(part.length - courses.length, "more course")}`
    : "";
  return table([[start, ...isList ? ["Calls"] : columns, ...keyOf ? ["Methods"] : []], ...lines]) +
    more;
}
