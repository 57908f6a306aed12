import { Block } from "@handstroke/block";
import * as B from "@handstroke/block/fp-ts";
import * as Equal from "effect/Equal";
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import * as Text from "fp-ts/lib/string.js";
import assert from "node:assert/strict";
import { property } from "#testing/property.ts";
import { block, row, texts } from "#testing/values.ts";

property(
  "blocks obey the laws of Functor and Foldable",
  fc.array(fc.string(), { minLength: 2 }),
  (notes) => {
    const noted = Block.mapAnnotations(block(notes.map(() => "21")), (_, index) => notes[index]);
    const { map } = B.Functor;
    const [f, g] = [(text) => text.length, (size) => size * 2];
    assert.ok(Equal.equals(map(noted, (note) => note), noted));
    assert.ok(Equal.equals(map(map(noted, f), g), map(noted, (note) => g(f(note)))));
    assert.equal(B.Foldable.reduce(noted, "", (sum, note) => sum + note), notes.join(""));
    assert.equal(B.Foldable.reduceRight(noted, "", (note, sum) => note + sum), notes.join(""));
    assert.equal(B.Foldable.foldMap(Text.Monoid)(noted, (note) => note), notes.join(""));
  },
);

Deno.test("each operation takes its subject last, and gives a plain Either", () => {
  const [first, second] = [block("123 213"), block("123 132")];
  const gives = (result, rows) => assert.deepEqual(E.map(texts)(result), E.right(rows.split(" ")));
  gives(B.fromRows([row("123"), row("213")]), "123 213");
  gives(B.fromAnnotatedRows(Block.allEntries(first)), "123 213");
  gives(B.fromChanges(Block.changes(first), row("321")), "321 231");
  gives(B.fromBytes(Block.toBytes(first)), "123 213");
  gives(B.concat([first, second]), "123 213 231");
  gives(B.ensureStage(3)(first), "123 213");
  gives(B.extendToStage(4)(first), "1234 2134");
  gives(B.preMul(row("321"))(first), "321 231");
  gives(B.take(1)(block("123 213 231")), "123 213");
  gives(B.extend(second)(first), "123 213 231");
  gives(B.extendTransposed(Block.allEntries(second))(first), "123 213 231");
  gives(B.repeat(2)(first), "123 213 123");

  const [front, back] = B.split(1, "end")(block("123 213 231")).right;
  assert.deepEqual([texts(front), texts(back)], [["123", "213"], ["213", "231"]]);
  assert.deepEqual(Block.allAnnotations(front), [undefined, "end"]);
  const noted = B.modifyAnnotation(0, () => "go")(first).right;
  assert.deepEqual(Block.allAnnotations(noted), ["go", undefined]);
});
