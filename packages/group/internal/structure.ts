/** What follows from the generators of a group. */

import { Row, type Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";
import { type Bells, Chain, inverted, times } from "./chain.ts";

/** The orbits, those of one bell too, each in order and in the order of their lowest bells. */
export function orbitsOf(stage: number, generators: ReadonlyArray<Bells>): Array<Array<number>> {
  const orbits: Array<Array<number>> = [];
  for (let first = 0; first < stage; first++) {
    if (orbits.some((orbit) => orbit.includes(first))) continue;
    const orbit = new Set([first]);
    for (const bell of orbit) for (const bells of generators) orbit.add(bells[bell]);
    orbits.push([...orbit].sort((a, b) => a - b));
  }
  return orbits;
}

/** `by × row × by⁻¹` for each row. */
export function conjugated(rows: ReadonlyArray<Bells>, by: Bells): Array<Bells> {
  const inverse = inverted(by);
  return rows.map((bells) => times(times(by, bells), inverse));
}

/** Generators of the subgroup that fixes some different bells: a level, once they are put first. */
export function stabiliserOf({ rounds, generators }: Chain, bells: Bells): Array<Bells> {
  const renaming = [...bells, ...rounds.filter((bell) => !bells.includes(bell))];
  const renamed = new Chain(rounds.length, conjugated(generators, inverted(renaming)));
  return conjugated(renamed.levels[bells.length]?.generators ?? [], renaming);
}

function rowOf(bells: Bells): Row {
  return readRow(bells, 0, bells.length as Stage);
}

/** Whether a row is out of course. */
export function isOdd(bells: Bells): boolean {
  return Row.parity(rowOf(bells)) === "odd";
}

/** Generators of the even rows, by Schreier's lemma with rounds and one odd row for the cosets. */
export function evenGenerators(generators: ReadonlyArray<Bells>): ReadonlyArray<Bells> {
  const odd = generators.find(isOdd);
  if (odd === undefined) return generators;
  return generators.flatMap((bells) =>
    isOdd(bells)
      ? [times(bells, inverted(odd)), times(odd, bells)]
      : [bells, ...conjugated([bells], odd)]
  );
}

/** Whether every two of some rows have the same product either way round. */
export function commute(rows: ReadonlyArray<Bells>): boolean {
  return rows.every((a) => rows.every((b) => a.every((bell, place) => b[bell] === a[b[place]])));
}

/** The least common multiple of the orders of some rows. */
export function commonOrder(rows: ReadonlyArray<Bells>): number {
  return rows.reduce((common, bells) => {
    const order = Row.order(rowOf(bells));
    let multiple = common;
    while (multiple % order !== 0) multiple += common;
    return multiple;
  }, 1);
}
