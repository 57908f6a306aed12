/** One pass over a row file, which packs its rows as it goes. */

import type { LimitExceeded, Stage } from "@handstroke/row";
import { limitExceeded, MAX_ROWS, quote, textError } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { InvalidRow } from "../errors.ts";
import { type NarrowText, sliceText } from "./encoding.ts";
import { copyBareRow, countLines, lineEnd, pastLineEnd } from "./lines.ts";
import { classify, COMMENT, roundedNumber } from "./row_classify.ts";
import { isAdjacent, type Layout, layoutOf } from "./row_layout.ts";
import { Besides, Hashes } from "./row_suspects.ts";
import type { Notices } from "./row_notices.ts";

/** The rows of a file, from index 1. Index 0 holds rounds, in case the file leaves it out. */
export interface Scanned {
  readonly stage: Stage;
  /** The index after the last row. */
  readonly end: number;
  readonly bells: Uint8Array;
  readonly lines: Uint32Array;
  readonly notes: Array<string | undefined>;
  /** The text of each row that stood in prose, by index. */
  readonly prose: Map<number, string>;
}

const MAX_LINE = 4096;
const LINES_TO_FIND_A_ROW = 10_000;

/** A line with wide digits as plain ones, and without invisible characters or colour codes. */
function lineText(text: NarrowText, start: number, end: number): string {
  const line = sliceText(text, start, end);
  // Data frames write whole numbers as 1.0, 2.0.
  if (/^(?:\d+\.0+(?:[,;\s]+|$)){3,}$/.test(line)) {
    return line.replace(/\.0+/g, (zeros) => " ".repeat(zeros.length));
  }
  if (/^[ -~\t]*$/.test(line)) return line;
  // deno-lint-ignore no-control-regex
  return line.replace(/\x1b\[[\d;]*m|[\u00ad\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}

function* firstLines(text: NarrowText): Generator<string> {
  for (let at = 0, count = 0; at < text.bytes.length && count < LINES_TO_FIND_A_ROW; count++) {
    const end = lineEnd(text.bytes, at);
    const line = lineText(text, at, Math.min(end, at + MAX_LINE));
    yield COMMENT.test(line) ? "" : line;
    at = pastLineEnd(text.bytes, end);
  }
}

function invalidRow(line: number, column: number, cause: string): Either.Either<never, InvalidRow> {
  return Either.left(textError("InvalidRow", line, column, cause));
}

/** For a file with no valid row: the stage that its first long number suggests. */
function guessLayout(text: NarrowText, given: Stage | undefined): Layout | undefined {
  for (const line of firstLines(text)) {
    const size = roundedNumber(line) ? 33 : /^\W*([0-9et]{3,33})\W*$/i.exec(line)?.[1].length;
    if (size !== undefined) {
      return {
        stage: given ?? size as Stage,
        numbers: 0,
        isCounted: false,
        tokens: 1,
        isLabelled: false,
        isRinging: false,
      };
    }
  }
  return undefined;
}

/** The rows of a file, or `undefined` if it has nothing like one. */
export function scanRows(
  text: NarrowText,
  given: Stage | undefined,
  notices: Notices,
): Either.Either<Scanned | undefined, InvalidRow | LimitExceeded> {
  const layout = layoutOf(firstLines(text), given) ?? guessLayout(text, given);
  if (layout === undefined) return Either.right(undefined);
  const { bytes } = text;
  const { stage } = layout;
  const most = countLines(bytes, stage, MAX_ROWS);
  if (most === undefined) return Either.left(limitExceeded("rows"));
  const capacity = most + 1;
  const bells = new Uint8Array(capacity * stage);
  for (let bell = 0; bell < stage; bell++) bells[bell] = bell;
  const rowAt = (index: number) => bells.subarray(index * stage, (index + 1) * stage);
  const lines = new Uint32Array(capacity);
  const notes: Array<string | undefined> = [];
  const prose = new Map<number, string>();
  let between: { line: number; text: string } | undefined;
  const hashes = new Hashes();
  const besides = new Besides();
  let end = 1;
  for (let at = 0, line = 1; at < bytes.length; line++) {
    if (copyBareRow(bytes, at, stage, bells, end * stage)) {
      at = pastLineEnd(bytes, at + stage);
    } else {
      const stop = lineEnd(bytes, at);
      if (stop - at > MAX_LINE) {
        return invalidRow(line, 1, "The line is too long: give each row its own");
      }
      const source = stop === at ? "" : lineText(text, at, stop);
      at = pastLineEnd(bytes, stop);
      const found = source === ""
        ? { kind: "blank" as const }
        : classify(source, layout, rowAt(end - 1));
      if (found.kind === "fault") return invalidRow(line, found.column, found.cause);
      if (!("bells" in found)) {
        if (found.kind === "hashes") hashes.add(line, end);
        const isText = found.kind === "comment" || found.kind === "hashes";
        notices.passOver(isText ? "text" : found.kind, line, source);
        if (found.kind === "text" && end - prose.size > 1) between ??= { line, text: source };
        continue;
      }
      if (found.beside && besides.isTouchWith(found.beside.bells, end)) {
        const cause = "A second touch stands beside the first: give each a file of its own";
        return invalidRow(line, found.beside.column, cause);
      }
      bells.set(found.bells, end * stage);
      if (found.note !== undefined) {
        while (notes.length < end) notes.push(undefined);
        notes.push(found.note);
      }
      if (found.kind === "rowInProse") {
        prose.set(end, source);
        between = undefined;
      }
    }
    if (
      between && layout.isRinging && !isAdjacent(rowAt(end - 1), rowAt(end)) &&
      !sameRounds(rowAt(end - 1), rowAt(end))
    ) {
      const cause = `${
        quote(between.text.trim())
      } is not a row, and the rows on either side do not follow on`;
      return invalidRow(between.line, 1, cause);
    }
    between = undefined;
    lines[end++] = line;
  }
  const hidden = hashes.lineOfHiddenRow(end, (index) => isAdjacent(rowAt(index - 1), rowAt(index)));
  if (hidden !== undefined) {
    const cause =
      "###### stands in place of a row, as in a spreadsheet's column that is too narrow. " +
      "Widen it and save again, or use hyphens for a ruled line";
    return invalidRow(hidden, 1, cause);
  }
  return Either.right({ stage, end, bells, lines, notes, prose });
}

function sameRounds(...rows: Array<Uint8Array>): boolean {
  return rows.every((row) => row.every((bell, place) => bell === place));
}
