/** Between the model's values and the library's. */

import { Block } from "@handstroke/block";
import { Change, Row } from "@handstroke/row";
import { type Plain, show } from "./model.ts";
import { ok } from "./results.ts";

/** The row that some text or a row of the model stands for. */
export function row(source: string | Plain): Row {
  if (source.length === 0) return Row.empty();
  return ok(Row.parse(typeof source === "string" ? source : show(source)));
}

/** The change that takes rounds to a row. */
export function change(source: string | Plain): Change {
  return Change.fromRow(row(source));
}

/** The block of some rows, given as a list or as text with spaces between them. */
export function block(rows: string | ReadonlyArray<string | Plain>): Block<undefined> {
  return ok(Block.fromRows((typeof rows === "string" ? rows.split(" ") : rows).map(row)));
}

/** Every row of a block as text, the leftover too. */
export function texts(block: Block): Array<string> {
  return Block.allRows(block).map(Row.format);
}
