/** From where, and after what length, a path can still get to where it is going. */

import { END } from "../graph/graph.ts";
import type { Slow } from "../slow.ts";
import type { Network } from "./network.ts";
import type { Paths } from "./paths.ts";

/** The moves that may be looked at, and the cells that may be kept. */
const MAX_WORK = 40_000_000;

export type Reach = (junction: number, length: number) => boolean;

/**
 * Whether a path could come to the end at an allowed length, if falseness were no bar. Far from the
 * end of a large search, it says that any could.
 */
export function* reachOf({ graph, unit, starts, from, to, length }: Network): Slow<Reach> {
  const size = starts.length - 1;
  const longest = Math.floor(graph.length.max / unit);
  const depth = Math.min(longest + 1, Math.floor(MAX_WORK / Math.max(to.length, size)));
  const can = new Uint8Array(depth * size);
  const fill = (left: number): void => {
    for (let move = 0; move < to.length; move++) {
      if (length[move] <= left) {
        can[left * size + from[move]] |= can[(left - length[move]) * size + to[move]];
      }
    }
  };
  for (let left = 0; left < depth; left++) {
    can[left * size + END] = Number((longest - left) * unit >= graph.length.min);
    fill(left);
    yield;
  }
  return (junction, length) =>
    longest - length >= depth || can[(longest - length) * size + junction] === 1;
}

/** Distances to one junction after another, by only the leads that a record leaves free. */
export class Distances {
  readonly nearest: Int32Array;
  readonly #paths: Paths;
  readonly #isWaiting: Uint8Array;
  #reached: Array<number> = [];

  constructor(paths: Paths) {
    const { network } = this.#paths = paths;
    this.nearest = new Int32Array(network.starts.length).fill(2 ** 30);
    this.#isWaiting = new Uint8Array(network.starts.length);
  }

  /** Fills in `nearest` as far as `most`, and says how many junctions it looked at. */
  measure(target: number, most: number, record: Int32Array): number {
    const { nearest } = this;
    const { network: { into: { starts, items }, from, length, lead }, falseness, bits } =
      this.#paths;
    for (const junction of this.#reached) nearest[junction] = 2 ** 30;
    const reached = this.#reached = [target];
    nearest[target] = 0;
    for (const junction of reached) {
      this.#isWaiting[junction] = 0;
      for (let at = starts[junction]; at < starts[junction + 1]; at++) {
        const move = items[at];
        const distance = nearest[junction] + length[move];
        if (distance > most || distance >= nearest[from[move]]) continue;
        if (!falseness.isFree(record, bits, lead[move])) continue;
        nearest[from[move]] = distance;
        if (this.#isWaiting[from[move]] === 0) reached.push(from[move]);
        this.#isWaiting[from[move]] = 1;
      }
    }
    return reached.length;
  }
}
