/**
 * Helpers for Handstroke's own packages. They are not public API, and may change in any release.
 *
 * @module
 */

export type { MethodClass } from "../classification.ts";
export { CACHE_FILE, cacheFolder, type Environment } from "./cache_path.ts";
export { CLASSES } from "./classify.ts";
