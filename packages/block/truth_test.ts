import { Block } from "@handstroke/block";
import { proveStream } from "@handstroke/block/stream";
import * as Effect from "effect/Effect";
import * as Stream from "effect/Stream";
import fc from "fast-check";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { property } from "#testing/property.ts";
import { ok } from "#testing/results.ts";
import { block } from "#testing/values.ts";

const covered = (rows) => rows.map((row) => [...row, 3]);
const [MINIMUS, SINGLES] = [Model.extent(4), covered(Model.extent(3))];
const joined = (blocks) => [...blocks.flat(), Model.rounds(4)];

/** Framework 3.J, by trying every division of the round blocks into two groups. */
function isAccepted(blocks) {
  const isComplete = ({ length, extents }, size) => length === extents * size;
  return Array.from({ length: 2 ** blocks.length }).some((_, mask) => {
    const [lower, higher] = [0, 1].map((bit) => blocks.filter((_, at) => (mask >> at & 1) === bit));
    if (lower.length === 0 || !lower.flat().every((row) => row[3] === 3)) return false;
    const [low, high] = [lower, higher].map((group) => Model.prove(joined(group)));
    return low.isTrue && high.isTrue && low.effectiveStage === 3 && high.effectiveStage === 4 &&
      high.extents > 0 && (isComplete(low, 6) || isComplete(high, 24));
  });
}

const roundBlocks = fc.array(
  fc.constantFrom(MINIMUS, SINGLES, MINIMUS.slice(0, 9), SINGLES.slice(0, 4), [
    ...SINGLES,
    SINGLES[2],
  ]),
  { minLength: 1, maxLength: 6, size: "max" },
);

property(
  "round blocks of two stages have accepted truth as the Framework says",
  roundBlocks,
  (blocks) => {
    const rows = joined(blocks);
    const isOutright = Model.prove(rows).isTrue;
    const isOnlyAccepted = !isOutright && isAccepted(blocks);
    const proof = Block.prove(block(rows));
    assert.deepEqual([proof.isTrue, proof.isAcceptedTruth], [
      isOutright || isOnlyAccepted,
      isOnlyAccepted,
    ]);
    assert.equal(proof.repeats.length === 0, proof.isTrue);
    const streamed = Effect.runSync(proveStream(Stream.make(block(rows))));
    assert.equal(streamed.isTrue, isOutright);
    if (isOnlyAccepted) assert.ok(streamed.mayHaveAcceptedTruth);
  },
  400,
);

Deno.test("among two stages, only the row repeated within a stage is blamed", () => {
  const rows = joined([MINIMUS, SINGLES, SINGLES, [...SINGLES, SINGLES[2], SINGLES[2]]]);
  const { repeats } = Block.prove(block(rows));
  assert.deepEqual(repeats.map(({ indices }) => indices), [[26, 32, 38, 42, 43]]);
  assert.ok(!Effect.runSync(proveStream(Stream.make(block(rows)))).mayHaveAcceptedTruth);
});

Deno.test("a long list of repeats is cut, and says so", () => {
  const twice = ok(Block.repeat(block("1234 2143 1234"), 10_001));
  const { repeats, areRepeatsCut } = Block.prove(twice);
  assert.ok(areRepeatsCut);
  assert.deepEqual(repeats.map(({ indices, count }) => [indices.length, indices.at(-1), count]), [
    [10_000, 19_998, 10_001],
    [10_000, 19_999, 10_001],
  ]);
  const course = block(Model.course(Model.changes("x.18.x.18.x.18.x.18.x.18.x.18.x.18.x.12", 8)));
  const many = Block.prove(ok(Block.repeat(course, 10_000)));
  assert.deepEqual([many.areRepeatsCut, many.repeats.length], [true, 100]);
});
