/** Proving rows that are written out. */

import { Block } from "@handstroke/block";
import { readRows } from "@handstroke/parse";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import type { ProveError } from "../errors.ts";
import type { ProveOptions } from "../options.ts";
import { checkLength } from "./limit.ts";
import type { Reading } from "./reading.ts";
import { counted } from "./words.ts";

const MAX_WARNINGS = 20;

function warningsOf(block: Block, lines: ArrayLike<number>): Array<string> {
  if (Either.isRight(Block.ensureRingable(block))) return [];
  const jumps = Block.nonAdjacentChanges(block);
  const warnings = jumps.slice(0, MAX_WARNINGS).map((index) => {
    const [from, to] = [index, index + 1].map((at) => Option.getOrThrow(Block.rowAt(block, at)));
    const place = `Lines ${lines[index]} and ${lines[index + 1]}`;
    return `${place}: ${from} to ${to} is not an adjacent change`;
  });
  if (jumps.length > MAX_WARNINGS) {
    warnings.push(`${counted(jumps.length - MAX_WARNINGS, "more change")} likewise`);
  }
  return warnings;
}

export function readRowFile(
  input: string | Uint8Array,
  options: ProveOptions,
): Either.Either<Reading, ProveError> {
  return Either.gen(function* () {
    const { block, lines, notices } = yield* readRows(input, { stage: options.bells });
    yield* checkLength(block.length, options.maxLength);
    const proof = Block.prove(block);
    return {
      touches: [{ block, proof, firstStroke: "backstroke", source: { _tag: "Lines", lines } }],
      notices,
      warnings: warningsOf(block, lines),
    } as const;
  });
}
