/** The Central Council's tab-separated text: a heading, then a method a line and a change a cell. */

import { methodFrom, type Records } from "./records.ts";
import { keyOf } from "./titles.ts";

/** The cells of a line, without the quotes that a spreadsheet adds. */
function cellsOf(line: string): Array<string> {
  return line.split("\t").map((cell) => {
    const text = cell.trim();
    return /^"[^]*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
  });
}

/** The names of the columns, if a line is the heading. */
function headingOf(line: string): Array<string> | undefined {
  const names = cellsOf(line).map(keyOf);
  return ["method", "stage", "placenotation"].every((name) => names.includes(name))
    ? names
    : undefined;
}

/** Whether a text has the heading of a table near its top. */
export function isTable(text: string): boolean {
  return text.slice(0, 20_000).split("\n", 20).some(headingOf);
}

/** Adds the methods of a table to `records`. */
export function readTable(text: string, records: Records): void {
  let heading: Array<string> | undefined;
  for (const [line, position] of records.lines(text)) {
    const cells = heading ? cellsOf(line) : [];
    const cell = (name: string) => cells[heading?.indexOf(name) ?? -1];
    if (heading === undefined || cell("method") === "Method") {
      heading = headingOf(line) ?? heading;
    } else if (cells.some((cell) => cell !== "")) {
      const first = heading.indexOf("placenotation");
      const next = heading.findIndex((name, at) => at > first && name !== "");
      const head = cell("leadhead");
      const method = methodFrom({
        title: cell("method"),
        stage: cell("stage"),
        notation: cells.slice(first, next < 0 ? undefined : next).join(" ").trim(),
        leadLength: cell("llen"),
        ...(/^[a-z]\d?$/.test(head) ? { leadHeadCode: head } : { leadHead: head }),
      });
      records.add(position, method, cell("method"));
    }
  }
}
