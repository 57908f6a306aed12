/**
 * The resolved plan of a composition, for Handstroke's own packages. It is not public API, and may
 * change in any release.
 *
 * @module
 */

export { type Family, hasSixes } from "./family.ts";
export { attempt, invalidComposition } from "./fault.ts";
export { type Piece, Pieces, type Point } from "./pieces.ts";
export { type Entry, type Plan, planOf } from "./plan.ts";
export { positionsOf } from "./positions.ts";
export { storedComposition } from "./stored.ts";
