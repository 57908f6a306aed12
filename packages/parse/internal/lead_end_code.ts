/** The lead end that a MicroSIRIL code stands for. */

import { Change, Row, type Stage } from "@handstroke/row";
import { indexAt } from "@handstroke/row/internal";
import { codeFor } from "./lead_head_code.ts";
import { Fault, readChange } from "./change_text.ts";

/** The row to which some changes, and then the changes of some places, take rounds. */
function rowAfter(changes: ReadonlyArray<Change>, stage: Stage, ...places: Array<string>): Row {
  const more = places.map((text) => readChange(text, stage)).filter((change): change is Change =>
    !(change instanceof Fault)
  );
  return [...changes, ...more].reduce(
    (row, change) => Row.unsafeMul(row, Change.toRow(change)),
    Row.rounds(stage),
  );
}

/**
 * The places of the lead end that a code adds to the changes after it, if it adds one. A code that
 * ends in z spells them out. A letter stands for a lead head: one of Plain Bob's is reached by the
 * letter's own lead end, and for one of Grandsire's the notation is whole, or wants second's place.
 */
export function codedLeadEnd(
  [, letter, places, mark]: RegExpExecArray,
  changes: ReadonlyArray<Change>,
): string | undefined {
  if (/^[-x]$/i.test(places ?? "")) return "";
  if (letter === undefined) return places === "" && mark === "+" ? undefined : places;
  const { stage } = changes[0];
  const usual = /[a-fpq]/i.test(letter) ? "2" : "1";
  // Plain Bob's first lead head is its lead end, 132546…, followed by second's place.
  const plainBob = Row.closure(rowAfter([], stage, "1", "2"));
  const leadHead = rowAfter(changes, stage, usual);
  if (plainBob.some((row) => Row.Equivalence(row, leadHead))) return usual;
  if (mark === "+") return undefined;
  const other = rowAfter(changes, stage, "2");
  return stage > 2 && indexAt(other, 0) === 0 && indexAt(other, 1) === 1 ? "2" : usual;
}

/** How a lead contradicts the letter of its code, if it does. One of the two has a slip in it. */
export function contradictionOf(
  [whole, letter]: RegExpExecArray,
  lead: ReadonlyArray<Change>,
): string | undefined {
  if (letter === undefined) return undefined;
  const given = whole.trim().toLowerCase().replace(/x$/, "");
  const head = rowAfter(lead, lead[0].stage);
  const code = codeFor(lead, head);
  if (code === given) return undefined;
  const actual = code === undefined ? `${head}, which has no code` : `${code} (${head})`;
  return `The lead head code is given as "${given}", but the notation gives ${actual}`;
}
