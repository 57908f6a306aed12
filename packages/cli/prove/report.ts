/** Printing a finding. */

import { Block, type Verdict } from "@handstroke/block";
import { Row, Stage } from "@handstroke/row";
import { counted, grouped, inline } from "../terminal.ts";
import type { Finding } from "./finding.ts";

const MAX_REPEATS = 50;
const MAX_PLACES = 10;

/** Whether a finding is of a touch that can be rung: true, and round. */
export function isSuccess({ proof, failure }: Finding): boolean {
  return proof.isTrue && proof.isRoundBlock && failure === undefined;
}

/** A finding as `--json` has it. */
export function jsonOf({ proof, locate, extra, extraOfRepeat }: Finding): Record<string, unknown> {
  const { isTrue, isRoundBlock, length, stage, effectiveStage, extents } = proof;
  const repeats = proof.repeats.map(({ row, indices }) => ({
    row: Row.format(row),
    indices,
    ...extraOfRepeat?.(indices) ?? { places: indices.map(locate) },
  }));
  return { isTrue, isRoundBlock, length, stage, effectiveStage, extents, repeats, ...extra };
}

function sizeOf({ length, stage }: Verdict): string {
  return `${length} ${length === 1 ? "change" : "changes"} on ${stage} bells (${
    Stage.name(stage)
  })`;
}

/** The one line that says whether a touch can be rung. */
export function verdictOf(proof: Verdict): string {
  const { isTrue, isRoundBlock } = proof;
  // A touch that is true so far must not read as one that is fit to ring.
  const verdict = isRoundBlock
    ? `${isTrue ? "true" : "false"}, and comes round`
    : `does not come round, ${isTrue ? "but is true so far" : "and is false"}`;
  return `${sizeOf(proof)}: ${verdict}`;
}

/** A finding in words. */
export function textOf({ proof, failure, block, locate, preface, remarks = [] }: Finding): string {
  const { isRoundBlock, repeats } = proof;
  const lines = [
    ...preface === undefined ? [] : [preface, ""],
    failure === undefined ? verdictOf(proof) : `${sizeOf(proof)}: fails, because ${failure}`,
  ];
  if (!isRoundBlock) {
    lines.push(`It starts at ${Block.firstRow(block)} and ends at ${Block.leftoverRow(block)}`);
  }
  if (proof.extents > 0) {
    lines.push(`It has ${counted(proof.extents, "extent")} on ${proof.effectiveStage} bells`);
  }
  lines.push(...remarks.map(inline));
  if (repeats.length > 0) {
    lines.push(
      `${counted(repeats.length, "row")} ${repeats.length === 1 ? "is" : "are"} rung too often:`,
    );
  }
  for (const { row, indices } of repeats.slice(0, MAX_REPEATS)) {
    const places = indices.slice(0, MAX_PLACES).map(locate).join(", and again at ");
    const more = indices.length > MAX_PLACES
      ? `, and ${counted(indices.length - MAX_PLACES, "more time")}`
      : "";
    lines.push(inline(`  ${row} at ${places}${more}`));
  }
  if (repeats.length > MAX_REPEATS) {
    lines.push(`  and ${grouped(repeats.length - MAX_REPEATS)} more, which --json lists`);
  }
  return lines.join("\n");
}
