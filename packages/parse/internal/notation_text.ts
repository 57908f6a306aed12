/** Reading a sequence of changes: its parts, their marks, and the lead ends that dialects imply. */

import type { Change, Stage } from "@handstroke/row";
import { Fault, readChange } from "./change_text.ts";
import { codedLeadEnd, contradictionOf } from "./lead_end_code.ts";
import { backwards } from "./rotations.ts";

interface Part {
  readonly offset: number;
  readonly mark: string;
  readonly changes: Array<Change>;
}

const CROSSES = "-xX×‐‑‒–—−";
// A cross, a mark, a comma, or the places of one change. Dots and spaces only separate.
const TOKEN = new RegExp(`[${CROSSES}&+,]|[^${CROSSES}&+,.\\s]+`, "g");
// MicroSIRIL's lead head code, or the places of the lead end and then z.
const CODE = /^\s*(?:([a-hj-mp-s])(?:\d{1,2}|x)?|(-|[0-9a-y]{0,33})z)\s+(?=([&+]))/i;
const LEAD_END = /l[eh][\s:=]*(?=[^\s:=])|(?<=\s)l\s*(?=\d)/i;
// From 22 bells, L is also a place.
const LEAD_END_WHEN_L_IS_A_PLACE = /(?<=\s)(?:l[eh][\s:=]*(?=[^\s:=])|l(?=\d))/i;

// Methods use a few hundred different changes between them, so each is read once.
const known: Array<Map<string, Change> | undefined> = [];
const MAX_KNOWN = 4096;
// A part takes a hundred times the memory of its text.
const MAX_PARTS = 100_000;

function changeAt(text: string, offset: number, stage: Stage): Change | Fault {
  const changes = known[stage] ??= new Map();
  const change = changes.get(text) ?? readChange(text, stage);
  if (change instanceof Fault) return new Fault(offset + change.offset, change.reason);
  // A longer key could be a slice that keeps the whole of its source alive.
  if (changes.size < MAX_KNOWN && text.length < 13) changes.set(text, change);
  return change;
}

/** Adds the parts of `text`, which starts at `base`, to `parts`. */
function readParts(
  text: string,
  base: number,
  stage: Stage,
  parts: Array<Part>,
): Fault | undefined {
  let part: Part | undefined;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match !== null; match = TOKEN.exec(text)) {
    const token = match[0];
    const offset = base + match.index;
    if (parts.length > MAX_PARTS) return new Fault(offset, "There are more than 100,000 parts");
    if (token === ",") {
      if (part === undefined) return new Fault(offset, "There are no changes before the comma");
      part = undefined;
    } else if (token === "&" || token === "+") {
      parts.push(part = { offset, mark: token, changes: [] });
    } else {
      const change = changeAt(CROSSES.includes(token) ? "" : token, offset, stage);
      if (change instanceof Fault) return change;
      if (part === undefined) parts.push(part = { offset, mark: "", changes: [] });
      part.changes.push(change);
    }
  }
}

/** The changes that `text` writes in any of the dialects. */
export function readNotation(text: string, stage: Stage): Array<Change> | Fault {
  const code = CODE.exec(text);
  const start = code?.[0].length ?? 0;
  const body = text.slice(start);
  const leadEnd = (stage < 22 ? LEAD_END : LEAD_END_WHEN_L_IS_A_PLACE).exec(body);
  const parts: Array<Part> = [];
  const fault = readParts(body.slice(0, leadEnd?.index), start, stage, parts);
  if (fault) return fault;
  if (parts.length === 0) return new Fault(0, "There are no changes in the place notation");
  if (leadEnd) {
    const from = leadEnd.index + leadEnd[0].length;
    const count = parts.length;
    const fault = readParts(body.slice(from), start + from, stage, parts);
    if (fault) return fault;
    if (parts.length !== count + 1 || parts[count].changes.length !== 1) {
      return new Fault(start + from, "The lead end must be one change");
    }
  }
  const changes = joinParts(parts, leadEnd !== null || body.includes(","));
  if (code === null || changes instanceof Fault) return changes;
  const places = codedLeadEnd(code, changes);
  if (places !== undefined) {
    if (parts.length > 1) {
      return new Fault(parts[1].offset, "The code has already given the lead end");
    }
    const change = changeAt(places, text.search(/\S/), stage);
    if (change instanceof Fault) return change;
    changes.push(change);
  }
  const contradiction = contradictionOf(code, changes);
  return contradiction === undefined ? changes : new Fault(text.search(/\S/), contradiction);
}

function joinParts(parts: Array<Part>, hasComma: boolean): Array<Change> | Fault {
  const isMarked = parts.some((part) => part.mark !== "");
  const all: Array<Change> = [];
  for (const [index, { offset, mark, changes }] of parts.entries()) {
    if (changes.length === 0) return new Fault(offset, `There are no changes after ${mark}`);
    if (isMarked && mark === "" && changes.length > 1) {
      const which = ["the first part", "the second part"][index] ?? `part ${index + 1}`;
      return new Fault(offset, `The notation is ambiguous: mark ${which} & or +`);
    }
    for (const change of changes) all.push(change);
    if (mark === "&" || (mark === "" && hasComma)) {
      for (const change of backwards(changes.slice(0, -1))) all.push(change);
    }
  }
  return all;
}
