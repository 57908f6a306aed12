import * as OldArbitrary from "@effect/schema/Arbitrary";
import * as OldJSONSchema from "@effect/schema/JSONSchema";
import * as OldSchema from "@effect/schema/Schema";
import { Block } from "@handstroke/block";
import * as oldSchemas from "@handstroke/parse/effect-schema";
import * as newSchemas from "@handstroke/parse/schema";
import { Row } from "@handstroke/row";
import * as Arbitrary from "effect/Arbitrary";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import * as JSONSchema from "effect/JSONSchema";
import * as Schema from "effect/Schema";
import assert from "node:assert/strict";
import { BELLS } from "#testing/model.ts";
import { mangled, property } from "#testing/property.ts";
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
    strict: ours.StrictRowSchema,
    lead: ours.NotationSchemaOn(5),
    bare: ours.BlockSchema(),
    noted: ours.BlockSchemaOn(4, S.Struct({ call: S.String })),
  });

  property(`${library}: arbitrary values survive JSON`, Arbitrary.make(All), (value) => {
    const back = S.decodeUnknownSync(All)(JSON.parse(JSON.stringify(S.encodeSync(All)(value))));
    assert.deepEqual([back.bell, back.stage, back.major.stage], [value.bell, value.stage, 8]);
    for (const key of ["row", "major", "strict", "bare"]) {
      assert.ok(Equal.equals(back[key], value[key]));
    }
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

  Deno.test(`${library}: a single value fails in one line, and each schema has a name`, () => {
    const cases = [
      [
        "StrictRow",
        ours.StrictRowSchema,
        "12x34",
        '"12x34" is not a row: "x" is not the name of a bell',
      ],
      [
        "StrictRow",
        ours.StrictRowSchema,
        "o",
        '"o" is not a row: "o" is not the name of a bell: write 0',
      ],
      ["StrictRowOn8", ours.StrictRowSchemaOn(8), "2143", '"2143" is Minimus, not Major'],
      ["Row", ours.RowSchema, 1234, "Expected a row as text, not 1234"],
      ["Stage", ours.StageSchema, "8", 'Expected a number of bells as a number, not "8"'],
      ["Bell", ours.BellSchema, "X", '"X" is not the name of a bell'],
    ];
    for (const [name, schema, input, message] of cases) {
      assert.equal(String(schema), name);
      assert.throws(() => S.decodeUnknownSync(schema)(input), { message });
    }
    const stored = { version: 1, rows: ["12", "2 1"] };
    assert.equal(S.decodeUnknownSync(ours.BlockSchema())(stored).length, 1);
    for (const schema of [ours.StrictBlockSchema(), ours.StrictBlockSchemaOn(2)]) {
      assert.throws(() => S.decodeUnknownSync(schema)(stored), /"2 1" is not a row/);
    }
  });

  const strict = [undefined, 8, 12, 33].map((stage) => {
    const schema = stage ? ours.StrictRowSchemaOn(stage) : ours.StrictRowSchema;
    return [stage, S.decodeUnknownEither(schema), new RegExp(JSONSchema.make(schema).pattern)];
  });
  property(
    `${library}: a strict row is a row's own text, and matches the pattern`,
    mangled(["13572468", "1234567890ET", "1234567890et", String(Row.backrounds(33))]),
    (text) => {
      const bells = [...text].map((name) => BELLS.indexOf(name));
      const isRow = text !== "" && bells.every((_, bell) => bells.includes(bell));
      for (const [stage = bells.length, decode, pattern] of strict) {
        assert.equal(Either.isRight(decode(text)), isRow && stage === bells.length);
        if (isRow) assert.equal(pattern.test(text), stage === bells.length);
        if (bells.includes(-1)) assert.ok(!pattern.test(text));
      }
    },
    200,
  );

  const sent = (schema, error) => JSON.parse(JSON.stringify(S.encodeSync(schema)(error)));
  property(
    `${library}: any error is sent as its own JSON, and comes back real`,
    Arbitrary.make(ours.FailureSchema),
    (error) => {
      for (const schema of [ours.FailureSchema, ours.FailureSchemaOf("NoBells", error._tag)]) {
        assert.deepEqual(sent(schema, error), JSON.parse(JSON.stringify(error)));
        const back = S.decodeUnknownSync(schema)(sent(schema, error));
        assert.ok(back instanceof Error && Equal.equals(back, error));
      }
    },
  );

  Deno.test(`${library}: an error is sent even if JSON cannot write what was given`, () => {
    const loop = [];
    loop.push(loop);
    const back = (result) =>
      S.decodeUnknownSync(ours.FailureSchema)(sent(ours.FailureSchema, result.left));
    assert.equal(back(Row.unrank(24n, 4)).value, "24");
    assert.equal(back(Row.swap(Row.rounds(4), NaN, 0)).index, NaN);
    assert.equal(back(Row.pow(Row.rounds(4), loop)).value, undefined);
  });

  Deno.test(`${library}: an error's facts are checked, and a later tag is kept`, () => {
    const decode = S.decodeUnknownSync(ours.FailureSchema);
    assert.throws(() => decode({ _tag: "MissingBell", bell: 33, message: "" }), /index of a bell/);
    const later = { _tag: "Later", message: "New", count: 2 };
    assert.deepEqual(sent(ours.FailureSchema, decode({ ...later, toJSON: 1 })), later);
    assert.throws(() => S.decodeUnknownSync(ours.FailureSchemaOf("NoBells"))(later));
    assert.throws(() => S.encodeSync(ours.FailureSchemaOf("NoBells"))(Row.parse("11").left));
  });
}
