/** What the words above and below a table say. */

import { quote } from "@handstroke/row/internal";
import type { CallStyle } from "../../../composition.ts";
import { type Alteration, alterationsOf } from "./alterations.ts";
import { type CallNote, callNoteOf, isGloss } from "./call_notes.ts";
import { MARKS, NUMBER, numberOf } from "../text/lexicon.ts";
import { listedMethods, methodLineOf, type MethodNote } from "./method_notes.ts";
import { isMethodLine, type Outline } from "../text/outline.ts";
import { notice, refuse, type Spot, type TableNotice } from "../refusal.ts";
import { givesOrder, isCredit, mayChangeCalling } from "./remarks.ts";
import { type Sentence, sentencesOf } from "./sentences.ts";
import type { Line } from "../text/sheet.ts";
import { type Start, startOf, tellsOfRounds } from "./start_notes.ts";
import { bareLength, type Title, titleOf } from "../text/title.ts";

/** What a note says, and the note. */
export interface Said<A> extends Sentence {
  readonly value: A;
}

/** The settings that a note can give, each once. */
export interface Settings {
  readonly length: number;
  readonly parts: number;
  readonly callStyle: CallStyle;
  /** The place of the bob, for `Sixth place calls`. */
  readonly bobPlace: number;
  readonly start: Start;
  readonly isAtBackstroke: boolean;
  readonly startRow: string;
  readonly endRow: string;
  /** Whether the touch is said to stop at its length, wherever that is. */
  readonly isCutShort: boolean;
  readonly observation: number;
  readonly bells: number;
  readonly division: number;
}

/** All that the words around a table say. */
export interface Notes {
  title: Title | undefined;
  composer: string | undefined;
  readonly said: { -readonly [K in keyof Settings]?: Said<Settings[K]> };
  readonly methods: Array<MethodNote>;
  /** The key of a method for each key that stands for half a lead of it. */
  readonly halves: Map<string, string>;
  readonly calls: Array<CallNote>;
  /** Cells, turning courses and blocks, by name. */
  readonly definitions: Map<string, Sentence>;
  readonly alterations: Array<Alteration>;
  /** Whether a note gives another length, which may explain brackets and stars. */
  hasVariant: boolean;
  readonly notices: Array<TableNotice>;
}

const MAX_NOTICES = 100;
const MAX_NOTES = 500;
/** What a program prints after a table. Nothing from there on is the composer's. */
const END_OF_NOTES = /^[\d,]+ changes? on \d+ bells?\b|^Blue Line$/;
const PARTS = new RegExp(
  `^\\(?(?:in |an? |exact |ring )?(?:(?<total>${NUMBER})[- ]*parts?|repeat(?:ed)?(?: (?<word>once|twice|thrice)| (?:x ?)?(?<more>${NUMBER})(?: more)?(?: times?)?)?|` +
    `(?:(?<before>once|twice|thrice)|(?<times>${NUMBER}) times) repeated)\\)?(?:$|[,:]? (?<rest>.+))`,
  "i",
);
const DEFINITION = new RegExp(
  `^\\(?([-\\w/${MARKS}]{1,7}?)\\)?(?: ?= ?|(?<=^\\(?[a-z]\\)?): |(?<=^\\([a-z]\\)) )(.+)$`,
);

function say<K extends keyof Settings>(
  { said }: Notes,
  key: K,
  sentence: Sentence,
  value: Settings[K],
): true {
  const earlier = said[key];
  if (earlier && JSON.stringify(earlier.value) !== JSON.stringify(value)) {
    refuse(sentence, `${quote(sentence.text)} disagrees with line ${earlier.line}`);
  }
  const { text, line, column } = sentence;
  Object.assign(said, { [key]: { text, line, column, value } });
  return true;
}

function passOver({ notices }: Notes, { line, text }: Sentence, why = ""): void {
  if (notices.length < MAX_NOTICES) {
    notices.push(notice("text", line, `passed over ${quote(text)}${why}`));
  }
}

function alter(notes: Notes, sentence: Sentence, otherwise?: Alteration["isMadeIn"]): boolean {
  const alterations = alterationsOf(sentence, otherwise);
  notes.alterations.push(...alterations);
  return alterations.length > 0;
}

