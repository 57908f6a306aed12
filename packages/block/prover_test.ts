import { Block, Prover } from "@handstroke/block";
import { addStream, proveStream } from "@handstroke/block/stream";
import { Row } from "@handstroke/row";
import * as Effect from "effect/Effect";
import * as Stream from "effect/Stream";
import fc from "fast-check";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { onStages, permutation, property } from "#testing/property.ts";
import { failure, ok } from "#testing/results.ts";
import { block, row } from "#testing/values.ts";

const repeatsOf = (rows) =>
  Block.prove(block(rows)).repeats.map(({ row, indices }) => [String(row), indices]);

Deno.test("the last row counts unless the block comes round", () => {
  assert.deepEqual(repeatsOf("1234 2143 1234"), []);
  assert.deepEqual(repeatsOf("1234 2143 2413 2143"), [["2143", [1, 3]]]);
  assert.deepEqual(repeatsOf("1234 2143 1234 2143 1234"), [["1234", [0, 2]], ["2143", [1, 3]]]);
  assert.ok(!Block.prove(block("123 123 123")).isTrue);
});

Deno.test("only the row that is rung too often is blamed among extents", () => {
  const extent = Model.extent(3);
  const rows = [...extent, ...extent.with(4, extent[2]), extent[0]];
  assert.deepEqual(repeatsOf(rows), [["213", [2, 8, 10]]]);
});

/** Whole extents on three or four bells, with rows added and dropped, and cover bells anywhere. */
const touches = fc.tuple(
  onStages(3, 4, (stage) => fc.constant(Model.extent(stage))),
  fc.nat(3),
  fc.constantFrom(0, 1, 9, 14, 29),
)
  .chain(([extent, extents, covers]) =>
    fc.tuple(
      fc.array(fc.constantFrom(...extent), { minLength: extents === 0 ? 4 : 0, maxLength: 5 }),
      fc.nat(2),
      permutation(extent[0].length + covers),
      fc.boolean(),
    ).map(([extra, dropped, places, isRound]) => {
      const rows = [...Array(extents).fill(extent).flat(), ...extra].slice(dropped)
        .map((row) => places.map((place) => row[place] ?? place));
      return isRound ? [...rows, rows[0]] : rows;
    })
  );

property("a block and a stream are proved as the model proves them", touches, (rows) => {
  const expected = Model.prove(rows);
  const { repeats, areRepeatsCut, isAcceptedTruth, ...verdict } = Block.prove(block(rows));
  assert.ok(!areRepeatsCut && !isAcceptedTruth);
  assert.deepEqual(verdict, expected);
  assert.equal(repeats.length === 0, expected.isTrue);
  for (const { row, indices } of repeats) {
    const counted = expected.isRoundBlock ? rows.slice(0, -1) : rows;
    assert.deepEqual(
      indices,
      counted.flatMap((bells, index) => Model.show(bells) === String(row) ? [index] : []),
    );
  }
  for (
    const items of [rows.map(row), [
      row(rows[0]),
      ...rows.length > 2 ? [block(rows.slice(1))] : [row(rows[1])],
    ]]
  ) {
    const { repeats: counts, mayHaveAcceptedTruth: _, ...streamed } = Effect.runSync(
      proveStream(Stream.fromIterable(items)),
    );
    assert.deepEqual(streamed, expected);
    // Where a touch divides into two stages, a block blames fewer rows than a stream can.
    const mayDivide = expected.isRoundBlock && expected.extents > 0;
    const blamed = repeats.map(({ row, indices }) => `${row} ${indices.length}`).sort();
    assert.deepEqual(
      [...counts].map(({ row, count }) => `${row} ${count}`).sort()
        .filter((text) => !mayDivide || blamed.includes(text)),
      blamed,
    );
  }
}, 300);

property(
  "a prover follows the model as rows come and go",
  fc.tuple(touches, fc.array(fc.nat())),
  ([rows, removals]) => {
    const prover = Prover.make(rows[0].length);
    const held = [];
    const isTrue = () => held.length === 0 || Model.prove([...held, held[0]]).isTrue;
    for (const bells of rows) {
      held.push(bells);
      assert.equal(ok(Prover.add(prover, row(bells))), isTrue());
    }
    for (const at of removals.slice(0, rows.length)) {
      const [bells] = held.splice(at % held.length, 1);
      assert.equal(ok(Prover.remove(prover, row(bells))), isTrue());
      assert.equal(
        Prover.count(prover, row(bells)),
        held.filter((other) => String(other) === String(bells)).length,
      );
    }
    assert.equal(Prover.size(prover), held.length);
  },
);

Deno.test("a prover keeps its counts as its table grows and becomes a bitset", () => {
  for (const stage of [10, 13, 20]) {
    const rows = Array.from({ length: 5000 }, (_, at) => ok(Row.unrank(at * 701, stage)));
    const prover = Prover.make(stage);
    for (const row of [rows[7], ...rows]) ok(Prover.add(prover, row));
    assert.deepEqual([...Prover.repeats(prover)], [{ row: rows[7], count: 2 }]);
    assert.ok(ok(Prover.remove(prover, rows[7])));
    assert.ok(rows.every((row) => Prover.count(prover, row) === 1));
  }
});

Deno.test("a prover takes back all of a block or none of it", async () => {
  const prover = Prover.make(3);
  assert.ok(await Effect.runPromise(addStream(prover, Stream.make(block("123 213 231")))));
  assert.equal(
    String(failure(Prover.remove(prover, block("123 132 312")), "RowNotHeld").row),
    "132",
  );
  assert.equal(Prover.size(prover), 2);
  failure(Prover.add(prover, row("1234")), "IncompatibleStages");
  failure(await Effect.runPromise(Effect.either(proveStream(Stream.empty))), "TooFewRows");
});

const leadsAtHeads = onStages(3, 20, (stage) =>
  fc.tuple(
    fc.array(permutation(stage), { minLength: 2, maxLength: 40, size: "max" }),
    fc.array(permutation(stage), { minLength: 1, maxLength: 3 }),
  ));

property("a lead is added at its heads, and taken back", leadsAtHeads, ([lead, heads]) => {
  const prover = Prover.make(lead[0].length);
  const rows = heads.flatMap((head) => lead.slice(0, -1).map((bells) => Model.mul(head, bells)));
  const verdicts = heads.map((head) => ok(Prover.addAt(prover, block(lead), row(head))));
  assert.equal(verdicts.at(-1), Model.prove([...rows, rows[0]]).isTrue);
  for (const bells of rows) {
    assert.equal(
      Prover.count(prover, row(bells)),
      rows.filter((other) => `${other}` === `${bells}`).length,
    );
  }
  failure(Prover.addAt(prover, block(lead), Row.rounds(2)), "IncompatibleStages");
  for (const head of heads) ok(Prover.removeAt(prover, block(lead), row(head)));
  assert.equal(Prover.size(prover), 0);
  failure(Prover.removeAt(prover, block(lead), row(heads[0])), "RowNotHeld");
}, 40);
