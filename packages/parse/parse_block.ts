import type { Block, TooFewRows } from "@handstroke/block";
import { makeBlock, tooFewRows } from "@handstroke/block/internal";
import { type LimitExceeded, Row, Stage } from "@handstroke/row";
import {
  bellOfCode,
  limitExceeded,
  MAX_BYTES,
  MAX_ROWS,
  textError,
  writeRow,
} from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { InvalidRow } from "./errors.ts";
import { copyBareRows, countLines, lineEnd, pastLineEnd } from "./internal/lines.ts";

/**
 * Reads a block with one row on each line, as `Row.parse` reads it. The last is the leftover row,
 * and blank lines are passed over. For files with titles and notes, use {@link readRows}.
 *
 * ```ts
 * import { parseBlock } from "@handstroke/parse";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const block = Either.getOrThrow(parseBlock("1234\n2143\n\n2413\n"));
 * assert.equal(block.length, 2);
 * ```
 */
export function parseBlock(
  text: string,
): Either.Either<Block<undefined>, InvalidRow | TooFewRows | LimitExceeded> {
  if (text.length > MAX_BYTES) return Either.left(limitExceeded("bytes"));
  const bytes = encoded(text);
  let stage: Stage = 0;
  let bells = new Uint8Array(0);
  let count = 0;
  for (let at = 0, line = 1; at < bytes.length; line++) {
    if (count > 0) {
      const run = copyBareRows(bytes, at, stage, bells, count * stage);
      at = run.at;
      line += run.count;
      count += run.count;
    }
    const end = lineEnd(bytes, at);
    const source = end <= at ? "" : new TextDecoder().decode(bytes.subarray(at, end));
    if (source.trim() !== "") {
      const row = rowOnLine(source, line, count > 0 ? stage : undefined);
      if (Either.isLeft(row)) return Either.left(row.left);
      if (count === 0) {
        stage = row.right.stage;
        const capacity = countLines(bytes, stage, MAX_ROWS + 1);
        if (capacity === undefined) return Either.left(limitExceeded("rows"));
        bells = new Uint8Array(capacity * stage);
      }
      writeRow(row.right, bells, count++ * stage);
    }
    at = pastLineEnd(bytes, end);
  }
  if (count < 2) return Either.left(tooFewRows(count));
  const rows = bells.length > count * stage * 1.25
    ? bells.slice(0, count * stage)
    : bells.subarray(0, count * stage);
  return Either.right(makeBlock(stage, count - 1, rows, undefined, undefined));
}

let scratch: Uint8Array | undefined;

/** The bytes of some text, good until the next call. A new buffer can cost more than the parsing. */
function encoded(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const { read, written } = encoder.encodeInto(text, scratch ??= new Uint8Array(1 << 18));
  return read === text.length ? scratch.subarray(0, written) : encoder.encode(text);
}

function rowOnLine(
  text: string,
  line: number,
  stage: Stage | undefined,
): Either.Either<Row, InvalidRow> {
  const row = Row.parse(text);
  if (Either.isLeft(row)) {
    const column = row.left._tag === "NoBells" ? 1 : columnOf(text, row.left.place);
    return Either.left(textError("InvalidRow", line, column, row.left.message));
  }
  if (stage === undefined || row.right.stage === stage) return Either.right(row.right);
  const cause = `The row is ${Stage.name(row.right.stage)}, but the first is ${Stage.name(stage)}`;
  return Either.left(textError("InvalidRow", line, 1, cause));
}

function columnOf(text: string, place: number): number {
  let column = 0;
  for (let left = place; left >= 0; column++) if (bellOfCode(text.charCodeAt(column)) >= 0) left--;
  return column;
}
