import { Block, BlockBuilder } from "@handstroke/block";
import { Bell } from "@handstroke/row";
import * as Equal from "effect/Equal";
import * as HashSet from "effect/HashSet";
import * as Option from "effect/Option";
import fc from "fast-check";
import assert from "node:assert/strict";
import { property } from "#testing/property.ts";
import { assertTyped, failure, ok } from "#testing/results.ts";
import { block, change, row, texts } from "#testing/values.ts";

const annotated = (rows, notes) => Block.mapAnnotations(block(rows), (_, index) => notes[index]);
const hunt = annotated("1234 2143 2413 4231", "abcd");
const contents = (block) => [texts(block).join(" "), Block.allAnnotations(block).join("")];

Deno.test("a block needs two rows of one stage", () => {
  failure(Block.fromRows([]), "TooFewRows");
  failure(Block.fromRows([row("12")]), "TooFewRows");
  failure(Block.fromChanges([]), "TooFewRows");
  failure(Block.concat([]), "TooFewRows");
  failure(Block.fromRows([row("12"), row("123")]), "IncompatibleStages");
  failure(Block.fromChanges([change("21")], row("123")), "IncompatibleStages");
  failure(
    Block.fromChanges([...Array(99).fill(change("21")), change("213")]),
    "IncompatibleStages",
  );
  for (
    const combined of [
      Block.preMul(hunt, row("21")),
      Block.extend(hunt, block("12 21")),
      Block.ensureStage(hunt, 5),
    ]
  ) {
    failure(combined, "IncompatibleStages");
  }
});

Deno.test("getters leave out the leftover row, or include it, as they say", () => {
  assert.deepEqual([Block.stage(hunt), Block.length(hunt)], [4, 3]);
  assert.deepEqual(Block.rows(hunt).map(String), ["1234", "2143", "2413"]);
  assert.deepEqual(Block.annotations(hunt), [..."abc"]);
  assert.deepEqual([Block.entries(hunt).length, Block.allEntries(hunt).length], [3, 4]);
  assert.deepEqual(Block.firstEntry(hunt), { row: row("1234"), annotation: "a" });
  assert.deepEqual(Block.leftoverEntry(hunt), { row: row("4231"), annotation: "d" });
  assert.deepEqual(Block.entryAt(hunt, 1), Option.some({ row: row("2143"), annotation: "b" }));
  assert.deepEqual(Block.pathOf(hunt, Bell.treble), Option.some([0, 1, 2, 3]));
  assert.equal(Block.format(hunt), "1234\n2143\n2413\n4231");
  assert.deepEqual(Block.changes(hunt).map(String), ["-", "14", "-"]);
  assert.deepEqual(Block.nonAdjacentChanges(block("123 231 321 321 123")), [0, 2, 3]);
});

Deno.test("an index that is not in the block gives None or an error", () => {
  for (const bad of [-1, 4, 0.5, NaN, Infinity, "1"]) {
    for (const get of [Block.rowAt, Block.annotationAt, Block.entryAt, Block.pathOf]) {
      assert.ok(Option.isNone(get(hunt, bad)));
    }
    failure(Block.modifyAnnotation(hunt, bad, String), "IndexOutOfRange");
    failure(Block.take(hunt, bad), "IndexOutOfRange");
  }
  for (const bad of [0, 3, 1.5]) failure(Block.split(hunt, bad, ""), "IndexOutOfRange");
  for (const bad of [0, 1.5, NaN]) failure(Block.repeat(hunt, bad), "InvalidArgument");
  assert.equal(failure(Block.repeat(hunt, 2e7), "LimitExceeded").limit, "rows");
});

