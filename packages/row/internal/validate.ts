/** The checks that stand between input and a row. */

import * as Either from "effect/Either";
import type { BellOutOfStage, DuplicateBell, InvalidBell, MissingBell } from "../errors.ts";
import type { Row } from "../row.ts";
import type { Stage } from "../stage.ts";
import {
  bellOutOfStage,
  duplicateBell,
  guaranteed,
  invalidBell,
  invalidStage,
  isIndex,
  missingBell,
} from "./errors.ts";
import { BELL_NAMES, BELL_OF_CODE, bellOfCode } from "./names.ts";
import { MAX_NARROW, ROUNDS_HI, ROUNDS_LO } from "./nibbles.ts";
import { blank, narrowRow, readRow, tabulateRow } from "./packed.ts";

// One more bell than there are names is sure to hold a fault, so no reader needs to take more.
const ENOUGH = 34;

/** Returns a stage that the types already vouch for, and throws if they were bypassed. */
export function checkedStage<S extends Stage>(stage: S): S {
  return isIndex(stage, ENOUGH) ? stage : guaranteed(Either.left(invalidStage(stage)));
}

/** The leftmost fault among `bells`, as bells of `stage`. */
function firstFault(
  bells: ReadonlyArray<number>,
  stage: Stage,
): BellOutOfStage | DuplicateBell | undefined {
  let seen = 0;
  for (let place = 0; place < bells.length; place++) {
    const bell = bells[place];
    if (bell >= stage) return bellOutOfStage(bell, place, stage);
    // The 33rd bell has no bit of its own.
    if (bell === 32 ? bells.indexOf(bell) < place : seen & (1 << bell)) {
      return duplicateBell(bell, place);
    }
    if (bell < 32) seen |= 1 << bell;
  }
  return undefined;
}

/** The row of these bell indices, on the stage that their number gives. */
export function validRow(
  bells: ReadonlyArray<number>,
): Either.Either<Row, BellOutOfStage | DuplicateBell> {
  const stage = Math.min(bells.length, BELL_NAMES.length) as Stage;
  const fault = firstFault(bells, stage);
  return fault ? Either.left(fault) : Either.right(readRow(bells, 0, stage));
}

/** The row of these bell indices, with cover bells added up to `stage`. */
export function validRowOnStage<S extends Stage>(
  bells: ReadonlyArray<number>,
  stage: S,
): Either.Either<Row<S>, BellOutOfStage | DuplicateBell | MissingBell> {
  const fault = firstFault(bells, stage);
  if (fault) return Either.left(fault);
  if (bells.some((bell) => bell >= bells.length)) {
    return Either.left(missingBell(bells.findIndex((_, bell) => !bells.includes(bell))));
  }
  return Either.right(tabulateRow(stage, (place) => bells[place] ?? place));
}

/** Copies values that claim to be bells, checking each. It ends even if `values` does not. */
export function collectBells(values: Iterable<number>): Either.Either<Array<number>, InvalidBell> {
  const bells: Array<number> = [];
  for (const value of values) {
    if (!isIndex(value, BELL_NAMES.length)) return Either.left(invalidBell(value, "a bell"));
    if (bells.push(value) === ENOUGH) break;
  }
  return Either.right(bells);
}

/** The indices of the bells that `text` names. */
export function scanBells(text: string): Array<number> {
  const bells: Array<number> = [];
  for (let at = 0; at < text.length && bells.length < ENOUGH; at++) {
    const bell = bellOfCode(text.charCodeAt(at));
    if (bell >= 0) bells.push(bell);
  }
  return bells;
}

/** For each ASCII code, a bell in the low four bits and its own bit 8 higher; or else bit 30. */
const NARROW_OF_CODE = /* @__PURE__ */ Int32Array.from(
  BELL_OF_CODE,
  (bell) => bell >= 0 && bell < MAX_NARROW ? 256 << bell | bell : 1 << 30,
);

/** The quick way for the usual text: bells that make a row, and nothing else. */
export function scanPlainRow(text: string): Row | undefined {
  const stage = text.length;
  if (stage > MAX_NARROW || stage === 0) return scanWideRow(text);
  let lo = stage >= 8 ? 0 : ROUNDS_LO >> (stage << 2);
  let hi = stage >= 16 ? 0 : stage <= 8 ? ROUNDS_HI : ROUNDS_HI >> (stage << 2);
  let seen = 0;
  let codes = 0;
  let place = stage - 1;
  for (; place >= 8; place--) {
    const code = text.charCodeAt(place);
    const entry = NARROW_OF_CODE[code & 127];
    codes |= code;
    seen |= entry;
    hi = hi << 4 | entry & 15;
  }
  for (; place >= 0; place--) {
    const code = text.charCodeAt(place);
    const entry = NARROW_OF_CODE[code & 127];
    codes |= code;
    seen |= entry;
    lo = lo << 4 | entry & 15;
  }
  return seen >> 8 === (1 << stage) - 1 && codes < 128
    ? narrowRow(stage as Stage, lo, hi)
    : undefined;
}

function scanWideRow(text: string): Row | undefined {
  if (text.length === 0 || text.length >= ENOUGH) return undefined;
  const bells = blank(text.length);
  for (let place = 0; place < text.length; place++) {
    if ((bells[place] = bellOfCode(text.charCodeAt(place))) < 0) return undefined;
  }
  const stage = text.length as Stage;
  return firstFault(bells, stage) ? undefined : readRow(bells, 0, stage);
}

/** The first character of `text` that is not a bell's own name, as an error. */
export function strayName(text: string): InvalidBell | undefined {
  for (const character of text) {
    if (BELL_NAMES.includes(character)) continue;
    const bell = bellOfCode(character.charCodeAt(0));
    const hint = bell < 0 ? "" : `: write ${BELL_NAMES[bell]}`;
    return invalidBell(character, `the name of a bell${hint}`);
  }
  return undefined;
}
