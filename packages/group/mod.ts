/**
 * Groups of rows of any size, their cosets, and the proof of a composition from one of its parts.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const partHeads = Either.getOrThrow(
 *   Group.generatedBy([Row.literal("13425678"), Row.literal("13246578")]),
 * );
 * assert.equal(Group.order(partHeads), 6n);
 * ```
 *
 * @module
 */

import type { Stage } from "@handstroke/row";
import type * as group from "./group.ts";

/** A set of rows of stage `S` that holds the product of any two of them. */
export type Group<S extends Stage = Stage> = group.Group<S>;
export * as Group from "./group.ts";

export type { NoGenerators, NotAPartHead } from "./errors.ts";
export type { Clash, PartsProof } from "./parts.ts";

/**
 * Not for use. JSR drops a type that shares its name with a namespace, unless an export uses it.
 *
 * @ignore
 */
export type _Kept = Group;