function readParts(notes: Notes, sentence: Sentence): boolean {
  const match = PARTS.exec(sentence.text);
  if (match === null) return false;
  const { total, word, more, before, times, rest } = match.groups ?? {};
  const inWords = ["once", "twice", "thrice"].indexOf((word ?? before ?? "once").toLowerCase()) + 1;
  const parts = total ? numberOf(total) : 1 + (more ?? times ? numberOf(more ?? times) : inWords);
  if (parts < 1) return false;
  say(notes, "parts", sentence, parts);
  if (rest === undefined) return true;
  const remainder = { ...sentence, text: rest.replace(/^(?:but|and) |^\((.*)\)$/, "$1") };
  // "Repeat, omitting ss" is about the repeat.
  const isRepeat = total === undefined && parts === 2;
  if (!(isRepeat && alter(notes, remainder, (part) => part === 2))) readSentence(notes, remainder);
  return true;
}

function readSetting(notes: Notes, sentence: Sentence): boolean {
  const { text } = sentence;
  const found = (pattern: string) =>
    new RegExp(`^(?:${pattern})$`, "i").exec(text)?.slice(1).find(Boolean);
  const style = found("(?:use |with |all )?(near|far) (?:calls|bobs(?: and singles)?)");
  if (style) return say(notes, "callStyle", sentence, /far/i.test(style) ? "far" : "near");
  const place = found(
    `(?:use |with |all )?(${NUMBER})'?s?[- ]place (?:calls|bobs)(?: throughout)?`,
  );
  if (place) return say(notes, "bobPlace", sentence, numberOf(place));
  const bell = found(
    `(?:the )?(${NUMBER}) (?:is |as )?(?:the )?obs(?:ervation)?(?: bell)?|obs(?:ervation)?(?: bell)?(?::| is| =)? (?:the )?(${NUMBER})|called from the (${NUMBER})`,
  );
  if (bell) return say(notes, "observation", sentence, numberOf(bell));
  const bells = found("rung on (\\d+) bells");
  if (bells) return say(notes, "bells", sentence, Number(bells));
  const division = found("called every (\\d+) changes?");
  if (division) return say(notes, "division", sentence, Number(division));
  const startRow = found("start (?:from|at) (\\w*\\d\\w*)");
  if (startRow && !/[a-z]/.test(startRow)) return say(notes, "startRow", sentence, startRow);
  const endRow = found("(?:finish|end) (?:at|in) (\\w*\\d\\w*)");
  if (endRow && !/[a-z]/.test(endRow)) return say(notes, "endRow", sentence, endRow);
  const stop = found("stop after ([\\d,]+) changes?");
  if (stop) {
    return say(notes, "length", sentence, numberOf(stop)) &&
      say(notes, "isCutShort", sentence, true);
  }
  const { isAtBackstroke, ...start } = startOf(text) ?? {};
  if (isAtBackstroke !== undefined) say(notes, "isAtBackstroke", sentence, isAtBackstroke);
  return Object.keys(start).length > 0
    ? say(notes, "start", sentence, start)
    : isAtBackstroke !== undefined;
}

/** A note such as `For 5152, omit the bracketed calls` holds only if that is the length. */
function readVariant(notes: Notes, sentence: Sentence): boolean {
  const pattern =
    /(?:^|,? )(?:for|to (?:get|give|make|obtain)|(?:reduces?|extends?|shortens?) to|giv(?:es|ing)) (?:an? )?(\d,?\d{3}|\d{2},?\d{3}|\d{3})(?: changes)?(?:$|[,:]? )/i;
  const length = pattern.exec(sentence.text)?.[1];
  const stated = notes.said.length?.value;
  if (length === undefined || stated === undefined) return false;
  if (numberOf(length) !== stated) {
    notes.hasVariant = true;
    passOver(notes, sentence, `: only the ${stated} is proved`);
    return true;
  }
  const text = sentence.text.replace(pattern, " ").trim();
  return alter(notes, { ...sentence, text }, () => true);
}

