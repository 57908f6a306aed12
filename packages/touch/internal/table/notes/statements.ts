/** Reading one sentence of the words around a table. */

import { refuse } from "../refusal.ts";
import { MARKS, NUMBER, numberOf } from "../text/lexicon.ts";
import { type Alteration, alterationsOf } from "./alterations.ts";
import { callNoteOf, callsInProse, isGloss } from "./call_notes.ts";
import { listedMethods } from "./method_notes.ts";
import { type Notes, passOver, refuseNote, say } from "./notes.ts";
import { givesOrder, mayChangeCalling } from "./remarks.ts";
import type { Sentence } from "./sentences.ts";
import { readSettings } from "./settings.ts";
import { tellsOfRounds } from "./start_notes.ts";

/** The number of parts, as a total or as how often the first is repeated, and what follows it. */
export const PARTS = new RegExp(
  `^\\(?(?:in |an? |exact |ring )?(?:(?<total>${NUMBER})[- ]*parts?(?: composition| peal)?|` +
    `repeat(?:ed)?(?: (?<word>once|twice|thrice)| (?:x ?)?(?<more>${NUMBER})(?: more)?(?: times?)?)?|` +
    `(?:(?<before>once|twice|thrice)|(?<times>${NUMBER}) times) repeated)\\)?(?:$|[,:]? (?<rest>.+))`,
  "i",
);
const DEFINITION = new RegExp(
  `^\\(?([-\\w/${MARKS}]{1,7}?)\\)?(?: ?= ?|(?<=^\\(?[a-z]\\)?): |(?<=^\\([a-z]\\)) )(.+)$`,
);
const FOR_LENGTH = new RegExp(
  "(?:^|,? )(?:for|to (?:get|give|make|obtain)|(?:reduce|extend|shorten)(?:s|ed)? to|giv(?:es|ing)) " +
    "(?:an? )?(\\d{1,2},?\\d{3}|\\d{3})(?: changes)?(?:$|[,:]? (?!crus?\\b|runs|roll|little|lb|\\d+s))",
  "i",
);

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
  if (parts < 1 || (rest?.length ?? 0) > 1000) return false;
  say(notes, "parts", sentence, parts);
  if (rest === undefined) return true;
  const remainder = { ...sentence, text: rest.replace(/^(?:but|and) |^\((.*)\)$/, "$1") };
  // "Repeat, omitting ss" is about the repeat.
  const isRepeat = total === undefined && parts === 2;
  if (!(isRepeat && alter(notes, remainder, (part) => part === 2))) readSentence(notes, remainder);
  return true;
}

/** A note such as `For 5152, omit the bracketed calls` holds only if that is the length. */
function readVariant(notes: Notes, sentence: Sentence): boolean {
  const length = FOR_LENGTH.exec(sentence.text)?.[1];
  const stated = notes.said.length?.value;
  if (length === undefined || stated === undefined) return false;
  if (numberOf(length) === stated) {
    const text = sentence.text.replace(FOR_LENGTH, " ").trim();
    return alter(notes, { ...sentence, text }, () => true);
  }
  notes.hasVariant = true;
  passOver(notes, sentence, `: only the ${stated} is proved`);
  return true;
}

function maySplice({ title, methods }: Notes): boolean {
  return title?.isSpliced ?? methods.length !== 1;
}

function readDefinition(notes: Notes, sentence: Sentence): boolean {
  const [, name, text] = DEFINITION.exec(sentence.text.replace(/^\(?['"](.{1,3})['"]/, "$1")) ?? [];
  if (name === undefined) return false;
  if (isGloss(name, text)) return true;
  const half = /^(?:first|second) half[- ]lead of (.+)$/i.exec(text)?.[1];
  const call = callNoteOf(sentence, name, text, notes.isNumbered);
  if (half !== undefined) {
    const key = notes.methods.find(({ name }) => name === half)?.key;
    notes.halves.set(name, key ?? name.replace(/\d+$/, ""));
  } else if (call) notes.calls.push(call);
  else if (name.length > 3 || (maySplice(notes) && /^[A-Z][a-z]{2}/.test(text))) return false;
  else if (notes.definitions.has(name)) refuse(sentence, `${name} is defined twice`);
  else notes.definitions.set(name, { ...sentence, text });
  return true;
}

function readProse(notes: Notes, sentence: Sentence): boolean {
  const calls = callsInProse(sentence).slice(0, 2);
  notes.calls.push(...calls);
  return calls.length > 0;
}

/** Takes any methods that a sentence names, and tells whether it is only a list of them and of music. */
function readMethods(notes: Notes, sentence: Sentence): boolean {
  const text = sentence.text.replace(/\b[A-Z][a-z]?\d* ?= ?(?=\p{Lu})/gu, "");
  const listed = maySplice(notes) && !givesOrder(text) ? listedMethods(sentence) : [];
  for (const method of listed) notes.methods.push(method);
  const isList = listed.length > 1 || listed.some(({ rows, key }) => rows ?? key) ||
    (listed.length > 0 && /^(?:contains|methods?)\b/i.test(text));
  return isList && listed.length <= 500 &&
    !mayChangeCalling(listed.reduce((text, { name }) => text.replace(name, "method"), text));
}

/** Adds what a sentence says to the notes, or passes it over if it cannot change the calling. */
export function readSentence(notes: Notes, sentence: Sentence): void {
  const readers = [
    readVariant,
    readParts,
    readSettings,
    alter,
    readDefinition,
    readProse,
    readMethods,
  ];
  if (readers.some((read) => read(notes, sentence))) return;
  const { text } = sentence;
  if (!tellsOfRounds(text) && mayChangeCalling(text)) refuseNote(sentence, text);
  passOver(notes, sentence);
}
