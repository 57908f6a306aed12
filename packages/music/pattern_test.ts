import { Pattern } from "@handstroke/music";
import * as Model from "#testing/model.ts";
import { mangled, onStages, permutation, property } from "#testing/property.ts";
import { assertTyped, failure, ok } from "#testing/results.ts";
import { row } from "#testing/values.ts";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import { pipe } from "effect/Function";
import * as Hash from "effect/Hash";
import fc from "fast-check";
import assert from "node:assert/strict";

// Patterns are cut from a row, so that a fair share of them match it or a row near it.
const cases = onStages(1, 33, (stage) =>
  fc.record({
    source: permutation(stage),
    kinds: fc.array(fc.noBias(fc.nat(6)), { minLength: stage, maxLength: stage }),
    moved: fc.tuple(fc.nat(stage - 1), fc.nat(stage - 1)),
  }));

property("a pattern matches what a regular expression does", cases, ({ source, kinds, moved }) => {
  const text = [...Model.show(source)].map((bell, at) => {
    const set = `[${[...new Set([bell, Model.BELLS[at], "1"])].join("")}]`;
    return [bell, bell, "x", set, "*", "*", `*${bell}`][kinds[at]];
  }).join("");
  const pattern = ok(Pattern.parse(text, source.length));
  const expression = new RegExp(`^${text.replaceAll("x", ".").replace(/\*+/g, ".*")}$`);
  const near = source.toSpliced(moved[0], 1).toSpliced(moved[1], 0, source[moved[0]]);
  for (const bells of [source, near, source.toReversed()]) {
    assert.equal(Pattern.matches(pattern, row(bells)), expression.test(Model.show(bells)));
  }
}, 1000);

Deno.test("an inner part of a pattern cannot share bells with its ends", () => {
  const matches = (text, bells) => Pattern.matches(ok(Pattern.parse(text, 6)), row(bells));
  assert.ok(matches("1*[12]*", "134562"));
  assert.ok(!matches("1*[12]*x", "134562"));
  assert.ok(!matches("*[12]3*[34]*", "413256"));
});

Deno.test("any number of stars is no trouble", () => {
  const pattern = ok(Pattern.parse(`${"*".repeat(1e6)}${"x*".repeat(16)}1*`, 33));
  assert.equal(Pattern.format(pattern), `*${"x*".repeat(16)}1*`);
  assert.ok(!Pattern.matches(pattern, row(Model.rounds(33))));
  assert.ok(Pattern.matches(pattern, row(Model.rounds(33).reverse())));
});

Deno.test("a row of another stage does not match", () => {
  const pattern = ok(pipe("*", Pattern.parse(6)));
  assert.ok(pattern.pipe(Pattern.matches(row("654321"))));
  assert.ok(!Pattern.matches(pattern, row("12345")));
});

Deno.test("a fault has its place and its cause", () => {
  for (
    const [text, column, reason] of [
      ["5678", 5, "The pattern fills 4 of the 8 places: put * where the other bells go"],
      ["", 1, "The pattern fills 0 of the 8 places: put * where the other bells go"],
      ["*xxxxx5678", 10, "The pattern has more places than a row on 8"],
      ["*5675", 5, "Bell 5 appears twice, so no row can match"],
      ["*[49]", 4, "Bell 9 is outside Major (8 bells)"],
      ["*[454]", 5, "Bell 4 appears twice"],
      ["*[4-6]78", 4, '"-" is not a bell or ]'],
      ["*[45", 2, "This [ has no ]"],
      ["*[ ]", 2, "There are no bells between [ and ]"],
      ["*56\n78", 4, '"\\n" is not a bell, x, ?, * or ['],
      ["*🔔", 2, '"🔔" is not a bell, x, ?, * or ['],
    ]
  ) {
    assert.deepEqual({ ...failure(Pattern.parse(text, 8), "InvalidPattern") }, {
      _tag: "InvalidPattern",
      line: 1,
      column,
      offset: column - 1,
      reason,
      message: `Line 1, column ${column}: ${reason}`,
    });
  }
  for (const stage of [NaN, 2.5, -1, 34]) failure(Pattern.parse("*", stage), "InvalidStage");
});

Deno.test("patterns are values", () => {
  const [a, b, c] = [["?*[65]o", 10], ["X ** [56] 0", 10], ["x*[56]0", 12]].map((args) =>
    ok(Pattern.parse(...args))
  );
  assert.ok(Equal.equals(a, b) && Hash.hash(a) === Hash.hash(b) && !Equal.equals(a, c));
  assert.equal(JSON.stringify(a), '{"text":"x*[56]0","stage":10}');
  assert.equal(Deno.inspect(a), "Pattern(x*[56]0 on 10)");
});

property(
  "any text gives a pattern that reads back, or a typed error",
  fc.tuple(
    mangled(["*5678", "1xxx5678", "*[456][456]78", "?*65*"]),
    fc.constantFrom(0, 1, 8, 8, 8, 33),
  ),
  ([text, stage]) => {
    const result = Pattern.parse(text, stage);
    assertTyped(result);
    if (Either.isRight(result)) {
      assert.ok(Equal.equals(ok(Pattern.parse(Pattern.format(result.right), stage)), result.right));
    }
  },
  1000,
);
