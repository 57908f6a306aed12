/** Words and columns, in which no text of a user's can drive a terminal. */

import { grouped } from "@handstroke/row/internal";

/** Text with each control character, and each mark that reorders text, as a `\u` escape. */
export function printable(text: string): string {
  return text.replace(
    /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The same, made to stand within one line. */
export function inline(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

/** A count and its noun, such as `2 rows`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Cells in aligned columns. A column whose index is in `right` is aligned to the right. */
export function table(
  rows: ReadonlyArray<ReadonlyArray<string>>,
  right: ReadonlyArray<number> = [],
): string {
  const cells = rows.map((row) => row.map(inline));
  const widths: Array<number> = [];
  for (const row of cells) {
    row.forEach((cell, at) => widths[at] = Math.max(widths[at] ?? 0, cell.length));
  }
  const pad = (cell: string, at: number) =>
    right.includes(at) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
