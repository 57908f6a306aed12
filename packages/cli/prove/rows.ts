import { Block } from "@handstroke/block";
import { readRows } from "@handstroke/parse";
import type { Stage } from "@handstroke/row";
import * as Option from "effect/Option";
import { orRefuse } from "../command.ts";
import { counted, grouped, note, progress } from "../terminal.ts";
import type { Finding } from "./finding.ts";

const MAX_WARNINGS = 20;

/** Proves a file of rows. */
export function proveRows(name: string, bytes: Uint8Array, stage: Stage | undefined): Finding {
  const isLong = bytes.length > 1 << 22;
  progress(`Reading ${grouped(bytes.length >> 20)} MB`, isLong);
  const { block, lines, notices } = orRefuse(readRows(bytes, { stage }), name);
  const jumps = Block.nonAdjacentChanges(block);
  const warnings = jumps.slice(0, MAX_WARNINGS).map((index) => {
    const [from, to] = [index, index + 1].map((at) => Option.getOrThrow(Block.rowAt(block, at)));
    return `Lines ${lines[index]} and ${
      lines[index + 1]
    }: ${from} to ${to} is not an adjacent change`;
  });
  if (jumps.length > MAX_WARNINGS) {
    warnings.push(`${counted(jumps.length - MAX_WARNINGS, "more change")} likewise`);
  }
  for (const { message } of notices) note(`note: ${name}: ${message}`);
  for (const warning of warnings) note(`warning: ${name}: ${warning}`);
  progress(`Proving ${counted(block.length, "row")}`, isLong);
  return {
    block,
    proof: Block.prove(block),
    locate: (index) => lines[index] === 0 ? "the assumed opening rounds" : `line ${lines[index]}`,
    extra: { notices, warnings },
    extraOfRepeat: (indices) => ({ lines: indices.map((index) => lines[index]) }),
  };
}
