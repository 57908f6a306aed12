/** Reading the lines above and below a table: its title, its credits and its notes. */

import { notice, refuse, type Spot } from "../refusal.ts";
import { numberOf } from "../text/lexicon.ts";
import { isMethodLine, type Outline } from "../text/outline.ts";
import type { Line } from "../text/sheet.ts";
import { bareLength, titleOf } from "../text/title.ts";
import { methodLineOf } from "./method_notes.ts";
import { type Notes, passOver, say } from "./notes.ts";
import { givesOrder, isCredit } from "./remarks.ts";
import { sentencesOf } from "./sentences.ts";
import { PARTS, readSentence } from "./statements.ts";

const MAX_NOTES = 500;
/** What a program prints after a table. Nothing from there on is the composer's. */
const END_OF_NOTES = /^[\d,]+ changes? on \d+ bells?\b|^Blue Line$/;
const ASIDE = /^(?:#|Title:|Composed by|Score\b|Music\b)/;

function checkSize({ calls, methods, alterations, halves }: Notes, spot: Spot): void {
  if (Math.max(calls.length, methods.length, alterations.length, halves.size) <= MAX_NOTES) return;
  refuse(spot, `A table may have at most ${MAX_NOTES} each of calls, methods and alterations`);
}

/** The line that is the title: the nearest above the table with a length, or else with a stage. */
function titleLine(above: ReadonlyArray<Line>): Line | undefined {
  const titled = above.filter((line) => !methodLineOf(line) && titleOf(line));
  return titled.findLast((line) => titleOf(line)?.length !== undefined) ??
    (above.some(isMethodLine) ? undefined : titled.findLast(({ text }) => !isCredit(text)));
}

/** Takes a line that defines a method, with its notation or its number of bells. */
function readMethodLine(notes: Notes, line: Line): boolean {
  const method = methodLineOf(line);
  const isMethod = method !== undefined && (method.stage !== undefined || notes.title?.isSpliced ||
    notes.title?.name.startsWith(method.name) || titleOf({ ...line, text: method.name }));
  if (isMethod) notes.methods.push(method);
  checkSize(notes, line);
  return Boolean(isMethod);
}

/** Takes a line above the table, unless it has to be read as notes. */
function readLineAbove(notes: Notes, line: Line): boolean {
  const { text } = line;
  const { title, said } = notes;
  // A title that names no stage still gives the length.
  const counted = title || said.length ? undefined : /^(\d[\d,]{1,8}) \p{Lu}/u.exec(text)?.[1];
  const length = bareLength(text.replace(/^\((.*)\)$/, "$1")) ??
    (counted && !PARTS.test(text) ? numberOf(counted) : undefined);
  if (length !== undefined && !said.length) return say(notes, "length", line, length);
  const isPreamble = title !== undefined && line.line < title.line &&
    !givesOrder(text.split(" ")[0]) && !PARTS.test(text);
  if (!isPreamble && !ASIDE.test(text) && !isCredit(text)) return false;
  notes.composer ??= /^Composed by:? (.+)/.exec(text)?.[1];
  passOver(notes, line);
  return true;
}

function readLineBelow(notes: Notes, line: Line): boolean {
  const isAside = ASIDE.test(line.text) && !givesOrder(line.text);
  if (isAside) passOver(notes, line);
  return isAside;
}

/** Reads the words around a table. */
export function notesOf({ above, below, columns }: Outline): Notes {
  const heading = titleLine(above);
  const title = heading && titleOf(heading);
  const notes: Notes = {
    title,
    isNumbered: columns.every(({ text }) => /^\d/.test(text)),
    composer: undefined,
    said: {},
    methods: [],
    halves: new Map(),
    calls: [],
    definitions: new Map(),
    alterations: [],
    hasVariant: false,
    notices: [],
  };
  if (heading && title?.length !== undefined) say(notes, "length", heading, title.length);
  const end = below.findIndex(({ text }) => END_OF_NOTES.test(text));
  const regions = [
    [
      above.map((line) => line === heading ? { ...line, text: title?.tail ?? "" } : line),
      readLineAbove,
    ],
    [below.slice(0, end < 0 ? undefined : end), readLineBelow],
  ] as const;
  for (const [lines, readLine] of regions) {
    const left = lines.filter((line) =>
      line.text !== "" && !readMethodLine(notes, line) && !readLine(notes, line)
    );
    for (const sentence of sentencesOf(left)) {
      readSentence(notes, sentence);
      checkSize(notes, sentence);
    }
  }
  if (end >= 0) {
    notes.notices.push(notice("text", below[end].line, "passed over the rest", below.length - end));
  }
  return notes;
}
