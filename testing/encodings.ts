/** Text as different systems save it. */

import { Buffer } from "node:buffer";

/** The bytes of `text` in each common Unicode encoding and line end, by name. */
export function savedForms(text: string): Array<[string, Uint8Array]> {
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const points = Uint32Array.from(`\ufeff${text}`, (char) => char.codePointAt(0)!);
  const forms = {
    "UTF-8": Buffer.from(text),
    "UTF-8 with a mark": Buffer.from(`\ufeff${text}`),
    "CRLF": Buffer.from(text.replaceAll("\n", "\r\n")),
    "CR": Buffer.from(text.replaceAll("\n", "\r")),
    "UTF-16LE": utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "UTF-16BE": utf16(`\ufeff${text}`).swap16(),
    "UTF-16LE without a mark": utf16(text),
    "UTF-16BE without a mark": utf16(text).swap16(),
    "UTF-32LE": Buffer.from(points.slice().buffer),
    "UTF-32BE": Buffer.from(points.slice().buffer).swap32(),
    "DOS end of file": Buffer.from(`${text}\x1a`),
  };
  return Object.entries(forms).map(([name, bytes]) => [name, new Uint8Array(bytes)]);
}
