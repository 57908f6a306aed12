/** Making the substitutions in a string. */

import { BELL_NAMES } from "@handstroke/row/internal";
import type { Position } from "../errors.ts";
import { exceeded, fail } from "./fault.ts";
import type { Machine } from "./machine.ts";
import { matches, type Pattern } from "./pattern.ts";
import type { Part, Template, Text } from "./syntax.ts";

const MAX_STRING = 2 ** 20;
const MASKED = { text: "", endsLine: true, stops: false };

/** Two strings as one. */
export function joined(left: string, right: string, at: Position): string {
  if (left.length + right.length > MAX_STRING) exceeded(at, "bytes", MAX_STRING, "string");
  return left + right;
}

/** Whether the latest row matches a pattern. */
export function isMatch(
  { log }: Machine,
  pattern: Pattern,
  at: Position,
  named?: Array<boolean>,
): boolean {
  if (pattern.stage > log.stage) {
    fail(at, `The pattern is for ${pattern.stage} bells, but the touch is on ${log.stage}`);
  }
  return matches(pattern, log.bytes, log.length * log.stage, named);
}

function rowText(machine: Machine, at: Position): string | undefined {
  const { bytes, stage, length } = machine.log;
  const { mask } = machine.statement.settings;
  const hidden: Array<boolean> = [];
  if (mask && !isMatch(machine, mask, at, hidden)) return undefined;
  const codes: Array<number> = [];
  for (let place = 0; place < stage; place++) {
    if (!hidden[place]) codes.push(BELL_NAMES.charCodeAt(bytes[length * stage + place]));
  }
  return String.fromCharCode(...codes);
}

function partText(machine: Machine, part: Part, at: Position, depth: number): string | undefined {
  if (typeof part === "string") return part;
  switch (part.kind) {
    case "@":
      return rowText(machine, at);
    case "#":
      return String(machine.log.length);
    case "$":
      return String(machine.log.duplicates);
    case "name":
      return machine.substitute(part, depth + 1);
  }
}

/** What a string prints now. One with a row that the mask rejects is only an empty line. */
export function printed(
  machine: Machine,
  { parts, endsLine, stops, at }: Template,
  depth: number,
): Text & { readonly stops: boolean } {
  let text = "";
  for (const part of parts) {
    const piece = partText(machine, part, at, depth);
    machine.meter.spend(1, at);
    if (piece === undefined) return MASKED;
    machine.meter.spendOn(piece, at);
    text = joined(text, piece, at);
  }
  return { text, endsLine, stops };
}
