/**
 * The 33 bells, named `1234567890ETABCDFGHJKLMNPQRSUVWYZ`.
 *
 * @module
 */

import type { Brand } from "effect/Brand";
import * as Either from "effect/Either";
import type { InvalidBell } from "./errors.ts";
import { guaranteed, invalidBell, isIndex } from "./internal/errors.ts";
import { BELL_NAMES, bellOfCode } from "./internal/names.ts";

/**
 * A bell. At run time it is its index, so `===` and `<` compare bells; the brand keeps a plain
 * number, which might count from 0 or from 1, from passing for one.
 */
export type Bell = number & Brand<"Bell">;

/** The names of the bells, in order. */
// deno-fmt-ignore
export type Names = [
  "1", "2", "3", "4", "5", "6", "7", "8", "9", "0", "E", "T", "A", "B", "C", "D", "F",
  "G", "H", "J", "K", "L", "M", "N", "P", "Q", "R", "S", "U", "V", "W", "Y", "Z",
];

/** The first bell. */
export const treble: Bell = 0 as Bell;

/**
 * The bell with a name that is known when the program is written.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Bell.number(Bell.literal("E")), 11);
 * ```
 */
export function literal(name: Names[number]): Bell {
  return guaranteed(fromName(name));
}

/**
 * The bell with this name, in either letter case. The letter O is taken as 0.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(Either.map(Bell.fromName("t"), Bell.number), Either.right(12));
 * ```
 */
export function fromName(name: string): Either.Either<Bell, InvalidBell> {
  const bell = name.length === 1 ? bellOfCode(name.charCodeAt(0)) : -1;
  return bell >= 0
    ? Either.right(bell as Bell)
    : Either.left(invalidBell(name, "the name of a bell"));
}

/**
 * The bell with this number, the treble being 1.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(Bell.fromNumber(1), Either.right(Bell.treble));
 * ```
 */
export function fromNumber(number: number): Either.Either<Bell, InvalidBell> {
  return number !== 0 && isIndex(number, BELL_NAMES.length + 1)
    ? Either.right(number - 1 as Bell)
    : Either.left(invalidBell(number, "the number of a bell, from 1 to 33"));
}

/**
 * The bell with this index, the treble being 0.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(Bell.fromIndex(0), Either.right(Bell.treble));
 * ```
 */
export function fromIndex(index: number): Either.Either<Bell, InvalidBell> {
  return isIndex(index, BELL_NAMES.length)
    ? Either.right(Math.abs(index) as Bell)
    : Either.left(invalidBell(index, "the index of a bell, from 0 to 32"));
}

/**
 * The character that stands for a bell.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Bell.name(Bell.treble), "1");
 * ```
 */
export function name(self: Bell): string {
  return BELL_NAMES[self];
}

/**
 * The number of a bell, the treble being 1.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Bell.number(Bell.literal("0")), 10);
 * ```
 */
export function number(self: Bell): number {
  return self + 1;
}

/**
 * The index of a bell, the treble being 0. It is the bell's place in rounds.
 *
 * ```ts
 * import { Bell } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Bell.index(Bell.literal("0")), 9);
 * ```
 */
export function index(self: Bell): number {
  return self;
}
