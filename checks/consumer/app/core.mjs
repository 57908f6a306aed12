// Proves a peal through the API, with none of the optional peers installed.
import * as Effect from "effect/Effect";
import * as Schema from "effect/Schema";
import { Block } from "handstroke/block";
import { Diagram } from "handstroke/diagram";
import { readRows } from "handstroke/parse";
import { BlockSchema, RowSchemaOn } from "handstroke/parse/schema";
import { Row } from "handstroke/row";
import { Touch } from "handstroke/touch";
import assert from "node:assert/strict";
import { once } from "node:events";
import { Worker } from "node:worker_threads";

const touch = Effect.runSync(
  Touch.fromComposition({ method: "Cambridge Surprise Major", calling: "5(2M 2W 3H)" }),
);
const { block } = Effect.runSync(readRows(String(touch)));
const { isTrue, isRoundBlock, length } = Block.prove(block);
assert.deepEqual([isTrue, isRoundBlock, length], [true, true, 5600]);
assert.ok(Row.isRow(Block.firstRow(block)));
assert.match(Effect.runSync(Effect.flatMap(Diagram.touch(touch), Diagram.toSvg)), /<svg/);

const Saved = Schema.Struct({ partHead: RowSchemaOn(8), rows: BlockSchema() });
const { validate } = Schema.standardSchemaV1(Saved)["~standard"];
const saved = JSON.parse(JSON.stringify({ partHead: Row.queens(8), rows: block }));
assert.equal(validate(saved).value.rows.length, 5600);
const [issue] = validate({ ...saved, partHead: "1123" }).issues;
assert.deepEqual(issue.path, ["partHead"]);
assert.match(issue.message, /Bell 1 appears twice/);

const worker = new Worker(new URL("worker.mjs", import.meta.url));
const bytes = Block.toBytes(block);
worker.postMessage(bytes, [bytes.buffer]);
assert.deepEqual(await once(worker, "message"), [{ isTrue: true, last: "12345678" }]);
await worker.terminate();
console.log("passed");
