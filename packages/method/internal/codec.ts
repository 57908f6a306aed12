/**
 * A library as bytes, from which one method can be found without parsing the others. A header
 * gives the version and a checksum. Each line after it is an entry, in the order of the keys.
 */

import type { Stage } from "@handstroke/row";
import { makeError } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { InvalidLibrary } from "../errors.ts";
import type { Library } from "../library.ts";
import { entriesOf, type Entry, makeLibrary, notationOf } from "./shelves.ts";

const VERSION = 1;
const HEADER = /^handstroke-library (\d+)(?: ([0-9a-f]{8})\n)?/;

/** Makes an `InvalidLibrary`. */
export function invalidLibrary(message: string): InvalidLibrary {
  return makeError({ _tag: "InvalidLibrary", message });
}

/** The 32-bit FNV-1a hash. */
function checksum(bytes: Uint8Array): string {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** The bytes of a library. */
export function encode(library: Library): Uint8Array<ArrayBuffer> {
  const lines = entriesOf(library).map((entry) =>
    `${entry.key}\t${entry.title}\t${entry.name}\t${entry.stage}\t${notationOf(entry)}\n`
  );
  const encoder = new TextEncoder();
  const header = (sum: string) => `handstroke-library ${VERSION} ${sum}\n`;
  const blank = header("00000000");
  const bytes = encoder.encode(blank + lines.join(""));
  encoder.encodeInto(header(checksum(bytes.subarray(blank.length))), bytes);
  return bytes;
}

/** Whether some bytes start as `encode` starts them, in any version. */
export function isEncoded(bytes: Uint8Array): boolean {
  return headerOf(bytes) !== null;
}

function headerOf(bytes: Uint8Array): RegExpExecArray | null {
  return HEADER.exec(String.fromCharCode(...bytes.subarray(0, 40)));
}

/** The library that `encode` wrote. */
export function decode(bytes: Uint8Array): Either.Either<Library, InvalidLibrary> {
  const fail = (message: string) => Either.left(invalidLibrary(message));
  const [header, version, sum] = headerOf(bytes) ?? [];
  if (header === undefined) return fail("This is not a library that Handstroke has saved");
  if (Number(version) !== VERSION) {
    return fail(
      `The library was saved in format ${version}, and this release reads format ${VERSION}`,
    );
  }
  const body = bytes.subarray(header.length);
  if (checksum(body) !== sum) return fail("The saved library is damaged or cut short");
  const lines = new TextDecoder().decode(body).split("\n").slice(0, -1);
  const entries = new Array<Entry | undefined>(lines.length);
  const parse = (line: string): Entry => {
    const [key, title, name, stage, source] = line.split("\t");
    return { key, title, name, stage: Number(stage) as Stage, source };
  };
  return Either.right(makeLibrary([{
    length: lines.length,
    at: (index) => index < lines.length ? entries[index] ??= parse(lines[index]) : undefined,
  }]));
}
