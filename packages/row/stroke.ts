/**
 * The two pulls of the rope, which alternate row by row.
 *
 * @module
 */

import { dual } from "effect/Function";
import * as Option from "effect/Option";

/** The stroke of a row. The rounds from which a touch starts are usually a backstroke. */
export type Stroke = "handstroke" | "backstroke";

/**
 * The stroke of the next row.
 *
 * ```ts
 * import { Stroke } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Stroke.flip("handstroke"), "backstroke");
 * ```
 */
export function flip(self: Stroke): Stroke {
  return self === "handstroke" ? "backstroke" : "handstroke";
}

/**
 * The stroke a number of rows later, or `None` if that is not a whole number.
 *
 * ```ts
 * import { Stroke } from "@handstroke/row";
 * import * as Option from "effect/Option";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(Stroke.after("backstroke", 97), Option.some("handstroke"));
 * ```
 */
export const after: {
  (rows: number): (self: Stroke) => Option.Option<Stroke>;
  (self: Stroke, rows: number): Option.Option<Stroke>;
} = dual(
  2,
  (self: Stroke, rows: number) =>
    Number.isInteger(rows) ? Option.some(rows % 2 === 0 ? self : flip(self)) : Option.none(),
);
