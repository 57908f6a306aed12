// Proves a peal through the API, with none of the optional peers installed.
import * as Effect from "effect/Effect";
import * as Schema from "effect/Schema";
import { Block } from "handstroke/block";
import { Diagram } from "handstroke/diagram";
import { readRows } from "handstroke/parse";
import { BlockSchema, RowSchemaOn } from "handstroke/parse/schema";
import { Row } from "handstroke/row";
import { Siril } from "handstroke/siril";
import { Touch } from "handstroke/touch";
import { readComposition } from "handstroke/touch/file";
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { Worker } from "node:worker_threads";

function assertPeal({ isTrue, isRoundBlock, length }, expected) {
  assert.deepEqual([isTrue, isRoundBlock, length], [true, true, expected]);
}

const composition = { method: "Cambridge Surprise Major", calling: "5(2M 2W 3H)" };
const touch = Effect.runSync(Touch.fromComposition(composition));
assertPeal(Touch.prove(touch), 5600);

writeFileSync("peal.txt", String(touch));
const { block } = Effect.runSync(readRows(readFileSync("peal.txt")));
assertPeal(Block.prove(block), 5600);

writeFileSync("peal.json", JSON.stringify({ version: 1, ...composition }));
for (const file of ["cambridge.toml", "peal.json"]) {
  const read = Effect.flatMap(readComposition(readFileSync(file)), Touch.fromComposition);
  assertPeal(Touch.prove(Effect.runSync(read)), 5600);
}

const program = Effect.runSync(Siril.parse(readFileSync("plain_bob_major.sir")));
assertPeal(Effect.runSync(Effect.runSync(Siril.run(program)).touches[0].proof), 5040);

await assert.rejects(import("handstroke/row/internal"));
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
