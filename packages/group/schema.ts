/**
 * Schemas, for `effect/Schema`, between a list of generators as text and a group.
 *
 * @module
 */

import { type HandstrokeError, Row, type Stage } from "@handstroke/row";
import { checkedStage, incompatibleStages } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as ParseResult from "effect/ParseResult";
import * as Schema from "effect/Schema";
import * as Group from "./group.ts";

function schemaOf<S extends Stage>(
  stage: S | undefined,
  readRow: (text: string) => Either.Either<Row<S>, HandstrokeError>,
): Schema.Schema<Group.Group<S>, ReadonlyArray<string>> {
  const on = stage === undefined ? "" : ` on ${stage} bells`;
  const list = Schema.Array(Schema.String);
  const texts = (stage === undefined ? list.pipe(Schema.minItems(1)) : list).annotations({
    title: "Generators",
    description: `Rows that generate a group${on}`,
  });
  const group = Schema.declare(
    (value): value is Group.Group<S> => Group.is(value) && (stage ?? value.stage) === value.stage,
    { title: `Group${on}`, equivalence: () => Group.Equivalence, pretty: () => String },
  );
  return Schema.transformOrFail(texts, group, {
    strict: true,
    decode: (input, _, ast) => {
      const rows: Array<Row<S>> = [];
      for (const [at, text] of input.entries()) {
        // Reading skips all but bells, so only this can tell the row of no bells from a mistake.
        const read = text === "" && !stage ? Either.right(Row.empty() as Row<S>) : readRow(text);
        const row = Either.filterOrLeft(
          read,
          (row) => row.stage === (rows[0] ?? row).stage,
          (row) => incompatibleStages(rows[0].stage, row.stage),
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
export const GroupSchema: Schema.Schema<Group.Group, ReadonlyArray<string>> = schemaOf<
  Stage
>(undefined, Row.parse);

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
  return schemaOf(checkedStage(stage), Row.parseWithStage(stage));
}
