import { Group } from "@handstroke/group";
import {
  GroupSchema,
  GroupSchemaOn,
  StrictGroupSchema,
  StrictGroupSchemaOn,
} from "@handstroke/group/schema";
import { mangled, onStages, property } from "#testing/property.ts";
import { failure, ok } from "#testing/results.ts";
import * as Arbitrary from "effect/Arbitrary";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import * as JSONSchema from "effect/JSONSchema";
import { ArrayFormatter } from "effect/ParseResult";
import * as Schema from "effect/Schema";
import fc from "fast-check";
import assert from "node:assert/strict";
import { generators, groupOf } from "./testdata/arbitrary.ts";

property(
  "a group is encoded as its JSON, and decoded again",
  onStages(0, 14, generators),
  (rows) => {
    const group = groupOf(rows);
    for (const schema of [GroupSchema, GroupSchemaOn(group.stage)]) {
      const encoded = ok(Schema.encodeEither(schema)(group));
      assert.equal(JSON.stringify(encoded), JSON.stringify(group));
      assert.ok(Equal.equals(ok(Schema.decodeUnknownEither(schema)(encoded)), group));
    }
  },
);

Deno.test("a fault names the generator and the cause", () => {
  for (
    const [schema, input, path, message] of [
      [GroupSchema, ["1342", "1332"], [1], "Bell 3 appears twice"],
      [
        GroupSchema,
        ["1342", "213"],
        [1],
        "Incompatible stages: Minimus (lhs), Singles (rhs)",
      ],
      [StrictGroupSchema, ["13 42"], [0], '" " is not the name of a bell'],
      [StrictGroupSchemaOn(4), ["21"], [0], "Incompatible stages: Minimus (lhs), Two (rhs)"],
      [GroupSchema, [1342], [0], "Expected string, actual 1342"],
      [GroupSchemaOn(4), ["21", ""], [1], "There are no bells in the text"],
      [GroupSchemaOn(4), ["12354"], [0], "Bell 5 is outside Minimus (4 bells)"],
    ]
  ) {
    const [issue] = ArrayFormatter.formatErrorSync(
      failure(Schema.decodeUnknownEither(schema)(input), "ParseError"),
    );
    assert.deepEqual([issue.path, issue.message], [path, message]);
  }
  failure(Schema.decodeUnknownEither(GroupSchema)([]), "ParseError");
  failure(Schema.encodeEither(GroupSchemaOn(4))(Group.trivial(5)), "ParseError");
  assert.ok(Equal.equals(Schema.decodeSync(GroupSchemaOn(4))([]), Group.trivial(4)));
});

Deno.test("the JSON Schema is that of a list of strings", () => {
  for (const [schema, minItems] of [[GroupSchema, 1], [GroupSchemaOn(8), undefined]]) {
    const json = JSONSchema.make(schema);
    assert.deepEqual([json.type, json.items, json.minItems], [
      "array",
      { type: "string" },
      minItems,
    ]);
  }
});

property(
  "any text gives a group or a parse error",
  fc.array(mangled(["13425678", "21436587"]), { maxLength: 2 }),
  (input) => {
    for (const schema of [GroupSchema, GroupSchemaOn(8)]) {
      const result = Schema.decodeUnknownEither(schema)(input);
      assert.ok(Either.isRight(result) ? Group.is(result.right) : result.left.message !== "");
    }
  },
  300,
);

for (const schema of [GroupSchema, GroupSchemaOn(6), StrictGroupSchema, StrictGroupSchemaOn(6)]) {
  const { pattern = "" } = JSONSchema.make(schema).items;
  property(`an arbitrary ${schema} is encoded and decoded`, Arbitrary.make(schema), (group) => {
    const encoded = Schema.encodeSync(schema)(group);
    assert.equal(pattern !== "", String(schema).startsWith("Strict"));
    for (const text of encoded) assert.match(text, new RegExp(pattern));
    assert.ok(Equal.equals(Schema.decodeSync(schema)(encoded), group));
  }, 20);
}
