import { Bell } from "@handstroke/row";
import * as R from "@handstroke/row/fp-ts";
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { onStages, permutation, property } from "#testing/property.ts";
import { row } from "#testing/values.ts";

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

Deno.test("each operation takes its subject last, and gives a plain Either", () => {
  const gives = (result, text) => assert.deepEqual(E.map(String)(result), E.right(text));
  const bells = [Bell.literal("2"), Bell.treble];
  gives(R.parse("2 1 3"), "213");
  gives(R.parseWithStage(4)("21"), "2134");
  gives(R.fromBells(bells), "21");
  gives(R.fromBellsWithStage(4)(bells), "2134");
  gives(R.ensureStage(3)(row("213")), "213");
  gives(R.extendToStage(4)(row("213")), "2134");
  gives(R.mul(row("132"))(row("213")), "231");
  gives(R.transpositionTo(row("123"))(row("231")), "312");
  gives(R.pow(2)(row("2341")), "3412");
  gives(R.swap(0, 2)(row("1234")), "3214");
  gives(R.unrank(3)(5), "321");
  assert.deepEqual(E.mapLeft((error) => error._tag)(R.parse("113")), E.left("DuplicateBell"));
});
