/** Setting columns side by side, in pixels or in characters. */

import type { Column, MarkedRow, Scene } from "./scene.ts";

/** The room that a column takes. */
export interface Measures {
  /** For notation, to the left of a column that has any. */
  readonly gutter: number;
  /** For the rows and all to the right of them. */
  readonly body: number;
  /** Between one column and the next. */
  readonly gap: number;
}

/** A column, and where its rows begin. */
export interface Placed {
  readonly column: Column;
  readonly left: number;
}

/** The most that a measure gives for any column. */
export function mostOfColumns(
  columns: ReadonlyArray<Column>,
  measure: (column: Column) => number,
): number {
  return columns.reduce((most, column) => Math.max(most, measure(column)), 0);
}

/** The most that a measure gives for any row. */
export function mostOfRows({ columns }: Scene, measure: (row: MarkedRow) => number): number {
  return mostOfColumns(
    columns,
    ({ rows }) => rows.reduce((most, row) => Math.max(most, measure(row)), 0),
  );
}

/** The columns in as few bands as fit a width, shared evenly and lined up from band to band. */
export function bandsOf(
  { columns }: Scene,
  { gutter, body, gap }: Measures,
  width: number,
): Array<Array<Placed>> {
  const notated = columns.filter(({ rows }) => rows[0].notation !== undefined).length;
  const leftOf = (slot: number) => slot * (body + gap) + Math.min(slot + 1, notated) * gutter;
  let fit = 1;
  while (fit < columns.length && leftOf(fit) + body <= width) fit++;
  const across = Math.ceil(columns.length / Math.ceil(columns.length / fit));
  return Array.from(
    { length: Math.ceil(columns.length / across) },
    (_, band) =>
      columns.slice(band * across, (band + 1) * across).map((column, slot) => ({
        column,
        left: leftOf(slot),
      })),
  );
}
