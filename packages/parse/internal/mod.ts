/**
 * Helpers for Handstroke's own packages. They are not public API, and may change in any release.
 *
 * @module
 */

export { codeFor, plainBobLeadHeads } from "./lead_head_code.ts";
export { positionOf } from "./position.ts";
export { backwards, rotationsBetween } from "./rotations.ts";
