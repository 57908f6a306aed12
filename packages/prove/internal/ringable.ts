/** Refusing rows that would be true, but that no band can ring. */

import type { NotRingable } from "@handstroke/block";
import { gapIn, notRingable, storeOf } from "@handstroke/block/internal";
import * as Either from "effect/Either";
import type { Source } from "../finding.ts";
import { placeOf } from "./places.ts";
import type { Proved } from "./reading.ts";
import { isSuccess } from "./verdict.ts";

function placeOfChange(source: Source, index: number): string {
  switch (source._tag) {
    case "Lines":
      return `Lines ${source.lines[index]} and ${source.lines[index + 1]}`;
    case "List":
      return `Entries ${source.offset + index + 1} and ${source.offset + index + 2}`;
    default:
      return `At ${placeOf(source, index + 1)}`;
  }
}

/** A composition passes, since its changes are checked as it is rung. Rows that fail keep their verdict. */
export function checkRingable({ block, proof, source }: Proved): Either.Either<void, NotRingable> {
  const gap = isSuccess(proof) && source._tag !== "Composition" ? gapIn(storeOf(block)) : undefined;
  if (gap === undefined) return Either.void;
  const cause = source._tag === "Siril"
    ? "this is no change that a band can ring. The rows inside a transposition are not proved, so write them out in place notation"
    : gap.cause;
  return Either.left(notRingable({ ...gap, cause }, placeOfChange(source, gap.index)));
}
