/**
 * Unchecked access to blocks for Handstroke's own packages. It is not public API, and may change in
 * any release.
 *
 * @module
 */

export type { NotRingable, TooFewRows } from "../errors.ts";
export { Continuity, type Gap, gapIn } from "./continuity.ts";
export { notRingable, tooFewRows } from "./errors.ts";
export { distinct, translate } from "./kernels.ts";
export { makeBlock, rowIn, type Store, storeOf } from "./store.ts";
