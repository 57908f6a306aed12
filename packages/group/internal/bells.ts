/** Reading a choice of bells. */

import { Bell, type Stage } from "@handstroke/row";
import { bellOutOfStage, duplicateBell } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { Bells, BellsError } from "../bells.ts";

/** The indices of some different bells of a stage. It ends even if `bells` does not. */
export function readBells(bells: Bells, stage: Stage): Either.Either<Array<number>, BellsError> {
  const chosen: Array<number> = [];
  for (const given of bells) {
    const read = typeof given === "string" ? Bell.fromName(given) : Bell.fromIndex(given);
    if (Either.isLeft(read)) return Either.left(read.left);
    const bell = read.right;
    if (bell >= stage) return Either.left(bellOutOfStage(bell, chosen.length, stage));
    if (chosen.includes(bell)) return Either.left(duplicateBell(bell, chosen.length));
    chosen.push(bell);
  }
  return Either.right(chosen);
}
