/**
 * Time and peak memory to prove an extent: `extent.ts 10` as one block, and `extent.ts 12 stream`
 * as a stream. Each wants a process of its own, so it is not a `Deno.bench`.
 */

import { Block } from "@handstroke/block";
import { proveStream } from "@handstroke/block/stream";
import { Group } from "@handstroke/group";
import { streamBlocks } from "@handstroke/group/stream";
import { Stage } from "@handstroke/row";
import * as Effect from "effect/Effect";
import process from "node:process";
import { ok } from "#testing/results.ts";

const megabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);

const group = Group.symmetric(ok(Stage.fromNumber(Number(Deno.args[0]))));
const before = megabytes();
const start = performance.now();
const { isTrue, length } = Deno.args[1] === "stream"
  ? await Effect.runPromise(proveStream(streamBlocks(group)))
  : Block.prove(ok(Group.toBlock(group)));
const seconds = ((performance.now() - start) / 1000).toFixed(2);
console.log(
  `${length} rows, ${isTrue}: ${seconds} s, ${before} MB before, ${megabytes()} MB at the peak`,
);
