/** Finding a row among the words and numbers on one line of a row file. */

import { Stage } from "@handstroke/row";
import { BELL_NAMES, bellOfCode, quote } from "@handstroke/row/internal";

/** A run of letters and digits. Whatever else is on a line only separates these. */
export interface Token {
  readonly text: string;
  readonly start: number;
  /** A bell for each character, with -1 for one that is no bell. */
  readonly bells: ReadonlyArray<number>;
  /** The one bell that it is as a cell of a table, where 10 is the tenth. */
  readonly cell: ReadonlyArray<number>;
}

/** A row that some neighbouring tokens spell. */
export interface Reading {
  readonly bells: ReadonlyArray<number>;
  /** The index of its first token. */
  readonly first: number;
  /** The index after its last token. */
  readonly end: number;
}

const ASCII_TOKEN = /[a-z0-9]+/gi;
// The Unicode classes take a millisecond to compile, which most files need not pay.
let unicodeToken: RegExp | undefined;

// Room for 33 spaced bells with numbers and words before them. It bounds the work on one line.
const MAX_TOKENS = 100;

function token(text: string, start: number): Token {
  const bells: Array<number> = [];
  for (let at = 0; at < text.length && at <= Stage.MAX; at++) {
    bells.push(bellOfCode(text.charCodeAt(at)));
  }
  const isCell = text.length === 2 && /^[0-3]\d$/.test(text);
  return { text, start, bells, cell: text.length === 1 ? bells : [isCell ? Number(text) - 1 : -1] };
}

/** The tokens of a line. A call written against a row, as in `s13425678`, is a token of its own. */
export function tokensOf(line: string): Array<Token> {
  const pattern = /^[ -~\t]*$/.test(line)
    ? ASCII_TOKEN
    : unicodeToken ??= new RegExp("[\\p{L}\\p{N}\\p{M}]+", "gu");
  const tokens: Array<Token> = [];
  pattern.lastIndex = 0;
  for (let match; tokens.length < MAX_TOKENS && (match = pattern.exec(line)) !== null;) {
    const { 0: text, index: start } = match;
    const isCall = text.length > 4 &&
      /^(?=.*1)(?:[sb][0-9et]{4,12}|[0-9et]{4,12}[sb])$/i.test(text);
    const cut = !isCall ? 0 : /^[sb]/i.test(text) ? 1 : text.length - 1;
    if (cut > 0) tokens.push(token(text.slice(0, cut), start));
    tokens.push(token(text.slice(cut), start + cut));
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

/** Whether tokens are a bell each, some of two digits, so that `10` is not the bells 1 and 0. */
function areCells(tokens: ReadonlyArray<Token>): boolean {
  const single = tokens.filter(({ text }) => text.length === 1).length;
  return single >= 4 && single < tokens.length &&
    tokens.every(({ text }) => /^(.|[0-3]\d)$/.test(text));
}

/** Every row on a line, from the left: those of one stage, if it is given. They may overlap. */
export function readingsOn(tokens: ReadonlyArray<Token>, stage?: number): Array<Reading> {
  const readings: Array<Reading> = [];
  const modes = tokens.some(({ text }) => text.length === 2) ? [false, true] : [false];
  for (let first = 0; first < tokens.length; first++) {
    for (const asCells of modes) {
      const bells: Array<number> = [];
      let highest = 0;
      reading: for (let end = first + 1; end <= tokens.length; end++) {
        for (const bell of asCells ? tokens[end - 1].cell : tokens[end - 1].bells) {
          if (bell < 0 || bell >= (stage ?? Stage.MAX) || bells.includes(bell)) break reading;
          bells.push(bell);
          highest = Math.max(highest, bell);
        }
        if (
          bells.length === (stage ?? highest + 1) && asCells === areCells(tokens.slice(first, end))
        ) {
          readings.push({ bells: bells.slice(), first, end });
        }
      }
    }
  }
  return readings;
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
    for (const [at, bell] of (asCells ? token.cell : token.bells).entries()) {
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
