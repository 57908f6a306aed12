import { Block } from "@handstroke/block";
import { proveStream } from "@handstroke/block/stream";
import { Group } from "@handstroke/group";
import { streamBlocks, streamElements } from "@handstroke/group/stream";
import { Row } from "@handstroke/row";
import * as Model from "#testing/model.ts";
import * as Effect from "effect/Effect";
import * as Stream from "effect/Stream";
import assert from "node:assert/strict";

const collect = async (stream) => [...await Effect.runPromise(Stream.runCollect(stream))];

Deno.test("a stream gives every element in order, each time that it is run", async () => {
  const expected = Model.extent(8).filter(Model.isEven).map(Model.show).join();
  const [rows, packed] = [streamElements, streamBlocks].map((make) => make(Group.alternating(8)));
  for (const _ of [1, 2]) {
    assert.ok((await collect(rows)).join() === expected);
    const blocks = await collect(packed);
    assert.ok(blocks.flatMap(Block.rows).join() === expected);
    assert.ok(blocks.length > 1);
    assert.deepEqual(
      blocks.map((block) => String(Block.leftoverRow(block))),
      [...blocks.slice(1), blocks[0]].map((block) => String(Block.firstRow(block))),
    );
  }
});

Deno.test("the blocks of a group prove as one true round block", async () => {
  for (
    const [group, length, extents] of [
      [Group.trivial(0), 1, 0],
      [Group.trivial(8), 1, 0],
      [Group.symmetric(2), 2, 1],
      [Group.cyclic(33), 33, 0],
      [Group.symmetric(9), 362880, 1],
    ]
  ) {
    const proof = await Effect.runPromise(proveStream(streamBlocks(group)));
    assert.deepEqual([proof.isTrue, proof.isRoundBlock, proof.length, proof.extents], [
      true,
      true,
      length,
      extents,
    ]);
  }
});

Deno.test("a stream of a huge group makes only what is taken", async () => {
  const group = Group.symmetric(33);
  const [, second] = await collect(Stream.take(streamBlocks(group), 2));
  assert.equal(Row.rank(Block.leftoverRow(second)), BigInt(2 * second.length));
  assert.deepEqual((await collect(Stream.take(streamElements(group), 3))).map(Row.rank), [
    0n,
    1n,
    2n,
  ]);
});
