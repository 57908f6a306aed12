/** Proving more rows than can be held: bare rows, read and counted a chunk at a time. */

import { Block } from "@handstroke/block";
import { proveStream } from "@handstroke/block/stream";
import { parseBlock } from "@handstroke/parse";
import type { Row } from "@handstroke/row";
import * as Cause from "effect/Cause";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import * as Exit from "effect/Exit";
import * as Stream from "effect/Stream";
import { orRefuse, Refusal, type Status } from "../command.ts";
import { nameOf, onFile } from "../files.ts";
import { host } from "../host.ts";
import { counted, print, printJson, progress } from "../terminal.ts";
import { verdictOf } from "./report.ts";

const CHUNK = 1 << 20;
const MAX_REPEATS = 1000;

/** The text of a file, in pieces of whole lines. */
function* piecesOf(path: string): Generator<string> {
  const source = onFile(path, () => host.open(path));
  const bytes = new Uint8Array(CHUNK);
  const decoder = new TextDecoder();
  for (let size = 0;;) {
    const count = onFile(path, () => source.read(bytes.subarray(size)));
    size += count;
    if (count > 0 && size < CHUNK) continue;
    const end = count === 0 ? size : bytes.lastIndexOf(10) + 1;
    if (end === 0 && count > 0) {
      throw new Refusal(`${nameOf(path)}: --stream needs one row on each line`);
    }
    yield decoder.decode(bytes.subarray(0, end));
    if (count === 0) return source.close();
    bytes.copyWithin(0, end, size);
    size -= end;
  }
}

function lineFeedsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The rows of a file as blocks, each of which starts at the row that the last left over. */
function* blocksOf(path: string): Generator<Block> {
  const name = nameOf(path);
  let last: Row | undefined;
  let lines = 0;
  let rows = 0;
  for (const piece of piecesOf(path)) {
    const parsed = parseBlock(last ? `${last}\n${piece}` : piece);
    if (Either.isLeft(parsed) && parsed.left._tag === "InvalidRow") {
      const line = lines + parsed.left.line - (last ? 1 : 0);
      throw new Refusal(`${name}: ${parsed.left.message.replace(/\d+/, String(line))}`);
    }
    lines += lineFeedsIn(piece);
    if (last && piece.trim() === "") continue;
    const block = orRefuse(parsed, name);
    last = Block.leftoverRow(block);
    yield block;
    progress(`Proved ${counted(rows += block.length, "row")}`);
  }
}

/** Proves a file of bare rows of any length, and prints the verdict. */
export async function proveAsStream(path: string, json: boolean): Promise<Status> {
  const blocks = Stream.fromIteratorSucceed(blocksOf(path), 1);
  const exit = await Effect.runPromiseExit(Effect.either(proveStream(blocks)));
  // A refusal from the reader comes out as a defect.
  if (Exit.isFailure(exit)) throw Cause.squash(exit.cause);
  const { repeats: all, ...verdict } = orRefuse(exit.value, nameOf(path));
  const repeats = [];
  for (const repeat of all) if (repeats.push(repeat) === MAX_REPEATS) break;
  const lines = repeats.map(({ row, count }) => `  ${row} is rung ${count} times`);
  if (json) printJson({ ...verdict, repeats });
  else print([verdictOf(verdict), ...lines].join("\n"));
  return verdict.isTrue && verdict.isRoundBlock ? 0 : 1;
}
