/**
 * The one library file in a zip archive. The directory is read here because fflate's own reader
 * neither checks the CRC nor stops when a file outgrows the size that it declared.
 */

import type { LimitExceeded } from "@handstroke/row";
import { limitExceeded, MAX_BYTES, quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { Inflate } from "fflate";
import type { InvalidLibrary } from "../errors.ts";
import { invalidLibrary } from "./codec.ts";

/** Deflate expands about a thousand times at most, so this bounds what one step can produce. */
const STEP = 1 << 16;

interface Member {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly compression: number;
  readonly crc: number;
  readonly size: number;
  readonly data: Uint8Array;
}

/** Whether some bytes start as a zip archive does. */
export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] < 9;
}

/** Throws if the directory is missing or points outside the archive. */
function membersOf(zip: Uint8Array): Array<Member> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = zip.length - 22;
  while (long(end) !== 0x06054b50) end--;
  let at = long(end + 16);
  return Array.from({ length: short(end + 10) }, () => {
    const header = long(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const member = {
      name: new TextDecoder().decode(zip.subarray(at + 46, at + 46 + short(at + 28))),
      isEncrypted: short(at + 8) % 2 === 1,
      compression: short(at + 10),
      crc: long(at + 16),
      size: long(at + 24),
      data: zip.subarray(start, start + long(at + 20)),
    };
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    return member;
  });
}

/** Throws if the data is not deflated, or is longer than `size`. */
function inflated({ data, size }: Member): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflate = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < data.length; at += STEP) {
    inflate.push(data.subarray(at, at + STEP), at + STEP >= data.length);
  }
  return bytes.subarray(0, filled);
}

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The only file in an archive, or its only XML file. */
export function unzip(
  zip: Uint8Array,
): Either.Either<{ name: string; bytes: Uint8Array }, InvalidLibrary | LimitExceeded> {
  const fail = (cause: string) => Either.left(invalidLibrary(`The zip archive ${cause}`));
  const damaged = fail("is damaged or cut short");
  if (zip.length > MAX_BYTES) return Either.left(limitExceeded("bytes"));
  try {
    const files = membersOf(zip).filter(({ name }) => !/\/$|^__MACOSX\/|(?:^|\/)\./.test(name));
    const wanted = files.length === 1 ? files : files.filter(({ name }) => /\.xml$/i.test(name));
    if (wanted.length !== 1) {
      return fail(`has ${files.length} files: unpack it, and give the one to read`);
    }
    const [member] = wanted;
    if (member.size > MAX_BYTES) return Either.left(limitExceeded("bytes"));
    if (member.isEncrypted || ![0, 8].includes(member.compression)) {
      return fail(`has ${quote(member.name)} encrypted or compressed unusually: unpack it first`);
    }
    const bytes = member.compression === 0 ? member.data : inflated(member);
    return crc32(bytes) === member.crc ? Either.right({ name: member.name, bytes }) : damaged;
  } catch {
    return damaged;
  }
}
