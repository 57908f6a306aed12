/** The stored form of a library: sorted shelves of entries, which are parsed only when wanted. */

import { parseNotation } from "@handstroke/parse";
import type { Stage } from "@handstroke/row";
import { defineValue, guaranteed } from "@handstroke/row/internal";
import * as Equal from "effect/Equal";
import * as Hash from "effect/Hash";
import type { Library } from "../library.ts";
import type { Method } from "../method.ts";
import { makeMethod, stored } from "./stored_method.ts";
import { dependsOnSpace, keyOf } from "./titles.ts";

/** What is known of a method without reading its notation. */
export interface Entry {
  /** The title as it is compared. */
  readonly key: string;
  readonly title: string;
  readonly name: string;
  readonly stage: Stage;
  /** The method, or its notation just as `Method.notation` writes it. */
  source: Method | string;
}

/** Entries in the order of their keys. */
export interface Shelf {
  readonly length: number;
  at(index: number): Entry | undefined;
}

/** The entry for a method that has been parsed. */
export function entryOf(method: Method): Entry {
  const { title, name, stage } = stored(method);
  return { key: keyOf(title), title, name, stage, source: method };
}

/** The method of an entry. */
export function methodOf(entry: Entry): Method {
  if (typeof entry.source !== "string") return entry.source;
  return entry.source = makeMethod(
    entry.name,
    guaranteed(parseNotation(entry.source, entry.stage)),
  );
}

/** The notation of an entry. */
export function notationOf({ source }: Entry): string {
  return typeof source === "string" ? source : stored(source).notation;
}

/** The same text for two entries just when the Framework takes their titles to be the same. */
function identityOf({ key, name }: Entry): string {
  return dependsOnSpace(name) && name.includes(" ") ? `${key} ` : key;
}

function byKey(a: Entry, b: Entry): number {
  return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
}

/** A shelf of some entries. One that repeats both the title and the notation of another is dropped. */
export function shelfOf(entries: Array<Entry>): Shelf {
  const seen = new Set<string>();
  return entries.sort(byKey).filter((entry, at) => {
    if (entry.key !== entries[at - 1]?.key && entry.key !== entries[at + 1]?.key) return true;
    return seen.size < seen.add(`${identityOf(entry)}\t${entry.stage}\t${notationOf(entry)}`).size;
  });
}

function onShelf(shelf: Shelf, prefix: string): Array<Entry> {
  let low = 0;
  for (let high = shelf.length; low < high;) {
    const middle = (low + high) >> 1;
    if (shelf.at(middle)!.key < prefix) low = middle + 1;
    else high = middle;
  }
  const found: Array<Entry> = [];
  for (let entry; (entry = shelf.at(low++))?.key.startsWith(prefix);) found.push(entry);
  return found;
}

class StoredLibrary {
  /** A title on an earlier shelf hides the same title on later ones. */
  constructor(readonly shelves: ReadonlyArray<Shelf>) {}
}

/** The library of some shelves. */
export function makeLibrary(shelves: ReadonlyArray<Shelf>): Library {
  return new StoredLibrary(shelves) as unknown as Library;
}

/** Whether a value is a library. */
export function isStoredLibrary(value: unknown): value is Library {
  return value instanceof StoredLibrary;
}

/** The shelves of a library. */
export function shelvesOf(library: Library | StoredLibrary): ReadonlyArray<Shelf> {
  return (library as StoredLibrary).shelves;
}

/** The entries, in order, that are not hidden and whose keys start with `prefix`. */
export function entriesOf(library: Library | StoredLibrary, prefix = ""): Array<Entry> {
  const layers = shelvesOf(library).map((shelf) => onShelf(shelf, prefix));
  if (layers.length === 1) return layers[0];
  const owners = new Map<string, number>();
  return layers.flatMap((entries, layer) =>
    entries.filter((entry) => {
      const identity = identityOf(entry);
      if (!owners.has(identity)) owners.set(identity, layer);
      return owners.get(identity) === layer;
    })
  ).sort(byKey);
}

const methodsOf = (library: StoredLibrary) => entriesOf(library).map(methodOf);
const describe = (library: StoredLibrary) => `Library(${entriesOf(library).length} methods)`;

defineValue(StoredLibrary, {
  equals(a, b) {
    const [ours, theirs] = [methodsOf(a), methodsOf(b)];
    return ours.length === theirs.length &&
      ours.every((method, at) => Equal.equals(method, theirs[at]));
  },
  hash: (library) => Hash.array(entriesOf(library).map((entry) => entry.key)),
  toJSON: (library) => methodsOf(library).map((method) => method.toJSON()),
  toString: describe,
  inspect: describe,
});
