// Checked, never run. Each `@ts-expect-error` fails the check if its line compiles.
import type { Method } from "@handstroke/method";
import { findBest, type Standing } from "@handstroke/search";
import type * as Effect from "effect/Effect";

declare const method: Method<7>;
type Finding<S extends 7 | 8> = Effect.Effect<Standing<S>, unknown>;

export const triples: Finding<7> = findBest({ method, length: "peal" });
export const covered: Finding<8> = findBest({ method, length: "peal", stage: 8 });
// @ts-expect-error: a title does not show its stage
export const titled: Finding<7> = findBest({ method: "Stedman Triples", length: "peal" });
// @ts-expect-error: with a cover, the rows have eight bells
export const uncovered: Finding<7> = findBest({ method, length: "peal", stage: 8 });