function readDefinition(notes: Notes, sentence: Sentence, isNumbered: boolean): boolean {
  const [, name, text] = DEFINITION.exec(sentence.text.replace(/^\(?['"](.{1,3})['"]/, "$1")) ?? [];
  if (name === undefined) return false;
  const half = /^(?:first|second) half[- ]lead of (.+)$/i.exec(text)?.[1];
  if (half !== undefined) {
    const key = notes.methods.find(({ name }) => name === half)?.key ?? name.replace(/\d+$/, "");
    return notes.halves.set(name, key).size > 0;
  }
  if (isGloss(name, text)) return true;
  const call = callNoteOf(sentence, name, text, isNumbered);
  if (call) return notes.calls.push(call) > 0;
  if (name.length > 3 || (isSpliced(notes) && /^[A-Z][a-z]{2}/.test(text))) return false;
  if (notes.definitions.has(name)) refuse(sentence, `${name} is defined twice`);
  notes.definitions.set(name, { ...sentence, text });
  return true;
}

function isSpliced({ title, methods }: Notes): boolean {
  return title?.isSpliced ?? methods.length !== 1;
}

function readSentence(notes: Notes, sentence: Sentence, isNumbered = false): void {
  if (readVariant(notes, sentence) || readParts(notes, sentence) || readSetting(notes, sentence)) {
    return;
  }
  if (alter(notes, sentence) || readDefinition(notes, sentence, isNumbered)) return;
  const listed = isSpliced(notes) ? listedMethods(sentence) : [];
  const isList = listed.some(({ rows, key }) => rows ?? key) ||
    /^(?:contains|methods?)\b/i.test(sentence.text) ||
    listed.length > 1;
  for (const method of listed) notes.methods.push(method);
  checkSize(notes, sentence);
  const rest = isList
    ? listed.reduce((text, { name }) => text.replace(name, "method"), sentence.text).replace(
      /\w ?= ?method/g,
      "",
    )
    : sentence.text;
  if (!tellsOfRounds(rest) && mayChangeCalling(rest)) {
    refuse(
      sentence,
      `The note ${quote(sentence.text)} may change the calling, and is not understood`,
    );
  }
  if (!isList || listed.length === 0) passOver(notes, sentence);
}

function checkSize({ calls, methods, alterations, halves }: Notes, spot: Spot): void {
  if (Math.max(calls.length, methods.length, alterations.length, halves.size) <= MAX_NOTES) return;
  refuse(spot, `There are too many notes: the limit is ${MAX_NOTES} each of calls, methods and alterations`);
}

/** The line that is the title: the nearest above the table with a length, or else with a stage. */
function titleLine(above: ReadonlyArray<Line>): Line | undefined {
  const titled = above.filter((line) =>
    !methodLineOf(line) && titleOf(line) && (!isCredit(line.text) || titleOf(line)?.length)
  );
  return titled.findLast((line) => titleOf(line)?.length !== undefined) ??
    (above.some(isMethodLine) ? undefined : titled.at(-1));
}

/** Reads the words around a table. `isNumbered` tells whether its calls go by numbers. */
export function notesOf({ above, below }: Outline, isNumbered: boolean): Notes {
  const heading = titleLine(above);
  const title = heading && titleOf(heading);
  const notes: Notes = {
    title,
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
  const lines: Array<Line> = [];
  for (const line of [...above, ...end < 0 ? below : below.slice(0, end)]) {
    const isAbove = above.length > 0 && line.line <= above[above.length - 1].line &&
      (below.length === 0 || line.line < below[0].line || line.column < below[0].column);
    const text = line === heading ? title?.tail ?? "" : line.text;
    const method = methodLineOf({ ...line, text });
    const length = isAbove ? bareLength(text) : undefined;
    const isPreamble = heading !== undefined && line.line < heading.line;
    if (text === "") continue;
    if (
      method &&
      (method.stage ?? titleOf({ ...line, text: method.name }) ??
        title?.name.startsWith(method.name) ?? 0)
    ) {
      notes.methods.push(method);
      checkSize(notes, line);
    } else if (length !== undefined && !notes.said.length) say(notes, "length", line, length);
    else if (isPreamble && !(givesOrder(text.split(" ")[0]) || PARTS.test(text))) {
      passOver(notes, line);
    } else if (
      /^(?:#|Title:|Composed by|Score\b|Music\b)/.test(text) && (isAbove || !givesOrder(text))
    ) {
      notes.composer ??= /^Composed by:? (.+)/.exec(text)?.[1];
      passOver(notes, { ...line, text });
    } else if (isAbove && isCredit(text)) passOver(notes, { ...line, text });
    else lines.push({ ...line, text, isApart: line.isApart || line === below[0] });
  }
  for (const sentence of sentencesOf(lines)) {
    readSentence(notes, sentence, isNumbered);
    checkSize(notes, sentence);
  }
  if (end >= 0) {
    const { line } = below[end];
    notes.notices.push(notice("text", line, "passed over the rest", below.length - end));
  }
  return notes;
}
