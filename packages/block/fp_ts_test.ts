import { Block } from "@handstroke/block";
import * as B from "@handstroke/block/fp-ts";
import * as R from "@handstroke/row/fp-ts";
import * as Equal from "effect/Equal";
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import * as Text from "fp-ts/lib/string.js";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { onStages, permutation, property } from "#testing/property.ts";
import { block, row, texts } from "#testing/values.ts";

const triples = onStages(
  0,
  33,
  (stage) => fc.array(permutation(stage), { minLength: 3, maxLength: 3 }),
);

property("rows obey the laws of Eq, Ord and Group", triples, (plain) => {
  const [a, b, c] = plain.map(row);
  const { concat, empty, inverse } = R.getGroup(a.stage);
  const { equals, compare } = R.Ord;
  assert.equal(R.Show.show(concat(a, b)), Model.show(Model.mul(plain[0], plain[1])));
  assert.ok(R.Eq.equals(concat(concat(a, b), c), concat(a, concat(b, c))));
  assert.ok(equals(concat(a, empty), a) && equals(concat(empty, a), a));
  assert.ok(equals(concat(a, inverse(a)), empty) && equals(concat(inverse(a), a), empty));
  assert.equal(compare(a, b) + compare(b, a), 0);
  assert.equal(compare(a, b) === 0, equals(a, b));
  assert.ok(compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0);
});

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

Deno.test("the operations take their subject last, and give a plain Either", () => {
  assert.deepEqual(
    pipe(R.parse("13425678"), E.chain(R.mul(row("43217568"))), E.map(String)),
    E.right("24317568"),
  );
  const joined = pipe(
    block("123 213"),
    B.extend(block("123 132")),
    E.chain(B.preMul(row("321"))),
    E.map(texts),
  );
  assert.deepEqual(joined, E.right(["321", "231", "213"]));
});
