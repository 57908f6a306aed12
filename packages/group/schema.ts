/**
 * Schemas, for `effect/Schema`, between a list of generators as text and a group.
 *
 * @module
 */

import { type HandstrokeError, Row, type Stage } from "@handstroke/row";
import { checkedStage, incompatibleStages, rowPattern, strayName } from "@handstroke/row/internal";
import type { LazyArbitrary } from "effect/Arbitrary";
import * as Either from "effect/Either";
import type { Arbitrary } from "effect/FastCheck";
import * as ParseResult from "effect/ParseResult";
import * as Schema from "effect/Schema";
import { JSONIdentifierAnnotationId } from "effect/SchemaAST";
import * as Group from "./group.ts";
import { makeGroup } from "./internal/store.ts";

type Fc = Parameters<LazyArbitrary<unknown>>[0];

/** The groups that a few rows generate. Most have millions of rows, if the stage is large. */
function anyGroup<S extends Stage>(fc: Fc, stage: S): Arbitrary<Group.Group<S>> {
  const row = fc.shuffledSubarray(Row.bells(Row.rounds(stage)), { minLength: stage });
  return fc.array(row, { maxLength: 2 }).map((generators) => makeGroup(stage, generators));
}

function schemaOf<S extends Stage>(
  stage: S | undefined,
  isStrict: boolean,
): Schema.Schema<Group.Group<S>, ReadonlyArray<string>> {
  const on = stage === undefined ? "" : ` on ${checkedStage(stage)} bells`;
  const list = Schema.Array(
    isStrict
      ? Schema.String.annotations({ jsonSchema: { type: "string", pattern: rowPattern(stage) } })
      : Schema.String,
  );
  const texts = (stage === undefined ? list.pipe(Schema.minItems(1)) : list).annotations({
    title: "Generators",
    description: `Rows that generate a group${on}`,
  });
  const group = Schema.declare(
    (value): value is Group.Group<S> => Group.is(value) && (stage ?? value.stage) === value.stage,
    {
      title: `Group${on}`,
      equivalence: () => Group.Equivalence,
      pretty: () => String,
      arbitrary: () => (fc) =>
        fc.integer({ min: stage ?? 1, max: stage ?? 12 }).chain((on) => anyGroup(fc, on as S)),
    },
  );
  const readRow = (text: string): Either.Either<Row, HandstrokeError> => {
    // Reading skips all but bells, so only this can tell the row of no bells from a mistake.
    if (text === "" && (isStrict ? stage === 0 : !stage)) return Either.right(Row.empty());
    if (!isStrict) return stage === undefined ? Row.parse(text) : Row.parseWithStage(text, stage);
    const stray = strayName(text);
    return stray ? Either.left(stray) : Row.parse(text);
  };
  return Schema.transformOrFail(texts, group, {
    strict: true,
    decode: (input, _, ast) => {
      const rows: Array<Row<S>> = [];
      for (const [at, text] of input.entries()) {
        const row = Either.flatMap(
          readRow(text),
          (row) => {
            const wanted = stage ?? (rows[0] ?? row).stage;
            return row.stage === wanted
              ? Either.right(row as Row<S>)
              : Either.left(incompatibleStages(wanted, row.stage));
          },
        );
        if (Either.isLeft(row)) {
          const issue = new ParseResult.Type(ast, text, row.left.message);
          return ParseResult.fail(new ParseResult.Pointer(at, input, issue));
        }
        rows.push(row.right);
      }
      return Either.mapLeft(
        Group.generatedBy(rows, stage),
        ({ message }) => new ParseResult.Type(ast, input, message),
      );
    },
    encode: (group) => ParseResult.succeed(group.toJSON()),
  }).annotations({
    identifier: `${isStrict ? "Strict" : ""}Group${stage === undefined ? "" : `On${stage}`}`,
    // The JSON Schema stays in place, with no `$ref`.
    [JSONIdentifierAnnotationId]: undefined,
  });
}

/**
 * A group of any stage, from one or more rows of that stage. It encodes as its generators.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { GroupSchema } from "@handstroke/group/schema";
 * import * as Schema from "effect/Schema";
 * import assert from "node:assert/strict";
 *
 * const group = Schema.decodeUnknownSync(GroupSchema)(["134256", "123465"]);
 * assert.equal(Group.order(group), 6n);
 * assert.deepEqual(Schema.encodeSync(GroupSchema)(group), ["134256", "123465"]);
 * ```
 */
export const GroupSchema: Schema.Schema<Group.Group, ReadonlyArray<string>> =
  /* @__PURE__ */ schemaOf<Stage>(undefined, false);

/**
 * A group of one stage. Its rows may leave off cover bells, and there need not be any rows.
 *
 * ```ts
 * import { Group } from "@handstroke/group";
 * import { GroupSchemaOn } from "@handstroke/group/schema";
 * import { Row } from "@handstroke/row";
 * import * as Schema from "effect/Schema";
 * import assert from "node:assert/strict";
 *
 * const group = Schema.decodeUnknownSync(GroupSchemaOn(8))(["1342"]);
 * assert.ok(Group.has(group, Row.literal("14235678")));
 * ```
 */
export function GroupSchemaOn<S extends Stage>(
  stage: S,
): Schema.Schema<Group.Group<S>, ReadonlyArray<string>> {
  return schemaOf(stage, false);
}

/** {@link GroupSchema} for an API: each row is just as `Row.format` writes it. */
export const StrictGroupSchema: Schema.Schema<Group.Group, ReadonlyArray<string>> =
  /* @__PURE__ */ schemaOf<Stage>(undefined, true);

/** {@link StrictGroupSchema} for one stage. There need not be any rows, but each has every bell. */
export function StrictGroupSchemaOn<S extends Stage>(
  stage: S,
): Schema.Schema<Group.Group<S>, ReadonlyArray<string>> {
  return schemaOf(stage, true);
}
