/** Reading place notation, rows, numbers and strings. */

import { parseNotation } from "@handstroke/parse";
import { Row, type Stage } from "@handstroke/row";
import { bellOfCode, indicesOf, quote, rowOf, writeRow } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { Position } from "../errors.ts";
import { fail, shifted, unsupported } from "./fault.ts";
import type { Token } from "./lexer.ts";
import { MAX_INTEGER, type Name, type Part, type Template } from "./syntax.ts";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", "'": '"' };
const SUBSTITUTES = { "@": { kind: "@" }, "#": { kind: "#" }, "$": { kind: "$" } } as const;

/** The changes of a `+` or `&` block, packed. */
export function readChanges({ text, at }: Token, stage: Stage): Uint8Array {
  const computed = text.search(/\{(?!\d+\})/);
  if (computed >= 0) unsupported(shifted(at, computed), "computed places, such as {N-1}");
  const read = parseNotation(text, stage);
  if (Either.isLeft(read)) {
    const error = read.left;
    if (error._tag === "InvalidNotation") fail(shifted(at, error.offset), error.reason);
    fail(at, error.message);
  }
  const bytes = new Uint8Array(read.right.length * stage);
  read.right.forEach((change, index) => writeRow(rowOf(change), bytes, index * stage));
  return bytes;
}

/** The bells between single quotes. With a stage, those left off the end are added. */
export function readBells({ text, at }: Token, stage: Stage | undefined): Uint8Array {
  for (let offset = 1; offset < text.length - 1; offset++) {
    if (bellOfCode(text.charCodeAt(offset)) < 0) {
      fail(shifted(at, offset), `${quote(text[offset])} is not a bell`);
    }
  }
  const read = stage === undefined ? Row.parse(text) : Row.parseWithStage(text, stage);
  if (Either.isLeft(read)) fail(at, read.left.message);
  return Uint8Array.from(indicesOf(read.right));
}

export function readNumber({ text, at }: Token): number {
  const number = Number(text);
  return number <= MAX_INTEGER ? number : fail(at, `The number is larger than ${MAX_INTEGER}`);
}

/** A string in double quotes. Without `nameOf`, `${` is not special. */
export function readTemplate(
  { text, at }: Pick<Token, "text" | "at">,
  nameOf?: (name: string, at: Position) => Name,
): Template {
  const parts: Array<Part> = [];
  const end = text.length - 1;
  let literal = "";
  let endsLine = true;
  let stops = false;
  const add = (part: Part) => {
    if (literal !== "") parts.push(literal);
    literal = "";
    parts.push(part);
  };
  for (let offset = 1; offset < end; offset++) {
    const char = text[offset];
    if (char === "\\") {
      if (++offset === end) endsLine = false;
      else literal += ESCAPES[text[offset]] ?? text[offset];
    } else if (char === "$" && text[offset + 1] === "$") {
      stops = true;
      offset++;
    } else if (char === "$" && text[offset + 1] === "{" && nameOf) {
      const close = text.indexOf("}", offset);
      const name = close < 0 ? "" : text.slice(offset + 2, close);
      if (!/^[A-Za-z_]\w*$/.test(name)) fail(shifted(at, offset), "Expected a name and } after ${");
      add(nameOf(name, shifted(at, offset + 2)));
      offset = close;
    } else if (char === "@" || char === "#" || char === "$") add(SUBSTITUTES[char]);
    else literal += char;
  }
  if (literal !== "") parts.push(literal);
  return { kind: "template", at, parts: parts.slice(), endsLine, stops };
}
