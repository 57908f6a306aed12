import { Block } from "@handstroke/block";
import {
  Change,
  type IncompatibleStages,
  type InvalidStage,
  type LimitExceeded,
  Stage,
} from "@handstroke/row";
import {
  guaranteed,
  incompatibleStages,
  limitExceeded,
  makeError,
  textError,
} from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { dual } from "effect/Function";
import type { InvalidNotation } from "./errors.ts";
import { Fault } from "./internal/change_text.ts";
import { abbreviate, halves, join } from "./internal/notation_format.ts";
import { readNotation } from "./internal/notation_text.ts";
import { positionOf } from "./internal/position.ts";

// Mirrored, this many characters give changes that still fit in a small heap.
const MAX_LENGTH = 2 ** 22;

/** The ways in which text can fail to be place notation. */
export type NotationError = InvalidNotation | InvalidStage | LimitExceeded;

/**
 * How to write notation: `full` has every change and place; `comma` folds a palindrome, as the
 * Central Council's library does; `shortest` also leaves out the places that can be inferred.
 */
export type NotationForm = "full" | "comma" | "shortest";

/**
 * Reads place notation: the Framework's form with its jump changes, `&` and `+` parts, a lead end
 * after `le`, `lh` or `l`, and MicroSIRIL's codes. With no `&` or `+`, a comma mirrors both sides.
 *
 * ```ts
 * import { formatNotation, parseNotation } from "@handstroke/parse";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const lead = Either.getOrThrow(parseNotation("x1x1x1,2", 6));
 * assert.equal(formatNotation(lead), "-16-16-16-16-16-12");
 * ```
 */
export const parseNotation: {
  <S extends Stage>(stage: S): (text: string) => Either.Either<Array<Change<S>>, NotationError>;
  <S extends Stage>(text: string, stage: S): Either.Either<Array<Change<S>>, NotationError>;
} = dual(
  2,
  (text: string, stage: Stage) =>
    Either.flatMap(
      Stage.fromNumber(stage),
      (stage): Either.Either<Array<Change>, NotationError> => {
        if (text.length > MAX_LENGTH) return Either.left(limitExceeded("bytes", MAX_LENGTH));
        const read = readNotation(text, stage);
        if (!(read instanceof Fault)) return Either.right(read);
        const { offset, reason } = read;
        const { line, column } = positionOf(text, offset);
        return Either.left(makeError({
          ...textError("InvalidNotation", line, column, reason),
          offset,
          reason,
        }));
      },
    ),
);

/**
 * Writes some changes, or those between the rows of a block, as place notation. Notation has one
 * stage, so changes on fewer bells than the rest are written with cover bells, which make places.
 * {@link tryFormatNotation} refuses such a mixture.
 *
 * ```ts
 * import { formatNotation, parseNotation } from "@handstroke/parse";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const lead = Either.getOrThrow(parseNotation("3.1.5.1.5.1.5.1.5.1", 5));
 * assert.equal(formatNotation(lead, "comma"), "3,1.5.1.5.1");
 * ```
 */
export function formatNotation(
  source: ReadonlyArray<Change> | Block,
  form: NotationForm = "full",
): string {
  const given = Block.isBlock(source) ? Block.changes(source) : source;
  const stage = given.reduce<Stage>((most, { stage }) => stage > most ? stage : most, 0);
  const changes = given.map((change) =>
    change.stage === stage ? change : guaranteed(Change.extendToStage(change, stage))
  );
  const parts = (form === "full" ? undefined : halves(changes)) ?? [changes];
  return parts.map((part) => join(part, form === "shortest" ? abbreviate : Change.format)).join(
    ",",
  );
}

/**
 * {@link formatNotation} for changes that must all be on one stage.
 *
 * ```ts
 * import { tryFormatNotation } from "@handstroke/parse";
 * import { Change, Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const crosses = [Change.fromRow(Row.literal("2143")), Change.fromRow(Row.literal("214365"))];
 * assert.ok(Either.isLeft(tryFormatNotation(crosses)));
 * ```
 */
export function tryFormatNotation(
  changes: ReadonlyArray<Change>,
  form: NotationForm = "full",
): Either.Either<string, IncompatibleStages> {
  const other = changes.find(({ stage }) => stage !== changes[0].stage);
  return other === undefined
    ? Either.right(formatNotation(changes, form))
    : Either.left(incompatibleStages(changes[0].stage, other.stage));
}
