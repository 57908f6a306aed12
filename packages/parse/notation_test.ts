import { Block } from "@handstroke/block";
import { formatNotation, parseNotation } from "@handstroke/parse";
import { Change } from "@handstroke/row";
import fc from "fast-check";
import { tryFormatNotation } from "./notation.ts";
import assert from "node:assert/strict";
import { tsv } from "#testing/corpus.ts";
import * as Model from "#testing/model.ts";
import { adjacentChange, mangled, onStages, permutation, property } from "#testing/property.ts";
import { assertTyped, failure, ok } from "#testing/results.ts";
import { change } from "#testing/values.ts";

const CASES = tsv(new URL("testdata/notation.tsv", import.meta.url));

Deno.test("every case of notation holds", () => {
  for (const [stage, text, count, expected] of CASES) {
    const read = parseNotation(text, Number(stage));
    if (count === "error") {
      const { message } = failure(read, "InvalidNotation");
      assert.ok(message.toLowerCase().includes(expected.toLowerCase()), `${text}: ${message}`);
    } else {
      const lead = ok(Block.fromChanges(ok(read)));
      assert.deepEqual(
        [lead.length, String(Block.leftoverRow(lead))],
        [Number(count), expected],
        text,
      );
    }
  }
});

Deno.test("more dialects", () => {
  const cases = [
    [6, "x3x(24)x2x(35)x4x5,2", "-36-1(24)-12-(35)6-14-56-14-(53)6-12-1(42)-36-12"],
    [
      8,
      "mx &-5-4.5-5.36.4-4.5-4-1",
      "-58-14.58-58.36.14-14.58-14-18-14-58.14-14.36.58-58.14-58-18",
    ],
    [5, "p &5.1.5.1.5", "5.1.5.1.5.1.5.1.5.125"],
    [5, "a +3.1.5.1.5.1.5.1.5.1", "3.1.5.1.5.1.5.1.5.1"],
    [6, "a +-1-1-1-1-1-", "-16-16-16-16-16-12"],
    [6, "a +-1-1-1-1-1-2", "-16-16-16-16-16-12"],
    [6, "4z +-1-", "-16-14"],
    [6, "z +-1-", "-16-"],
    [6, "z &1.3", "16.36.16-"],
    [6, "E &X1X4", "-16-14-16-12"],
    [6, "&-1 +2", "-16-12"],
    [6, "-1, le 2", "-16-12"],
    [6, "+-1-1 lh 2", "-16-16.12"],
    [6, "\t-1\r\n,2 ", "-16-12"],
    [22, "-1L-14 le 12", "-1L-14-1L-12"],
    [24, "-1 LM", "-1N.1LMN"],
  ];
  for (const [stage, text, full] of cases) {
    assert.equal(formatNotation(ok(parseNotation(text, stage))), full);
  }
});

Deno.test("an error points at its line and column", () => {
  const cases = [
    ["-16-18", 1, 6],
    ["-16\r\n-1?", 2, 3],
    ["b &-1,2", 1, 7],
    ["-1,,2", 1, 4],
    ["&", 1, 1],
    ["-(13", 1, 2],
    ["-(12)", 1, 2],
    ["-[135]", 1, 2],
    ["-(13)2", 1, 6],
    ["-1 le 2.4", 1, 7],
    ["-1{7}", 1, 3],
  ];
  for (const [text, ...position] of cases) {
    const { line, column } = failure(parseNotation(text, 6), "InvalidNotation");
    assert.deepEqual([line, column], position, text);
  }
  failure(parseNotation("-", 2.5), "InvalidStage");
  failure(parseNotation("-".repeat(2 ** 24 + 1), 6), "LimitExceeded");
});

Deno.test("the three forms", () => {
  const cases = [
    [6, "x3x4x2x3x4x5,2", "-36-14-12-36-14-56,12", "-3-4-2-3-4-5,2"],
    [7, "3.1.7.3.1.3.1.3.7.1.3.1", "3.1.7.3.1.3,1", "3.1.7.3.1.3,1"],
    [3, "3.3.1.3.3.1.3.3.3.3.3.1", "3.3.1,1.3.3.3", "3.3.1,1.3.3.3"],
    [7, "7.3.1.3.1.3", "7,3.1.3", "7,3.1.3"],
    [4, "x14x(13)x14x12", "-14-(13)4-14-12", "-1-(13)-1-2"],
  ];
  for (const [stage, text, comma, shortest] of cases) {
    const changes = ok(parseNotation(text, stage));
    assert.deepEqual([formatNotation(changes, "comma"), formatNotation(changes, "shortest")], [
      comma,
      shortest,
    ]);
  }
});

const leads = onStages(1, 33, (stage) => {
  const any = fc.oneof(adjacentChange(stage), permutation(stage));
  const palindrome = fc.tuple(fc.array(any), adjacentChange(stage), adjacentChange(stage))
    .map(([half, turn, end]) => [...half, turn, ...half.map(Model.inverse).reverse(), end]);
  return fc.oneof(fc.array(any, { minLength: 1 }), palindrome);
});

property("each form reads back, and a block gives back its notation", leads, (lead) => {
  const changes = lead.map(change);
  for (const form of ["full", "comma", "shortest"]) {
    const read = ok(
      parseNotation(formatNotation(ok(Block.fromChanges(changes)), form), lead[0].length),
    );
    assert.deepEqual(read.map((change) => String(Change.toRow(change))), lead.map(Model.show));
  }
}, 300);

property(
  "any text gives changes or a typed error",
  fc.tuple(mangled(CASES.map((cells) => cells[1])), fc.nat(33)),
  ([text, stage]) => {
    assertTyped(parseNotation(text, stage));
  },
  1000,
);

Deno.test("changes on two stages are written with covers, or else refused", () => {
  const minimus = ok(parseNotation("-14", 4));
  const mixed = [...minimus, ...ok(parseNotation("-14", 6))];
  assert.equal(formatNotation(mixed), "56.1456-14");
  const { lhs, rhs } = failure(tryFormatNotation(mixed), "IncompatibleStages");
  assert.deepEqual([lhs, rhs], [4, 6]);
  assert.equal(ok(tryFormatNotation(minimus, "shortest")), "-1");
  assert.equal(ok(tryFormatNotation([])), "");
});

Deno.test("a lead head letter must agree with its notation, and -z is a cross", () => {
  const cambridge = "&-3-4-25-36-4-5-6-7";
  assert.equal(ok(parseNotation(`b ${cambridge}`, 8)).length, 32);
  for (const code of ["f", "h", "b1", "mx"]) {
    assert.match(
      failure(parseNotation(`${code} ${cambridge}`, 8), "InvalidNotation").reason,
      /lead head code/,
    );
  }
  for (const code of ["-z", "xz", "z"]) {
    assert.equal(formatNotation(ok(parseNotation(`${code} &34.1.34`, 6))), "34.16.34.16.34-");
  }
});

Deno.test("notation past its limits is refused", () => {
  assert.equal(
    failure(parseNotation(`&${"x1".repeat(2 ** 21)}`, 8), "LimitExceeded").maximum,
    2 ** 22,
  );
  assert.match(failure(parseNotation("x,".repeat(200_000), 8), "InvalidNotation").reason, /parts/);
});
