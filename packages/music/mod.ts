/**
 * Patterns of bells, and the counting and scoring of the music in a block.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Music } from "@handstroke/music";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const rows = [Row.rounds(8), Row.literal("21345678"), Row.literal("12346578")];
 * const block = Either.getOrThrow(Block.fromRows(rows));
 * const { counts } = Either.getOrThrow(Music.score(block, Music.standard(8)));
 * assert.equal(counts.find(({ name }) => name === "CRUs")?.count, 3);
 * ```
 *
 * @module
 */

import type { Stage } from "@handstroke/row";
import type * as pattern from "./pattern.ts";

/** A description of some rows of stage `S`, such as `*5678`. */
export type Pattern<S extends Stage = Stage> = pattern.Pattern<S>;
export * as Pattern from "./pattern.ts";

export * as Music from "./music.ts";

export type { InvalidPattern } from "./errors.ts";

/**
 * Not for use. JSR drops a type that shares its name with a namespace, unless an export uses it.
 *
 * @ignore
 */
export type _Kept = Pattern;
