import { inFolder } from "#testing/cli.ts";
import { failure, ok } from "#testing/results.ts";
import * as Arbitrary from "effect/Arbitrary";
import * as Effect from "effect/Effect";
import * as Equal from "effect/Equal";
import * as JSONSchema from "effect/JSONSchema";
import * as Layer from "effect/Layer";
import * as Schema from "effect/Schema";
import assert from "node:assert/strict";
import { property } from "#testing/property.ts";
import { Library, Method } from "./mod.ts";
import { readLibrary } from "./read.ts";
import { MethodSchema, MethodSchemaOn } from "./schema.ts";
import { BuiltInLibrary, findMethod } from "./service.ts";
import { CachedLibrary, FileLibrary } from "./service_io.ts";

const minor = (name, notation) => `*** P6\n${name} ${notation}\n`;
const notationIn = (layer, title) =>
  Effect.runPromise(
    Effect.either(Effect.provide(Effect.map(findMethod(title), Method.notation), layer)),
  );

Deno.test("files lie over the cache, and the cache over the built-in methods", () =>
  inFolder({
    "methods-v1.txt": Library.toBytes(
      ok(readLibrary(minor("Mine", "2z &-1-1-1"))).library,
    ),
    first: minor("Mine", "2z &-1-1-3"),
    second: minor("Mine", "2z &-1-1-5"),
  }, async (folder) => {
    const cached = CachedLibrary({ folder });
    const files = Layer.provide(FileLibrary([`${folder}/first`, `${folder}/second`]), cached);
    failure(await notationIn(BuiltInLibrary, "Mine Bob Minor"), "UnknownMethod");
    assert.equal(ok(await notationIn(cached, "Mine Bob Minor")), "-16-16-16,12");
    assert.equal(ok(await notationIn(files, "Mine Bob Minor")), "-16-16-36,12");
    assert.equal(ok(await notationIn(files, "Little Bob Minor")), "-16-14,12");
    const missing = Layer.provide(FileLibrary([`${folder}/none`]), BuiltInLibrary);
    assert.match(
      failure(await notationIn(missing, "Mine"), "InvalidLibrary").message,
      /none: It cannot be read/,
    );
  }));

for (const schema of [MethodSchema, MethodSchemaOn(7)]) {
  property("any method comes back from its JSON", Arbitrary.make(schema), (method) => {
    const json = JSON.parse(JSON.stringify(Schema.encodeSync(schema)(method)));
    assert.ok(Equal.equals(Schema.decodeUnknownSync(schema)(json), method));
  }, 30);
}

Deno.test("a bad method fails in one line, and the schema has a name", () => {
  const said = (value) => Schema.decodeUnknownEither(MethodSchemaOn(6))(value).left.message;
  const good = { name: "Plain", stage: 6, notation: "x16x16x16,12" };
  assert.match(said({ ...good, notation: "x18" }), /^Line 1, column 3: .*$/);
  assert.match(said({ ...good, stage: 8 }), /^Incompatible stages: .*$/);
  assert.match(said({ ...good, name: 3 }), /^name: .*$/);
  assert.match(said("Plain Bob"), /^Expected a method.*$/);
  assert.deepEqual(JSONSchema.make(MethodSchema).$defs.Method.required, [
    "name",
    "notation",
    "stage",
  ]);
});
