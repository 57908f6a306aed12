/**
 * Helpers for Handstroke's own packages. They are not public API, and may change in any release.
 *
 * @module
 */

export { positionOf } from "./position.ts";
export { backwards, rotationsBetween } from "./rotations.ts";
