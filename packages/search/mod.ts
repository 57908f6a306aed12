/**
 * Finding compositions. A search says which methods, how long and what music, and
 * `@handstroke/search/exact` counts, lists or ranks everything that fits.
 *
 * @module
 */

export type { InvalidCheckpoint, SearchError, SearchTooLarge } from "./errors.ts";
export { readSearch, type ReadSearchError } from "./file.ts";
export type { Found, MusicRule, Range, Search } from "./search.ts";
