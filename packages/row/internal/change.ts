/** The stored form of a change, and how one is built from places and written back as them. */

import * as Either from "effect/Either";
import type { Change } from "../change.ts";
import type { InvalidPlaces } from "../errors.ts";
import type { Row } from "../row.ts";
import type { Stage } from "../stage.ts";
import { isIndex, quote } from "./errors.ts";
import { makeError } from "./failure.ts";
import { BELL_NAMES, STAGE_NAMES } from "./names.ts";
import { hashPacked, indicesOf, packed, readRow, samePacked } from "./packed.ts";
import { defineValue } from "./value.ts";

class PackedChange {
  declare readonly stage: Stage;
  declare readonly row: Row;

  constructor(row: Row) {
    this.stage = row.stage;
    this.row = row;
  }
}

defineValue(PackedChange, {
  equals: (a, b) => samePacked(packed(a.row), packed(b.row)),
  hash: ({ row }) => ~hashPacked(packed(row)),
  toJSON: ({ row }) => formatChange(row),
  toString: ({ row }) => formatChange(row),
  inspect: ({ row }) => `Change(${formatChange(row)} on ${row.stage})`,
});

/** Whether a value is a change. */
export function isPackedChange(value: unknown): value is Change {
  return value instanceof PackedChange;
}

/** The change that takes rounds to `row`. */
export function changeOf<S extends Stage>(row: Row<S>): Change<S> {
  return new PackedChange(row) as unknown as Change<S>;
}

/** The row to which `change` takes rounds. */
export function rowOf<S extends Stage>(change: Change<S>): Row<S> {
  return (change as unknown as PackedChange).row as Row<S>;
}

/** The change that makes these places and any external place that they imply. */
export function changeFromPlaces<S extends Stage>(
  places: Iterable<number>,
  stage: S,
): Either.Either<Change<S>, InvalidPlaces> {
  const fail = (reason: InvalidPlaces["reason"], places: Array<number>, message: string) =>
    Either.left<InvalidPlaces>(
      makeError({ _tag: "InvalidPlaces", reason, places, stage, message }),
    );
  const made: Array<number> = [];
  for (const place of places) {
    if (!isIndex(place, stage)) {
      const name = quote(Number.isInteger(place) ? place + 1 : place);
      return fail("outOfStage", [place], `Place ${name} is outside ${STAGE_NAMES[stage]}`);
    }
    if (made.includes(place)) {
      return fail("duplicate", [place], `Place ${place + 1} is given twice`);
    }
    made.push(place);
  }
  if (made.length === 0 && stage % 2 === 1) {
    return fail("oddCross", [], `A cross needs an even stage, and ${STAGE_NAMES[stage]} is odd`);
  }
  made.sort((a, b) => a - b);
  for (let at = 1; at < made.length; at++) {
    const [low, high] = [made[at - 1], made[at]];
    if ((high - low) % 2 === 0) {
      const message = `There is an odd gap between places ${low + 1} and ${high + 1}`;
      return fail("oddGap", [low, high], message);
    }
  }
  const bells: Array<number> = made[0] % 2 === 1 ? [0] : [];
  for (let place = bells.length; place < stage; place = bells.length) {
    if (place === stage - 1 || made.includes(place)) bells.push(place);
    else bells.push(place + 1, place);
  }
  return Either.right(changeOf(readRow(bells, 0, stage)));
}

/** One span of places that trade bells only among themselves, in the Framework's simplest form. */
function formatSpan(span: ReadonlyArray<number>, first: number): string {
  const last = first + span.length - 1;
  if (span.length <= 2) return span.length === 1 ? BELL_NAMES[first] : "";
  if (span.every((from, at) => at === span.length - 1 || from === first + at + 1)) {
    return `(${BELL_NAMES[first]}${BELL_NAMES[last]})`;
  }
  if (span.every((from, at) => at === 0 || from === first + at - 1)) {
    return `(${BELL_NAMES[last]}${BELL_NAMES[first]})`;
  }
  return `[${span.map((from) => BELL_NAMES[from]).join("")}]`;
}

/** The place notation of the change that takes rounds to `row`, with every place written. */
export function formatChange(row: Row): string {
  const bells = indicesOf(row);
  let text = "";
  for (let first = 0, last = 0, highest = 0; last < bells.length; last++) {
    highest = Math.max(highest, bells[last]);
    if (highest > last) continue;
    text += formatSpan(bells.slice(first, last + 1), first);
    first = last + 1;
  }
  return text || "-";
}
