/** Groups of known order, and a group found by brute force, for tests and benchmarks. */

import { mul, type Plain, rounds, show } from "#testing/model.ts";

/** The row with these cycles of bell numbers. */
function cycles(stage: number, text: string): Plain {
  const row = rounds(stage);
  for (const cycle of text.split(" ")) {
    const bells = cycle.split(",").map((number) => Number(number) - 1);
    bells.forEach((bell, at) => row[bell] = bells[(at + 1) % bells.length]);
  }
  return row;
}

/** The usual generators of the Mathieu group of order 95,040. */
export const M12 = [
  "1,2,3,4,5,6,7,8,9,10,11",
  "3,7,11,8 4,10,5,6",
  "1,12 2,11 3,6 4,8 5,9 7,10",
].map((text) => cycles(12, text));

/** The usual generators of the Mathieu group of order 244,823,040. */
export const M24 = [
  "1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23",
  "3,17,10,7,9 4,13,14,19,5 8,18,11,12,23 15,20,22,21,16",
  "1,24 2,23 3,12 4,16 5,18 6,10 7,20 8,14 9,21 11,17 13,22 15,19",
].map((text) => cycles(24, text));

/** Every product of one or more rows. */
export function closure(generators: ReadonlyArray<Plain>): Array<Plain> {
  const found = new Map(generators.map((row) => [show(row), row]));
  for (const row of found.values()) {
    for (const generator of generators) {
      const product = mul(row, generator);
      found.set(show(product), product);
    }
  }
  return [...found.values()];
}
