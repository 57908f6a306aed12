/** Finding the method that a ringer means by a title. */

import { Stage } from "@handstroke/row";
import { makeError, quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { FindError, Library } from "../library.ts";
import type { Method } from "../method.ts";
import { nearestTitles } from "./nearest.ts";
import { entriesOf, type Entry, methodOf, notationOf } from "./shelves.ts";
import { dependsOnSpace, keyOf, MAX_TITLE, wordsOf } from "./titles.ts";

const MAX_LISTED = 8;

/** What each word that can stand for a class comes to in a key. */
const CLASS_WORDS = new Map([
  ..."jump differential little treble place bob surprise delight alliance".split(" ")
    .map((word) => [word, word] as const),
  ...Object.entries({
    s: "surprise",
    d: "delight",
    a: "alliance",
    b: "bob",
    p: "place",
    j: "jump",
    l: "little",
    t: "treble",
    tb: "treblebob",
    tp: "trebleplace",
    lb: "littlebob",
    ls: "littlesurprise",
    diff: "differential",
  }),
]);

/** One way to divide what was typed. A part that was left out is empty or undefined. */
interface Reading {
  readonly name: ReadonlyArray<string>;
  readonly descriptor: string;
  readonly stage: Stage | undefined;
}

function readingsOf(words: ReadonlyArray<string>): Array<Reading> {
  const readings: Array<Reading> = [];
  for (let size = 0; size <= Math.min(2, words.length - 1); size++) {
    const stageName = words.slice(words.length - size).join("");
    const stage = stageName === "max" ? 12 : Either.getOrUndefined(Stage.fromName(stageName));
    if (size > 0 && stage === undefined) continue;
    const rest = words.slice(0, words.length - size);
    // Ringers say Bob Major for Plain Bob Major.
    const name = rest.length === 1 && /^(?:bob|pb)$/.test(rest[0]) ? ["plain", "bob"] : rest;
    for (let descriptor = "";; descriptor = CLASS_WORDS.get(name.pop()!) + descriptor) {
      readings.push({ name: [...name], descriptor, stage });
      if (!CLASS_WORDS.has(name.at(-1) ?? "")) break;
    }
  }
  return readings;
}

function isSpacedAs(entry: Entry, words: ReadonlyArray<string>): boolean {
  return !dependsOnSpace(entry.name) ||
    entry.name.includes(" ") === dependsOnSpace(`${words[0]} ${words[1]}`);
}

function fitting(library: Library, { name, descriptor, stage }: Reading): Array<Entry> {
  const nameKey = name.join("");
  const prefix = nameKey + descriptor;
  return entriesOf(library, prefix).filter((entry) =>
    (stage === undefined || entry.stage === stage) && keyOf(entry.name) === nameKey &&
    (descriptor === "" || entry.key === prefix + keyOf(Stage.name(entry.stage))) &&
    isSpacedAs(entry, name)
  );
}

/** The entries that have this very title. */
export function withTitle(library: Library, title: string): Array<Entry> {
  const words = title.length > MAX_TITLE ? [] : wordsOf(title);
  const key = words.join("");
  if (key === "") return [];
  return entriesOf(library, key).filter((entry) => entry.key === key && isSpacedAs(entry, words));
}

function candidatesFor(library: Library, title: string): Array<Entry> {
  const words = wordsOf(title);
  const exact = withTitle(library, title);
  if (exact.some((entry) => wordsOf(entry.title).join() === words.join())) return exact;
  // Without its spaces, "Well S Major" is also the title "Wells Major", so both must be weighed.
  const readings = readingsOf(words).filter(({ descriptor, stage }) =>
    exact.length === 0 || (descriptor !== "" && stage !== undefined)
  );
  return [...new Set([...exact, ...readings.flatMap((reading) => fitting(library, reading))])];
}

function listed(items: ReadonlyArray<string>): string {
  const more = items.length - MAX_LISTED;
  const shown = more > 1 ? [...items.slice(0, MAX_LISTED), `${more} others`] : items;
  return shown.length === 1 ? shown[0] : `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}`;
}

/** The one method that a title or a short form stands for. */
export function lookUp(library: Library, title: string): Either.Either<Method, FindError> {
  const isTitle = typeof title === "string" && title.length <= MAX_TITLE && keyOf(title) !== "";
  const found = isTitle ? candidatesFor(library, title).sort((a, b) => a.stage - b.stage) : [];
  if (found.length === 1) return Either.right(methodOf(found[0]));
  if (found.length === 0) {
    const nearest = isTitle ? nearestTitles(entriesOf(library), wordsOf(title)) : [];
    const offer = nearest.length > 0 ? `: the nearest is ${listed(nearest)}` : "";
    const message = `No method is called ${quote(title)}${offer}`;
    return Either.left(makeError({ _tag: "UnknownMethod", title, nearest, message }));
  }
  const candidates = found.map((entry) => entry.title);
  const described = new Set(candidates).size === found.length
    ? candidates
    : found.map((entry) => `${entry.title} (${notationOf(entry)})`);
  const message = `The title ${quote(title)} could mean ${listed(described)}`;
  return Either.left(makeError({ _tag: "AmbiguousMethod", title, candidates, message }));
}
