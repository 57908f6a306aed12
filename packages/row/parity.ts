/**
 * Whether a row is an even or an odd number of swaps from rounds.
 *
 * @module
 */

import { dual } from "effect/Function";

/** The parity of a row. Ringers also say "in course" for even and "out of course" for odd. */
export type Parity = "even" | "odd";

/**
 * The other parity, which one more swap gives.
 *
 * ```ts
 * import { Parity } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Parity.flip("even"), "odd");
 * ```
 */
export function flip(self: Parity): Parity {
  return self === "even" ? "odd" : "even";
}

/**
 * The parity of the product of two rows.
 *
 * ```ts
 * import { Parity } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * assert.equal(Parity.mul("odd", "odd"), "even");
 * ```
 */
export const mul: {
  (that: Parity): (self: Parity) => Parity;
  (self: Parity, that: Parity): Parity;
} = dual(2, (self: Parity, that: Parity): Parity => self === that ? "even" : "odd");
