/** What the tests of touches share. */

import { Method } from "@handstroke/method";
import type { Stage } from "@handstroke/row";
import { type Composition, Touch } from "@handstroke/touch";
import * as Model from "#testing/model.ts";
import { ok } from "#testing/results.ts";
import { texts } from "#testing/values.ts";

export const method = (stage: Stage, notation: string, name = "Test") =>
  ok(Method.fromNotation({ name, notation, stage }));
export const touch = (composition: Composition) => ok(Touch.fromComposition(composition));
export const summary = (composition: Composition) => Touch.summary(touch(composition));
export const rowsOf = (composition: Composition) => texts(Touch.plainBlock(touch(composition)));

/** The model's rows for pieces of notation rung one after another. */
export function rung(stage: number, pieces: Array<string>, start = Model.rounds(stage)) {
  return Model.ring(start, pieces.flatMap((piece) => Model.changes(piece, stage))).map(Model.show);
}

export const MINOR = "Plain Bob Minor";
export const [PLAIN, BOB, SINGLE] = ["12", "14", "1234"].map((end) => `-16-16-16,${end}`);
export const SPLICED = { P: MINOR, L: "Little Bob Minor" };
