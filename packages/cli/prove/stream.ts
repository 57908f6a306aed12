/** Proving more rows than can be held: bare rows, read and counted a chunk at a time. */

import { Block, Prover } from "@handstroke/block";
import { parseBlock } from "@handstroke/parse";
import { Row } from "@handstroke/row";
import * as Either from "effect/Either";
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

/** Proves a file of bare rows of any length, and prints the verdict. */
export function proveAsStream(path: string, json: boolean): Status {
  const name = nameOf(path);
  let seen: { prover: Prover; first: Row; last: Row } | undefined;
  let lines = 0;
  for (const piece of piecesOf(path)) {
    // Each piece goes on from the last row of the one before, which its block left over.
    const block = parseBlock(seen ? `${seen.last}\n${piece}` : piece);
    if (Either.isLeft(block) && block.left._tag === "InvalidRow") {
      const line = lines + block.left.line - (seen ? 1 : 0);
      throw new Refusal(`${name}: ${block.left.message.replace(/\d+/, String(line))}`);
    }
    lines += lineFeedsIn(piece);
    if (seen && piece.trim() === "") continue;
    const rows = orRefuse(block, name);
    seen ??= {
      prover: Prover.make(rows.stage),
      first: Block.firstRow(rows),
      last: Block.firstRow(rows),
    };
    seen.last = Block.leftoverRow(rows);
    orRefuse(Prover.add(seen.prover, rows), name);
    progress(`Proved ${counted(Prover.size(seen.prover), "row")}`);
  }
  const { prover, first, last } = seen as NonNullable<typeof seen>;
  const length = Prover.size(prover);
  const isRoundBlock = Row.Equivalence(first, last);
  if (!isRoundBlock) orRefuse(Prover.add(prover, last), name);
  const verdict = {
    isTrue: Prover.isTrue(prover),
    isRoundBlock,
    length,
    stage: prover.stage,
    effectiveStage: Prover.effectiveStage(prover),
    extents: Prover.extents(prover),
  };
  const repeats = [];
  for (const repeat of Prover.repeats(prover)) if (repeats.push(repeat) === MAX_REPEATS) break;
  if (json) printJson({ ...verdict, repeats });
  else {print([
      verdictOf(verdict),
      ...repeats.map(({ row, count }) => `  ${row} is rung ${count} times`),
    ].join("\n"));}
  return verdict.isTrue && isRoundBlock ? 0 : 1;
}
