/** Rows as numbers: their position in the sorted extent. */

import type { Row } from "../row.ts";
import type { Stage } from "../stage.ts";
import { indicesOf, tabulateRow } from "./packed.ts";

/** `n!`, the number of rows in the extent on `n` bells. */
export function factorial(n: number): bigint {
  return n <= 1 ? 1n : BigInt(n) * factorial(n - 1);
}

/** The number of rows of the same stage that sort before this one. */
export function rankOf(row: Row): bigint {
  const bells = indicesOf(row);
  return bells.reduce((rank, bell, place) => {
    let lowerToCome = 0;
    for (let later = place + 1; later < bells.length; later++) {
      if (bells[later] < bell) lowerToCome++;
    }
    return rank * BigInt(bells.length - place) + BigInt(lowerToCome);
  }, 0n);
}

/** The row with a rank, which must be less than `stage!`. */
export function rowOfRank<S extends Stage>(rank: bigint, stage: S): Row<S> {
  const unused = Array.from({ length: stage }, (_, bell) => bell);
  let weight = factorial(stage);
  return tabulateRow(stage, (place) => {
    rank %= weight;
    weight /= BigInt(stage - place);
    return unused.splice(Number(rank / weight), 1)[0];
  });
}
