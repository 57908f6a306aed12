/** Reading the text of a pattern. */

import { Row, type Stage } from "@handstroke/row";
import {
  BELL_NAMES,
  bellOfCode,
  bellOutOfStage,
  duplicateBell,
  makeError,
  quote,
  textError,
} from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { InvalidPattern } from "../errors.ts";
import type { Cell, Segment } from "./matcher.ts";

// A line end is itself a fault, so the first fault is always on line 1.
function fail(offset: number, reason: string): Either.Either<never, InvalidPattern> {
  return Either.left(
    makeError({ ...textError("InvalidPattern", 1, offset + 1, reason), offset, reason }),
  );
}

function readBell(
  text: string,
  at: number,
  stage: Stage,
  expected: string,
): Either.Either<number, InvalidPattern> {
  const bell = bellOfCode(text.charCodeAt(at));
  if (bell >= stage) return fail(at, bellOutOfStage(bell, 0, stage).message);
  if (bell >= 0) return Either.right(bell);
  return fail(at, `${quote(String.fromCodePoint(text.codePointAt(at)!))} is not ${expected}`);
}

/** The cell that starts at `start`, and the offset of its last character. */
function readCell(
  text: string,
  start: number,
  stage: Stage,
): Either.Either<[Cell, number], InvalidPattern> {
  if ("xX?".includes(text[start])) return Either.right([Row.bells(Row.rounds(stage)), start]);
  if (text[start] !== "[") {
    return Either.map(
      readBell(text, start, stage, "a bell, x, ?, * or ["),
      (bell) => [[bell], start],
    );
  }
  const bells: Array<number> = [];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === " ") continue;
    if (text[at] === "]") {
      if (bells.length === 0) return fail(start, "There are no bells between [ and ]");
      return Either.right([bells.sort((a, b) => a - b), at]);
    }
    const bell = readBell(text, at, stage, "a bell or ]");
    if (Either.isLeft(bell)) return Either.left(bell.left);
    if (bells.includes(bell.right)) return fail(at, duplicateBell(bell.right, 0).message);
    bells.push(bell.right);
  }
  return fail(start, "This [ has no ]");
}

/** The segments of a pattern. */
export function readSegments(
  text: string,
  stage: Stage,
): Either.Either<Array<Segment>, InvalidPattern> {
  const segments: Array<Array<Cell>> = [[]];
  const named = new Set<number>();
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    const segment = segments[segments.length - 1];
    if (text[at] === " ") continue;
    if (text[at] === "*") {
      if (segment.length > 0 || segments.length === 1) segments.push([]);
      continue;
    }
    const read = readCell(text, at, stage);
    if (Either.isLeft(read)) return Either.left(read.left);
    const [cell, end] = read.right;
    if (++size > stage) return fail(at, `The pattern has more places than a row on ${stage}`);
    if (cell.length === 1) {
      if (named.has(cell[0])) {
        return fail(at, `Bell ${BELL_NAMES[cell[0]]} appears twice, so no row can match`);
      }
      named.add(cell[0]);
    }
    segment.push(cell);
    at = end;
  }
  if (segments.length > 1 || size === stage) return Either.right(segments);
  return fail(
    text.length,
    `The pattern fills ${size} of the ${stage} places: put * where the other bells go`,
  );
}
