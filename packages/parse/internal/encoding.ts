/** Telling how bytes encode text, and decoding them. */

import type { LimitExceeded } from "@handstroke/row";
import { limitExceeded, makeError, MAX_BYTES } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { NotText } from "../errors.ts";

/** The encodings that are recognised. Windows-1252 is a guess, made when nothing else fits. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | "windows-1252";

/** Text as bytes in which ASCII stands for itself, without a byte-order mark or a DOS end mark. */
export interface NarrowText {
  readonly bytes: Uint8Array;
  /** The encoding of the input. Unless it is Windows-1252, `bytes` is now UTF-8. */
  readonly encoding: Encoding;
}

const MARKS: ReadonlyArray<readonly [Encoding, ReadonlyArray<number>]> = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const DOCUMENTS: ReadonlyArray<readonly [string, string]> = [
  ["PK\x03\x04", "a zip archive, such as a spreadsheet or a word processor saves"],
  ["\xd0\xcf\x11\xe0", "a spreadsheet or word processor file"],
  ["%PDF-", "a PDF"],
  ["{\\rtf", "rich text"],
];
// Some runtimes decode these 32 bytes as Latin-1's control characters.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE = 4096;
const CHUNK = 8192;

function notText(what: string): Either.Either<never, NotText> {
  return Either.left(
    makeError({ _tag: "NotText", message: `The input is not plain text: it is ${what}` }),
  );
}

function inChunks<T extends Uint8Array | Uint32Array>(
  units: T,
  decode: (chunk: T) => string,
): string {
  let text = "";
  for (let at = 0; at < units.length; at += CHUNK) {
    text += decode(units.subarray(at, at + CHUNK) as T);
  }
  return text;
}

/** UTF-16 without a mark has a zero in every other byte, wherever the text is ASCII. */
function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[0];
  const size = Math.min(bytes.length, SAMPLE);
  const zeros = [0, 0];
  for (let at = 0; at < size; at++) if (bytes[at] === 0) zeros[at & 1]++;
  if (zeros[1] > size / 4 && zeros[0] < size / 20) return "utf-16le";
  return zeros[0] > size / 4 && zeros[1] < size / 20 ? "utf-16be" : undefined;
}

/** Throws if the bytes are not in the encoding. */
function decodeWide(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding.startsWith("utf-16")) {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = new Uint32Array(Math.ceil(bytes.length / 4))
    .map((_, at) => view.getUint32(at * 4, encoding === "utf-32le"));
  return inChunks(points, (chunk) => String.fromCodePoint(...chunk));
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += 1 << 16) {
      decoder.decode(bytes.subarray(at, at + (1 << 16)), { stream: true });
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

function isBinary(bytes: Uint8Array): boolean {
  const size = Math.min(bytes.length, SAMPLE);
  let controls = 0;
  for (let at = 0; at < size; at++) {
    if (bytes[at] < 32 && (bytes[at] < 9 || bytes[at] > 13) && bytes[at] !== 27) controls++;
  }
  return controls > size / 20 || bytes.includes(0);
}

/** Text in any common encoding, as narrow bytes. */
export function narrowText(
  input: string | Uint8Array,
): Either.Either<NarrowText, NotText | LimitExceeded> {
  if (input.length > MAX_BYTES) return Either.left(limitExceeded("bytes"));
  const wide = typeof input === "string" ? undefined : wideEncoding(input);
  try {
    if (wide && typeof input !== "string") input = decodeWide(input, wide);
  } catch {
    return notText(`damaged or cut short, if it is ${wide?.toUpperCase()}`);
  }
  let bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  let end = bytes.length;
  while (bytes[end - 1] === 0x1a) end--;
  bytes = bytes.subarray(0, end);
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const document = DOCUMENTS.find(([start]) => head.startsWith(start));
  if (document) return notText(document[1]);
  if (isBinary(bytes)) return notText("binary");
  const encoding = wide ?? (typeof input === "string" || isUtf8(bytes) ? "utf-8" : "windows-1252");
  return Either.right({ bytes, encoding });
}

let utf8: TextDecoder | undefined;

/** The text of the bytes from `start` up to `end`. */
export function sliceText({ bytes, encoding }: NarrowText, start: number, end: number): string {
  const slice = bytes.subarray(start, end);
  if (encoding !== "windows-1252") return (utf8 ??= new TextDecoder()).decode(slice);
  return inChunks(
    slice,
    (chunk) =>
      String.fromCharCode(...chunk).replace(
        /[\x80-\x9f]/g,
        (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80],
      ),
  );
}
