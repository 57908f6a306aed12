/** Finding a row among the words and numbers on one line of a row file. */

import { Stage } from "@handstroke/row";
import { BELL_NAMES, bellOfCode, quote } from "@handstroke/row/internal";

/** A run of letters and digits. Whatever else is on a line only separates these. */
export interface Token {
  readonly text: string;
  readonly start: number;
}

/** A row that some neighbouring tokens spell. */
export interface Reading {
  readonly bells: ReadonlyArray<number>;
  /** The index of its first token. */
  readonly first: number;
  /** The index after its last token. */
  readonly end: number;
}

// The Unicode classes take a millisecond to compile, which most files need not pay.
let unicodeToken: RegExp | undefined;

/** The tokens of a line. A call written against a row, as in `s13425678`, is a token of its own. */
export function tokensOf(line: string): Array<Token> {
  const pattern = /^[ -~\t]*$/.test(line)
    ? /[a-z0-9]+/gi
    : unicodeToken ??= new RegExp("[\\p{L}\\p{N}\\p{M}]+", "gu");
  const tokens: Array<Token> = [];
  for (const { 0: text, index: start } of line.matchAll(pattern)) {
    const glued = /^([sb]?)([0-9et]{4,12})([sb]?)$/i.exec(text);
    const isCall = glued !== null && /1/.test(text) && glued[2].length === text.length - 1 &&
      glued[2].length < 13;
    const cut = !isCall ? 0 : glued[1] ? 1 : text.length - 1;
    if (cut > 0) tokens.push({ text: text.slice(0, cut), start });
    tokens.push({ text: text.slice(cut), start: start + cut });
  }
  return tokens;
}

/** Whether a token is a whole number. */
export function isNumber({ text }: Token): boolean {
  return /^\d+$/.test(text);
}

/** Whether a token is a word, and not a number or a few names of bells. */
export function isWord({ text }: Token): boolean {
  return text.length > 2 && !/\d/.test(text);
}

/** The bells of a token: one for each character, or as a cell, one for the whole. -1 is no bell. */
function bellsOf({ text }: Token, asCell: boolean): Array<number> {
  if (asCell && text.length > 1) return [/^[0-3]\d$/.test(text) ? Number(text) - 1 : -1];
  return Array.from(text.slice(0, Stage.MAX + 1), (char) => bellOfCode(char.charCodeAt(0)));
}

/** Whether tokens are a bell each, some of two digits, so that `10` is not the bells 1 and 0. */
function areCells(tokens: ReadonlyArray<Token>): boolean {
  const single = tokens.filter(({ text }) => text.length === 1).length;
  return single >= 4 && single < tokens.length &&
    tokens.every(({ text }) => /^(.|[0-3]\d)$/.test(text));
}

/** Every row, of any stage, that starts at a token. */
export function readingsAt(tokens: ReadonlyArray<Token>, first: number): Array<Reading> {
  const readings: Array<Reading> = [];
  for (const asCells of [false, true]) {
    const bells: Array<number> = [];

    tokens: for (let at = first; at < tokens.length; at++) {
      for (const bell of bellsOf(tokens[at], asCells)) {
        if (bell < 0 || bell >= Stage.MAX || bells.includes(bell)) break tokens;
        bells.push(bell);
      }

      if (
        Math.max(...bells) === bells.length - 1 && asCells === areCells(tokens.slice(first, at + 1))
      ) {
        readings.push({ bells: bells.slice(), first, end: at + 1 });
      }
    }
  }
  return readings;
}

/** The rows of one stage on a line, from the left. They may overlap. */
export function readingsOn(tokens: ReadonlyArray<Token>, stage: number): Array<Reading> {
  return tokens.flatMap((_, first) =>
    readingsAt(tokens, first).filter(({ bells }) => bells.length === stage)
  );
}

/** The column and the cause for tokens that look like a row and are not one. */
export function diagnose(
  line: string,
  run: ReadonlyArray<Token>,
  stage: Stage,
): { column: number; cause: string } {
  const last = run[run.length - 1];
  const shown = quote(line.slice(run[0].start, last.start + last.text.length));
  const fault = (offset: number, why: string) => ({
    column: offset + 1,
    cause: `${shown} is not a row on ${stage} bells: ${why}`,
  });
  const asCells = areCells(run);
  const seen: Array<number> = [];
  for (const token of run) {
    for (const [at, bell] of bellsOf(token, asCells).entries()) {
      const name = asCells ? token.text : token.text[at];
      const offset = token.start + at;
      if (bell < 0) return fault(offset, `${quote(name)} is not a bell`);
      if (bell >= stage) return fault(offset, `bell ${name} is outside ${Stage.name(stage)}`);
      if (seen.includes(bell)) return fault(offset, `bell ${name} appears twice`);
      seen.push(bell);
    }
  }
  const missing = [...BELL_NAMES.slice(0, stage)].filter((_, bell) => !seen.includes(bell));
  return fault(
    run[0].start,
    missing.length === 0
      ? "it is not laid out like the other rows, and does not follow from the last"
      : missing.length === 1
      ? `bell ${missing[0]} is missing`
      : `bells ${missing.join(", ")} are missing`,
  );
}