Deno.test("editing gives new blocks and leaves the old one whole", () => {
  const [first, second] = ok(Block.split(hunt, 1, "!"));
  assert.deepEqual([contents(first), contents(second)], [["1234 2143", "a!"], [
    "2143 2413 4231",
    "bcd",
  ]]);
  assert.ok(Equal.equals(ok(Block.extend(first, Block.normalize(second))), hunt));
  assert.deepEqual(contents(ok(Block.take(hunt, 2))), ["1234 2143 2413", "abc"]);
  assert.deepEqual(contents(ok(Block.preMul(first, row("4321")))), ["4321 3412", "a!"]);
  assert.deepEqual(contents(ok(Block.extendToStage(first, 5))), ["12345 21435", "a!"]);
  assert.deepEqual(contents(ok(Block.extendTransposed(first, Block.allEntries(first)))), [
    "1234 2143 1234",
    "aa!",
  ]);
  assert.equal(
    contents(ok(Block.modifyAnnotation(hunt, 1, (note) => note.toUpperCase())))[1],
    "aBcd",
  );
  assert.equal(contents(Block.modifyLeftoverAnnotation(hunt, () => "?"))[1], "abc?");
  assert.equal(
    contents(Block.mapAnnotations(first, (note, index, row) => `${note}${index}${row} `))[1],
    "a01234 !12143 ",
  );
  assert.deepEqual(contents(hunt), ["1234 2143 2413 4231", "abcd"]);
});

Deno.test("two blocks grown from one do not write over each other", () => {
  const stem = ok(Block.extend(annotated("123 213", "ab"), annotated("123 132", "cd")));
  const left = ok(Block.extend(stem, annotated("123 213", "lm")));
  const right = ok(Block.extend(stem, annotated("123 132", "rs")));
  assert.deepEqual([stem, left, right].map(contents), [
    ["123 213 231", "acd"],
    ["123 213 231 321", "aclm"],
    ["123 213 231 213", "acrs"],
  ]);
});

Deno.test("a builder starts empty, and takes 100,000 leads", () => {
  let builder = BlockBuilder.empty(row("4321"));
  failure(BlockBuilder.build(builder), "TooFewRows");
  for (let lead = 0; lead < 100_000; lead++) builder = ok(BlockBuilder.append(builder, hunt));
  const built = ok(BlockBuilder.build(builder));
  assert.deepEqual([built.length, String(Block.firstRow(built)), Block.isRoundBlock(built)], [
    300_000,
    "4321",
    true,
  ]);
});

Deno.test("arrays passed in or got back cannot change a block", () => {
  const entries = Block.allEntries(hunt);
  const made = ok(Block.fromAnnotatedRows(entries));
  const bytes = Block.toBytes(made);
  const decoded = ok(Block.fromBytes(bytes));
  entries[0].annotation = "x";
  for (
    const array of [
      entries,
      bytes,
      Block.annotations(made),
      Block.allAnnotations(made),
      made.toJSON().annotations,
    ]
  ) array.fill(0);
  assert.deepEqual(contents(made), contents(hunt));
  assert.deepEqual(texts(decoded), texts(hunt));
});

Deno.test("blocks are equal by rows and annotations", () => {
  const same = Block.unsafeFromAnnotatedRows(Block.allEntries(hunt));
  assert.equal(HashSet.size(HashSet.make(hunt, same, annotated("1234 2143 2413 4231", "abcx"))), 2);
});

const VERSION_1 = Uint8Array.of(1, 3, 1, 0, 0, 0, 0, 1, 2, 1, 0, 2);

Deno.test("version 1 of the stored forms", () => {
  assert.deepEqual(texts(ok(Block.fromBytes(VERSION_1))), ["123", "213"]);
  assert.deepEqual(Block.toBytes(block("123 213")), VERSION_1);
  assert.equal(JSON.stringify(block("12 21")), '{"version":1,"rows":["12","21"]}');
  for (
    const bad of [
      VERSION_1.with(0, 2),
      VERSION_1.with(11, 0),
      VERSION_1.slice(0, -1),
      new Uint8Array(0),
    ]
  ) {
    failure(Block.fromBytes(bad), "InvalidBytes");
  }
});

property(
  "damaged bytes give a block or a typed error",
  fc.array(fc.tuple(fc.nat(11), fc.nat(255))),
  (edits) => {
    assertTyped(
      Block.fromBytes(edits.reduce((bytes, [at, value]) => bytes.with(at, value), VERSION_1)),
    );
  },
);
