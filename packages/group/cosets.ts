/** The cosets of a group, and the row that stands for each. */

import { type IncompatibleStages, Row, type Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { dual } from "effect/Function";
import type { Group } from "./group.ts";
import { leastInCoset } from "./internal/chain.ts";
import { rowsOf } from "./internal/listing.ts";
import { chainOf, withRow } from "./internal/store.ts";

/**
 * The rows `row × g` for each element `g`, lazily and in the order of `Row.Order`. With Plain Bob
 * lead heads for the group, they are the lead heads of the course that has `row`.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const coset = Either.getOrThrow(
 *   Group.leftCoset(Group.plainBobLeadHeads(4), Row.literal("2134")),
 * );
 * assert.deepEqual(Array.from(coset, Row.format), ["2134", "2341", "2413"]);
 * ```
 */
export const leftCoset: {
  (
    row: Row,
  ): <S extends Stage>(self: Group<S>) => Either.Either<Iterable<Row<S>>, IncompatibleStages>;
  <S extends Stage>(self: Group<S>, row: Row): Either.Either<Iterable<Row<S>>, IncompatibleStages>;
} = dual(2, (self: Group, row: Row) => withRow(self, row, (bells) => rowsOf(self, bells)));

/**
 * The rows `g × row` for each element `g`, lazily and in the order of their inverses. With part
 * heads for the group, they are what `row` becomes in each part.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const coset = Either.getOrThrow(
 *   Group.rightCoset(Group.plainBobLeadHeads(4), Row.literal("2134")),
 * );
 * assert.deepEqual(Array.from(coset, Row.format), ["2134", "4123", "3142"]);
 * ```
 */
export const rightCoset: {
  (
    row: Row,
  ): <S extends Stage>(self: Group<S>) => Either.Either<Iterable<Row<S>>, IncompatibleStages>;
  <S extends Stage>(self: Group<S>, row: Row): Either.Either<Iterable<Row<S>>, IncompatibleStages>;
} = dual(
  2,
  (self: Group, row: Row) =>
    Either.map(leftCoset(self, Row.inverse(row)), (inverses) => ({
      *[Symbol.iterator](): Iterator<Row> {
        for (const inverse of inverses) yield Row.inverse(inverse);
      },
    })),
);

/**
 * The first row of the {@link leftCoset}. Two rows have the same one exactly when they have the
 * same coset.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const least = Group.leftRepresentative(Group.plainBobLeadHeads(4), Row.literal("2413"));
 * assert.equal(Row.format(Either.getOrThrow(least)), "2134");
 * ```
 */
export const leftRepresentative: {
  (row: Row): <S extends Stage>(self: Group<S>) => Either.Either<Row<S>, IncompatibleStages>;
  <S extends Stage>(self: Group<S>, row: Row): Either.Either<Row<S>, IncompatibleStages>;
} = dual(
  2,
  (self: Group, row: Row) =>
    withRow(
      self,
      row,
      (bells) => readRow(leastInCoset(chainOf(self).branches(), bells), 0, self.stage),
    ),
);

/**
 * The first row of the {@link rightCoset}: the one in which the treble sounds earliest, then the 2,
 * and so on. Two rows have the same one exactly when they have the same coset.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const first = Group.rightRepresentative(Group.plainBobLeadHeads(4), Row.literal("3142"));
 * assert.equal(Row.format(Either.getOrThrow(first)), "2134");
 * ```
 */
export const rightRepresentative: {
  (row: Row): <S extends Stage>(self: Group<S>) => Either.Either<Row<S>, IncompatibleStages>;
  <S extends Stage>(self: Group<S>, row: Row): Either.Either<Row<S>, IncompatibleStages>;
} = dual(
  2,
  (self: Group, row: Row) => Either.map(leftRepresentative(self, Row.inverse(row)), Row.inverse),
);
