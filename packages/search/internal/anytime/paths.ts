/** Paths in the making. Each is a record of whole numbers, and many lie end to end in one array. */

import { joinOf } from "../graph/joins.ts";
import { reachesEveryPart } from "../graph/judge.ts";
import { listAt, type Lists } from "../lists.ts";
import type { Slow } from "../slow.ts";
import { rankOf } from "./best.ts";
import { type Falseness, falsenessOf, masked, popCount } from "./falseness.ts";
import { linksOf, type Network } from "./network.ts";

/** The fields of a record. The tallies follow them, and then the bits of work and of falseness. */
export const [LENGTH, SHIFT, HASH, COST, WORK] = [0, 1, 2, 3, 4];
const TALLIES = 5;
/** A part that does not lead to all the others is taken to be this share of its length short. */
const UNJOINED = 1 / 8;

export class Paths {
  /** The size of a record. */
  readonly stride: number;
  /** Where the bits of falseness start. */
  readonly bits: number;
  /** Whether anything but the score and the falseness tells paths of one length apart. */
  readonly hasDemands: boolean;
  readonly #workBits: number;
  readonly #work: Lists;
  /** For each tally, how many changes of length one of its units is taken to be worth. */
  readonly #worth: Float64Array;
  readonly #least: Float64Array;
  readonly #most: Float64Array;

  /** `workByLead` has the bits of the work that each lead rings. */
  constructor(readonly network: Network, readonly falseness: Falseness, workByLead: Lists) {
    const { tallies, work, parts, length } = network.graph;
    this.#workBits = TALLIES + tallies.length;
    this.bits = this.#workBits + Math.ceil((work?.count ?? 0) / 32);
    this.stride = this.bits + this.falseness.size;
    this.#work = workByLead;
    this.#least = Float64Array.from(tallies, ({ min }) => min);
    this.#most = Float64Array.from(tallies, ({ max }) => max);
    this.#worth = Float64Array.from(
      tallies,
      ({ isMethod, min, max }) =>
        isMethod ? 1 / parts : Math.min(length.max / Math.max(min || max, 1), 64),
    );
    this.hasDemands = tallies.length > 0 || work !== undefined;
  }

  /** The same for two paths that have the same leads, in any order. */
  hashWith(cells: Int32Array, base: number, move: number): number {
    const mixed = Math.imul(this.network.lead[move] + 1, 0x9e3779b1);
    return cells[base + HASH] + Math.imul(mixed ^ mixed >>> 15, 0x85ebca6b ^ mixed << 1) | 0;
  }

  /** The sum of a path's shifts after one more move. */
  shiftWith(cells: Int32Array, base: number, move: number): number {
    const sum = cells[base + SHIFT] + this.network.shift[move];
    return sum === 0 ? 0 : sum % this.network.graph.parts;
  }

  /** Adds a move to all of a record but its falseness. */
  count(cells: Int32Array, base: number, move: number): void {
    const { lead, length, amounts } = this.network;
    cells[base + LENGTH] += length[move];
    cells[base + SHIFT] = this.shiftWith(cells, base, move);
    cells[base + HASH] = this.hashWith(cells, base, move);
    if (!this.hasDemands) return;
    for (let at = amounts.starts[move]; at < amounts.starts[move + 1]; at += 2) {
      cells[base + TALLIES + amounts.items[at]] += amounts.items[at + 1];
    }
    const { starts, items } = this.#work;
    for (let at = starts[lead[move]]; at < starts[lead[move] + 1]; at += 2) {
      const word = base + this.#workBits + items[at];
      cells[base + WORK] += popCount(items[at + 1] & ~cells[word]);
      cells[word] |= items[at + 1];
    }
  }

  /** The record of some moves, which need not join up. */
  recordOf(moves: ReadonlyArray<number>): Int32Array {
    const cells = new Int32Array(this.stride);
    for (const move of moves) {
      const lead = this.network.lead[move];
      this.count(cells, 0, move);
      cells[COST] += this.falseness.cost(cells, this.bits, lead);
      this.falseness.mark(cells, this.bits, lead);
    }
    return cells;
  }

  scoreOf(moves: ReadonlyArray<number>): number {
    return moves.reduce((sum, move) => sum + this.network.score[move], 0);
  }

  /** What a round block with this record, and this score of its moves, is ranked by. */
  rankOf(cells: Int32Array, score: number): number {
    return rankOf(
      this.network.graph,
      score + this.workScore(cells),
      cells[LENGTH] * this.network.unit,
    );
  }

  /** How much of the longest composition a record has. */
  shareOf(cells: Int32Array): number {
    return cells[LENGTH] * this.network.unit / this.network.graph.length.max;
  }

  /** What the work that is rung adds to the score. */
  workScore(cells: Int32Array): number {
    return cells[WORK] * (this.network.graph.work?.weight ?? 0);
  }

  /** How far a record is, in changes, from this share of what the tallies and the work demand. */
  shortOfDemands(cells: Int32Array, share: number): number {
    const { tallies, work, length } = this.network.graph;
    let short = work?.isRequired ? (work.count - cells[WORK]) * length.max / work.count / 2 : 0;
    for (let at = 0; at < tallies.length; at++) {
      const total = cells[TALLIES + at];
      const lack = this.#least[at] * share - total;
      const excess = total - this.#most[at] * share;
      if (lack > 0 || excess > 0) short += this.#worth[at] * (lack > 0 ? lack : excess);
    }
    return short;
  }

  /** Whether a record has too much of a tally, or too little room for the methods that it lacks. */
  isHopeless(cells: Int32Array): boolean {
    const { graph: { tallies, length, parts }, unit } = this.network;
    let room = (length.max - cells[LENGTH] * unit) * parts;
    for (let at = 0; at < tallies.length; at++) {
      if (cells[TALLIES + at] > tallies[at].max) return true;
      if (tallies[at].isMethod) room -= Math.max(tallies[at].min - cells[TALLIES + at], 0);
    }
    return room < 0;
  }

  /** How far a round block is from being a composition, in changes. */
  shortfall(cells: Int32Array): number {
    const { graph, unit } = this.network;
    const { length: { min, max }, extent, repeats } = graph;
    const length = cells[LENGTH] * unit;
    // Rung evenly, each row of the nth extent has been rung n - 1 times before.
    const whole = Math.floor(length / extent);
    const uneven = repeats === 1 ? 0 : cells[COST] - whole * (length - extent * (whole + 1) / 2);
    return Math.max(min - length, length - max, 0) + this.shortOfDemands(cells, 1) +
      Math.max(uneven, 0) + (reachesEveryPart(graph, cells[SHIFT]) ? 0 : max * UNJOINED);
  }

  /** What a round block is further short by if its parts cannot be joined, which no record shows. */
  shortOfJoin(moves: ReadonlyArray<number>): number {
    const { graph } = this.network;
    const isJoined = graph.products === undefined || joinOf(graph, linksOf(this.network, moves));
    return isJoined ? 0 : graph.length.max * UNJOINED;
  }
}

export function* pathsOn(network: Network): Slow<Paths> {
  const { graph: { work }, leadNodes } = network;
  const workOf = (lead: number): Iterable<number> =>
    work ? listAt(work.byNode, leadNodes[lead]) : [];
  return new Paths(network, yield* falsenessOf(network), yield* masked(leadNodes.length, workOf));
}
