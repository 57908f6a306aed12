import * as OldArbitrary from "@effect/schema/Arbitrary";
import * as OldJSONSchema from "@effect/schema/JSONSchema";
import * as OldSchema from "@effect/schema/Schema";
import { Block } from "@handstroke/block";
import * as oldSchemas from "@handstroke/parse/effect-schema";
import * as newSchemas from "@handstroke/parse/schema";
import * as Arbitrary from "effect/Arbitrary";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import * as JSONSchema from "effect/JSONSchema";
import * as Schema from "effect/Schema";
import assert from "node:assert/strict";
import { property } from "#testing/property.ts";
import { block, texts } from "#testing/values.ts";

const LIBRARIES = [
  ["effect/Schema", Schema, Arbitrary, JSONSchema, newSchemas],
  ["@effect/schema", OldSchema, OldArbitrary, OldJSONSchema, oldSchemas],
];

for (const [library, S, Arbitrary, JSONSchema, ours] of LIBRARIES) {
  const All = S.Struct({
    bell: ours.BellSchema,
    stage: ours.StageSchema,
    row: ours.RowSchema,
    major: ours.RowSchemaOn(8),
    lead: ours.NotationSchemaOn(5),
    bare: ours.BlockSchema(),
    noted: ours.BlockSchemaOn(4, S.Struct({ call: S.String })),
  });

  property(`${library}: arbitrary values survive JSON`, Arbitrary.make(All), (value) => {
    const back = S.decodeUnknownSync(All)(JSON.parse(JSON.stringify(S.encodeSync(All)(value))));
    assert.deepEqual([back.bell, back.stage, back.major.stage], [value.bell, value.stage, 8]);
    for (const key of ["row", "major", "bare"]) assert.ok(Equal.equals(back[key], value[key]));
    assert.deepEqual(back.lead.map(String), value.lead.map(String));
    assert.deepEqual(Block.allEntries(back.noted), Block.allEntries(value.noted));
  }, 30);

  Deno.test(`${library}: a block's own JSON decodes, with or without annotations`, () => {
    const noted = Block.mapAnnotations(
      block("123 213"),
      (_, index) => index === 0 ? "Go" : undefined,
    );
    const schema = ours.BlockSchema(S.UndefinedOr(S.String));
    for (const value of [noted, block("12 21")]) {
      assert.ok(
        Equal.equals(S.decodeUnknownSync(schema)(JSON.parse(JSON.stringify(value))), value),
      );
    }
    assert.deepEqual(
      texts(S.decodeUnknownSync(ours.BlockSchema())({ version: 1, rows: ["12", "21"] })),
      ["12", "21"],
    );
    assert.ok(!S.is(ours.BlockSchema(S.Number))(noted));
  });

  Deno.test(`${library}: a failure names the key and the cause`, () => {
    const rows = ["12", "21"];
    const cases = [
      [ours.BellSchema, "X", /not the name of a bell/],
      [ours.StageSchema, 34, /not a stage/],
      [ours.RowSchema, "1123", /Bell 1 appears twice/],
      [ours.RowSchemaOn(8), "2143", /Minimus, not Major/],
      [ours.NotationSchemaOn(5), "x1", /cross needs an even stage/],
      [ours.BlockSchema(), { version: 2, rows }, /version/],
      [ours.BlockSchema(), { version: 1, rows: ["12", "213"] }, /Incompatible stages/],
      [ours.BlockSchema(), { version: 1, rows, annotations: [1, 2] }, /would lose/],
      [ours.BlockSchema(S.Number), { version: 1, rows, annotations: [1] }, /2 rows but 1/],
      [ours.BlockSchema(S.Number), { version: 1, rows }, /annotations/],
    ];
    for (const [schema, mine, cause] of cases) {
      const { message } = Either.getOrThrow(
        Either.flip(S.decodeUnknownEither(S.Struct({ mine: schema }))({ mine })),
      );
      assert.match(message, /\["mine"\]/);
      assert.match(message, cause);
    }
  });

  Deno.test(`${library}: JSON Schema describes the stored form`, () => {
    const { properties } = JSONSchema.make(All);
    assert.deepEqual(Object.values(properties).map(({ type }) => type), [
      "string",
      "integer",
      "string",
      "string",
      "string",
      "object",
      "object",
    ]);
    assert.deepEqual(properties.noted.required, ["version", "rows", "annotations"]);
    for (const code of Array(128).keys()) {
      const char = String.fromCharCode(code);
      assert.equal(
        new RegExp(properties.bell.pattern).test(char),
        Either.isRight(S.decodeUnknownEither(ours.BellSchema)(char)),
      );
    }
  });
}
