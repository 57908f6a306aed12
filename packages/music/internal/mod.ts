/**
 * Counting music in many short blocks, for Handstroke's own packages. It is not public API, and may
 * change in any release.
 *
 * @module
 */

export { counterOf } from "./search.ts";
