/**
 * Blocks of annotated rows, packed for speed, and the proof of their truth.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const proof = Block.fromRows([Row.rounds(3), Row.literal("213"), Row.literal("231")]).pipe(
 *   Either.flatMap(Block.repeat(3)),
 *   Either.map(Block.prove),
 *   Either.getOrThrow,
 * );
 * assert.ok(proof.isTrue && proof.isRoundBlock);
 * ```
 *
 * @module
 */

import type { Stage } from "@handstroke/row";
import type * as block from "./block.ts";
import type * as builder from "./block_builder.ts";
import type * as prover from "./prover.ts";

/** Rows of stage `S`, each annotated with an `A`, and the leftover row that would follow them. */
export type Block<A = unknown, S extends Stage = Stage> = block.Block<A, S>;
export * as Block from "./block.ts";

/** A block in the making, which may still be empty. */
export type BlockBuilder<A = unknown, S extends Stage = Stage> = builder.BlockBuilder<A, S>;
export * as BlockBuilder from "./block_builder.ts";

/** A mutable record of rows that knows at each step whether they are true. */
export type Prover<S extends Stage = Stage> = prover.Prover<S>;
export * as Prover from "./prover.ts";

export type { InvalidBytes, NotRingable, RowNotHeld, TooFewRows } from "./errors.ts";
export type { Proof, Repeat, RowCount, Verdict } from "./proof.ts";

/**
 * Not for use. JSR drops a type that shares its name with a namespace, unless an export uses it.
 *
 * @ignore
 */
export type _Kept = Block | BlockBuilder | Prover;
