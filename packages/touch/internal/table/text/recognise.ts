/** Telling a calling table from a file of rows, a Siril program and a composition file. */

import { figuresOf, isSoundHead } from "./lexicon.ts";
import { headOf, isMethodLine, type Outline, outlineOf, tableLines } from "./outline.ts";
import type { Line } from "./sheet.ts";
import { titleOf } from "./title.ts";

/** How much of a text is looked at. */
export const SAMPLE = 8192;

function followsOn(from: string, to: string): boolean {
  return from !== to && from.length === to.length &&
    [...to].every((bell, place) =>
      Math.abs(from.indexOf(bell) - place) <= 1 && from.includes(bell)
    );
}

function isWholeRow(figures: string): boolean {
  return [..."1234567890ET".slice(0, figures.length)].every((bell) => figures.includes(bell));
}

function isProgram(lines: ReadonlyArray<Line>): boolean {
  const [{ text }] = lines;
  return text.startsWith("{") ||
    lines.some(({ text }) =>
      /^(?:version\s*=|\d+\s+bells\s*(?:;|\/|$)|prove\s+[\w(]+(?:$|[,;]))/i.test(text)
    );
}

function hasCalls({ above, heading, columns, body }: Outline): boolean {
  const lines = heading ? [heading, ...body] : body;
  const heads = lines.flatMap((line) => headOf(line)?.text ?? []);
  const figures = heads.map(figuresOf);
  const changes = figures.filter((row, at) => at > 0 && followsOn(figures[at - 1], row)).length;
  const isTitled = above.some((line) => isMethodLine(line) || titleOf(line) !== undefined);
  const whole = figures.filter(isWholeRow).length;
  const isNamed = columns.some(({ text }) => /^[A-Z]/i.test(text));
  if (heads.length === 0) return isNamed && isTitled;
  const sound = heads.filter((head) => isSoundHead(head) && /2.*3|3.*2|.{5}/.test(figuresOf(head)));
  if (sound.length === 0 || (!isTitled && !isNamed && sound.length * 4 < lines.length * 3)) {
    return false;
  }
  const marked = body.filter(({ tokens }) => tokens.length > 1).length;
  if (whole * 2 <= figures.length) {
    // Heads leave out the treble. Rows do not, but may be spaced out or cut into cells.
    return marked > 0 && heads.some((head) => head.length > 3 || isTitled);
  }
  // A row file may have a number or a call beside each row, but its rows follow on.
  const isShort = lines.length < 6 && (isTitled || isNamed) && marked === body.length &&
    (isNamed || columns.length > 1 || body.some(({ text }) => /[-sp(]/.test(text)));
  if (changes * 2 > figures.length - 1 && !(isShort && !body.some(isNumbered))) return false;
  return marked * 2 >= body.length && !body.every(isNumbered) ||
    (isTitled && marked > 0 && !body.every(isNumbered));
}

/** Whether a line is a row after its number. */
function isNumbered({ tokens }: Line): boolean {
  return tokens.length === 2 && /^\d+[.:)]?$/.test(tokens[0].text) && tokens[0].text.length < 4 &&
    isSoundHead(tokens[1].text);
}

/** Whether the start of a text is that of a calling table. */
export function looksLikeTable(text: string): boolean {
  const lines = tableLines(text.slice(0, SAMPLE));
  const outline = lines.length > 0 && !isProgram(lines) ? outlineOf(lines) : undefined;
  return outline !== undefined && hasCalls(outline);
}
