/** Stepping through lines of bytes, and the quick way with a line that is only a row. */

import { BELL_OF_CODE } from "@handstroke/row/internal";

/** Where the line that holds `at` ends. */
export function lineEnd(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13) at++;
  return at;
}

/** Where the next line starts. Two returns and a feed are a CRLF that was converted twice. */
export function pastLineEnd(bytes: Uint8Array, end: number): number {
  if (bytes[end] !== 13) return end + 1;
  return bytes[end + 1] === 10
    ? end + 2
    : bytes[end + 1] === 13 && bytes[end + 2] === 10
    ? end + 3
    : end + 1;
}

/** Copies a line that is a row and nothing else into `out`, and says whether it is one. */
export function copyBareRow(
  bytes: Uint8Array,
  at: number,
  stage: number,
  out: Uint8Array,
  to: number,
): boolean {
  const after = at + stage < bytes.length
    ? bytes[at + stage]
    : at + stage === bytes.length
    ? 10
    : 0;
  if (stage > 30 || (after !== 10 && after !== 13)) return false;
  let seen = 0;
  let all = 0;
  for (let place = 0; place < stage; place++) {
    const code = bytes[at + place];
    const bell = BELL_OF_CODE[code & 127];
    all |= bell | code >> 2 & 32;
    seen |= 1 << bell;
    out[to + place] = bell;
  }
  return seen === (1 << stage) - 1 && all >>> 5 === 0;
}

/**
 * A count no lower than that of the lines that can hold a row, or `undefined` if more than `limit`
 * do.
 */
export function countLines(bytes: Uint8Array, stage: number, limit: number): number | undefined {
  const most = Math.floor((bytes.length + 1) / (stage + 1));
  if (most <= limit) return most;
  let count = 0;
  for (let at = 0; at < bytes.length && count <= limit;) {
    const end = lineEnd(bytes, at);
    if (end - at >= stage) count++;
    at = end + 1;
  }
  return count > limit ? undefined : count;
}

/** Copies lines for as long as they are bare rows. It is a loop of its own, which V8 compiles early. */
export function copyBareRows(
  bytes: Uint8Array,
  at: number,
  stage: number,
  out: Uint8Array,
  to: number,
): { at: number; count: number } {
  let count = 0;
  for (; copyBareRow(bytes, at, stage, out, to + count * stage); count++) {
    at = pastLineEnd(bytes, at + stage);
  }
  return { at, count };
}
