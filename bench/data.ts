/** Inputs that the benchmarks share. */

import * as Model from "#testing/model.ts";

/** The stages on which speed is compared. */
export const STAGES = [8, 12, 16] as const;

/** A source of the same numbers every time, each below the bound that it is asked for. */
export function seeded(seed: number): (bound: number) => number {
  return (bound) =>
    Math.floor((seed = Math.imul(seed, 1664525) + 1013904223 >>> 0) / 2 ** 32 * bound);
}

/** Rows in no order, all different. */
export function randomRows(stage: number, count: number): Array<Array<number>> {
  const below = seeded(stage);
  const rows = new Map<string, Array<number>>();
  while (rows.size < count) {
    const bells = Model.rounds(stage);
    const row = Model.rounds(stage).map(() => bells.splice(below(bells.length), 1)[0]);
    rows.set(Model.show(row), row);
  }
  return [...rows.values()];
}
