/** What a picture needs to know about rows and methods. */

import { Block } from "@handstroke/block";
import { Method } from "@handstroke/method";
import { Change, Row } from "@handstroke/row";
import { type MarkedRow, type Trace, tracesOf } from "./scene.ts";

/** The bells of every row of a block, the leftover too. */
export function bellsOf(block: Block): Array<Array<number>> {
  return Block.allRows(block).map(Row.bells);
}

/** The bells that are in the same place in all these rows. */
export function steadyBells(rows: ReadonlyArray<ReadonlyArray<number>>): Array<number> {
  return rows[0].filter((bell, place) => rows.every((row) => row[place] === bell));
}

/** The hunt bells of a method, but for any that never move. */
export function huntsOf(method: Method): Array<number> {
  const covers = steadyBells(bellsOf(Method.lead(method)));
  return Method.huntBells(method).filter((bell) => !covers.includes(bell));
}

/** The lines of the hunt bells that move, and of the bells chosen or else the heaviest that works. */
export function tracesThrough(
  rows: ReadonlyArray<MarkedRow>,
  hunts: ReadonlyArray<number>,
  chosen: ReadonlyArray<number> | undefined,
): Array<Trace> {
  const covers = steadyBells(rows.map(({ bells }) => bells));
  const moving = rows[0].bells.filter((bell) => !covers.includes(bell)).sort((a, b) => a - b);
  return tracesOf(
    moving.filter((bell) => hunts.includes(bell)),
    chosen ?? moving.filter((bell) => !hunts.includes(bell)).slice(-1),
  );
}

/**
 * The rows of a lead below which a rule goes, if it is rung in sixes as Stedman and Erin are: it
 * has no hunt bell, and bells join and leave the front three at every sixth change only.
 */
export function sixEndsOf(method: Method): Set<number> | undefined {
  const changes = Method.changes(method);
  const ends = changes.flatMap((change, at) =>
    Row.bells(Change.toRow(change)).slice(0, 3).some((from) => from > 2) ? [at] : []
  );
  const isInSixes = ends.length * 6 === changes.length && huntsOf(method).length === 0 &&
    ends.every((at, six) => at === ends[0] + 6 * six);
  return isInSixes ? new Set(ends) : undefined;
}

/** The rows of a lead below which a rule goes: the six ends, or else the lead end. */
export function rulesOf(method: Method): Set<number> {
  return sixEndsOf(method) ?? new Set([Method.leadLength(method) - 1]);
}

/** A change as it is written beside rows, where a dash would look like a bob. */
export function notationOf(change: Change): string {
  const text = Change.format(change);
  return text === "-" ? "x" : text;
}

/** What ringers say for the symbol of a call. */
export function callName(symbol: string): string {
  return symbol === "b" ? "Bob" : symbol === "s" ? "Single" : symbol;
}

/** A number of changes in words. */
export function changesText(length: number): string {
  return `${length} ${length === 1 ? "change" : "changes"}`;
}
