/**
 * Schemas for `@effect/schema/Schema`. Each decodes and encodes, and has a JSON Schema and an
 * arbitrary.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as Schema from "@effect/schema/Schema";
 * import { RowSchemaOn, StageSchema } from "@handstroke/parse/effect-schema";
 *
 * const Settings = Schema.Struct({ stage: StageSchema, partHead: RowSchemaOn(6) });
 * const { partHead } = Schema.decodeUnknownSync(Settings)({ stage: 6, partHead: "134256" });
 * assert.equal(Row.order(partHead), 3);
 * ```
 *
 * @module
 */

import type { Block } from "@handstroke/block";
import type { Bell, Change, Row, Stage } from "@handstroke/row";
import * as ParseResult from "@effect/schema/ParseResult";
import * as Schema from "@effect/schema/Schema";
import { retyped, Schemas } from "./internal/schemas.ts";

const schemas = new Schemas(retyped(Schema), retyped(ParseResult));

/** A bell, as its name. */
export const BellSchema: Schema.Schema<Bell, string> = retyped(schemas.bell());

/** A stage, as its number of bells. */
export const StageSchema: Schema.Schema<Stage, number> = retyped(schemas.stage());

/** A row of one bell or more, as text that `Row.parse` reads. */
export const RowSchema: Schema.Schema<Row, string> = retyped(schemas.row());

/**
 * A row of exactly one stage, which shows in its type.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 * import * as Schema from "@effect/schema/Schema";
 * import { RowSchemaOn } from "@handstroke/parse/effect-schema";
 *
 * const row: Row<4> = Schema.decodeUnknownSync(RowSchemaOn(4))("2143");
 * assert.ok(Row.isRounds(Row.mulSame(row, row)));
 * ```
 */
export function RowSchemaOn<S extends Stage>(stage: S): Schema.Schema<Row<S>, string> {
  return retyped(schemas.row(stage));
}

/**
 * Changes of one stage, as place notation.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import * as Schema from "@effect/schema/Schema";
 * import { NotationSchemaOn } from "@handstroke/parse/effect-schema";
 *
 * assert.equal(Schema.decodeUnknownSync(NotationSchemaOn(6))("x1x1x1,2").length, 12);
 * ```
 */
export function NotationSchemaOn<S extends Stage>(
  stage: S,
): Schema.Schema<ReadonlyArray<Change<S>>, string> {
  return retyped(schemas.notation(stage));
}

/**
 * A block in the form that its `toJSON` writes, with a schema for its annotations if it has any.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import assert from "node:assert/strict";
 * import * as Schema from "@effect/schema/Schema";
 * import { BlockSchema } from "@handstroke/parse/effect-schema";
 *
 * const stored = { version: 1, rows: ["12", "21"], annotations: ["1", "2"] };
 * const block = Schema.decodeUnknownSync(BlockSchema(Schema.NumberFromString))(stored);
 * assert.deepEqual(Block.allAnnotations(block), [1, 2]);
 * ```
 */
export function BlockSchema<A = undefined, I = never, R = never>(
  annotation?: Schema.Schema<A, I, R>,
): Schema.Schema<Block<A>, Block.Json<I>, R> {
  return retyped(schemas.block(retyped(annotation)));
}

/**
 * {@link BlockSchema} for exactly one stage, which shows in the type.
 *
 * ```ts
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 * import * as Schema from "@effect/schema/Schema";
 * import { BlockSchemaOn } from "@handstroke/parse/effect-schema";
 *
 * const stored = { version: 1, rows: ["12", "21"] };
 * assert.ok(Either.isLeft(Schema.decodeUnknownEither(BlockSchemaOn(3))(stored)));
 * ```
 */
export function BlockSchemaOn<S extends Stage, A = undefined, I = never, R = never>(
  stage: S,
  annotation?: Schema.Schema<A, I, R>,
): Schema.Schema<Block<A, S>, Block.Json<I>, R> {
  return retyped(schemas.block(retyped(annotation), stage));
}
