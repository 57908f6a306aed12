/** Rows as keys, up to the part heads. */

import { Row } from "@handstroke/row";
import { packed } from "@handstroke/row/internal";

/** A key for a row. Thirteen places fit in a number, and tell fourteen bells. */
export function keyOf(row: Row): number | string {
  const { stage, lo, hi } = packed(row);
  return stage <= 8
    ? lo >> 1
    : stage <= 14
    ? (hi & 0xfffff) * 2 ** 32 + (lo >>> 0)
    : Row.format(row);
}

/** The least of the rows that a row becomes in the parts, and which part that is. */
export function reduced(row: Row, partHeads: ReadonlyArray<Row>): { head: Row; part: number } {
  let least = { head: row, part: 0 };
  for (let part = 1; part < partHeads.length; part++) {
    const head = Row.unsafeMul(partHeads[part], row);
    if (keyOf(head) < keyOf(least.head)) least = { head, part };
  }
  return least;
}

/** For each part head, the index of its inverse. */
export function inversesOf(partHeads: ReadonlyArray<Row>): Array<number> {
  const indices = new Map(partHeads.map((head, part) => [keyOf(head), part]));
  return partHeads.map((head) => indices.get(keyOf(Row.inverse(head))) as number);
}
