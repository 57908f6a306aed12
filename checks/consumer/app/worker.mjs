import * as Either from "effect/Either";
import { Block } from "handstroke/block";
import { parentPort } from "node:worker_threads";

parentPort.on("message", (bytes) => {
  const block = Either.getOrThrow(Block.fromBytes(bytes));
  parentPort.postMessage({
    isTrue: Block.prove(block).isTrue,
    last: String(Block.leftoverRow(block)),
  });
});
