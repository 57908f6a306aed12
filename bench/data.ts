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

/** Adjacent changes, chosen at random, that never ring a row twice. */
export function trueChanges(stage: number, count: number): Array<Array<number>> {
  const below = seeded(stage + 1);
  const changes: Array<Array<number>> = [];
  const rows = [Model.rounds(stage)];
  const seen = new Set([Model.show(rows[0])]);
  for (let tries = 0; changes.length < count; tries++) {
    const change: Array<number> = [];
    for (let place = 0; place < stage; place = change.length) {
      change.push(...place + 1 < stage && below(4) > 0 ? [place + 1, place] : [place]);
    }
    const row = Model.mul(rows[changes.length], change);
    if (!seen.has(Model.show(row))) {
      seen.add(Model.show(row));
      rows[changes.push(change)] = row;
      tries = 0;
    } else if (tries > 200) changes.pop();
  }
  return changes;
}
