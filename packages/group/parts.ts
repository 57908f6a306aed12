/** Proving a multi-part composition from one part. */

import { Block } from "@handstroke/block";
import { rowIn } from "@handstroke/block/internal";
import { type IncompatibleStages, Row, type Stage } from "@handstroke/row";
import { incompatibleStages, indicesOf, makeError } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { dual } from "effect/Function";
import type { NotAPartHead } from "./errors.ts";
import type { Group } from "./group.ts";
import { proveLinked } from "./internal/parts_truth.ts";
import { chainOf, makeGroup } from "./internal/store.ts";
import type { Clash, PartsProof } from "./parts_proof.ts";

export type { Clash, PartsProof };

function linkOf<S extends Stage>(part: Block<unknown, S>): Row<S> {
  return Row.unsafeTranspositionTo(rowIn(part, 0), rowIn(part, part.length));
}

/**
 * The part heads of a part that is rung again and again until it comes round. For a part that
 * starts away from rounds, they are the rows that pre-multiply it to give each of the parts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Group } from "@handstroke/group";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const part = Either.getOrThrow(
 *   Block.fromRows([Row.rounds(4), Row.literal("1324"), Row.literal("1342")]),
 * );
 * assert.equal(Group.order(Group.ofPart(part)), 3n);
 * ```
 */
export function ofPart<S extends Stage>(part: Block<unknown, S>): Group<S> {
  return makeGroup(part.stage, [indicesOf(linkOf(part))]);
}

/** Accepted truth goes by the order of the rows, so the parts of a touch that may have it are rung out. */
function accepted(proof: PartsProof, part: Block): PartsProof {
  if (proof.isTrue || !proof.isRoundBlock || proof.extents === 0) return proof;
  const whole = Block.repeat(part, Number(proof.parts));
  return Either.isRight(whole) && Block.prove(whole.right).isTrue
    ? { ...proof, isTrue: true, clashes: [] }
    : proof;
}

/**
 * What `Block.prove` would say of the rows of all the parts, where each part is this one
 * pre-multiplied by an element of the group. The part must end where one of those parts starts.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { Group } from "@handstroke/group";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const part = Either.getOrThrow(
 *   Block.fromRows([Row.rounds(4), Row.literal("1324"), Row.literal("1342")]),
 * );
 * const proof = Either.getOrThrow(Group.proveParts(Group.ofPart(part), part));
 * assert.deepEqual([proof.isTrue, proof.length, proof.extents], [true, 6, 1]);
 * ```
 */
export const proveParts: {
  (
    part: Block,
  ): <S extends Stage>(
    self: Group<S>,
  ) => Either.Either<PartsProof<S>, IncompatibleStages | NotAPartHead>;
  <S extends Stage>(
    self: Group<S>,
    part: Block,
  ): Either.Either<PartsProof<S>, IncompatibleStages | NotAPartHead>;
} = dual(2, (self: Group, part: Block) => {
  if (self.stage !== part.stage) return Either.left(incompatibleStages(self.stage, part.stage));
  const chain = chainOf(self);
  const row = linkOf(part);
  if (chain.locate(indicesOf(row)) >= 0) {
    return Either.right(accepted(proveLinked(chain, part, row), part));
  }
  const message = `The part runs from ${rowIn(part, 0)} to ${rowIn(part, part.length)}, ` +
    `where no part starts: ${row} is not one of the part heads`;
  return Either.left(makeError({ _tag: "NotAPartHead", row, message }));
});
