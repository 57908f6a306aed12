/** What follows from the cycle structure of a row. */

import type { Row } from "../row.ts";
import type { Stage } from "../stage.ts";
import { indexAt, readRow } from "./packed.ts";

/** Every cycle, those of one bell too, each from its lowest bell and in the order of those. */
export function cyclesOf(row: Row): Array<Array<number>> {
  const cycles: Array<Array<number>> = [];
  const seen = new Array<boolean>(row.stage).fill(false);
  for (let first = 0; first < row.stage; first++) {
    const cycle: Array<number> = [];
    for (let bell = first; seen[bell] === false; bell = indexAt(row, bell)) {
      seen[bell] = true;
      cycle.push(bell);
    }
    if (cycle.length > 0) cycles.push(cycle);
  }
  return cycles;
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** The least common multiple of the lengths of the cycles. */
export function orderOf(row: Row): number {
  return cyclesOf(row).reduce((order, { length }) => order / gcd(order, length) * length, 1);
}

/** A power of a row, by turning each cycle, so that the size of the exponent costs nothing. */
export function power<S extends Stage>(row: Row<S>, exponent: bigint): Row<S> {
  const bells = new Array<number>(row.stage);
  for (const cycle of cyclesOf(row)) {
    const turn = Number(exponent % BigInt(cycle.length)) + cycle.length;
    cycle.forEach((bell, at) => bells[bell] = cycle[(at + turn) % cycle.length]);
  }
  return readRow(bells, 0, row.stage);
}
