/**
 * A beam search from one junction to another. It compares paths of one length, merges those that
 * have the same leads and the same way on, and keeps only the best few.
 */

import { END } from "../graph/graph.ts";
import { ADDED_COST, Level, MOVE, OFFER, PARENT } from "./level.ts";
import { prospectsOf } from "./network.ts";
import { COST, type Paths } from "./paths.ts";
import type { Random } from "./random.ts";

/** One search. Lengths are in the network's units, and count from `from`. */
export interface Sweep {
  readonly from: number;
  readonly to: number;
  /** The record and the score of what is rung besides. */
  readonly record: Int32Array;
  readonly score: number;
  readonly longest: number;
  /** Whether `to` can still be reached from a junction, after this length. */
  canArrive(junction: number, length: number): boolean;
  readonly width: number;
  /** The price of each bit of falseness at the start. It fades by this share at the end. */
  readonly price: number;
  readonly fading: number;
  /** The price of each change by which a path falls short of the tallies and the work. */
  readonly strictness: number;
  /** Whether to drop a path that can no longer meet the tallies. */
  readonly isFirm: boolean;
  /** How much the prospects of its junction count for a path, from 0 to 1. */
  readonly hope: number;
  /** The most by which ringing a lead raises or lowers a path's rank, at random but all through. */
  readonly noise: number;
  /** What each move adds to a path's rank besides its score. */
  readonly bias: Float64Array | undefined;
  /** Receives each path that arrives: its record but for the bits of falseness, and its moves on demand. */
  arrive(record: Int32Array, score: number, moves: () => Array<number>): void;
}

/** A level is narrowed early when it has this many times its width. */
const OVERFLOW = 4;
/** Enough to break ties. */
const JITTER = 1e-6;
const PATHS_BETWEEN_PAUSES = 2048;

export class Beam {
  readonly #paths: Paths;
  readonly #random: Random;
  readonly #levels: Array<Level | undefined> = [];
  readonly #spare: Array<Level> = [];
  readonly #longestMove: number;
  readonly #prospects: Float64Array;
  readonly #trial: Int32Array;
  /** For each path that was kept, the one that it extends and its last move. */
  #history = new Int32Array(1024);
  #kept = 0;
  #salt = 0;
  /** How many paths have been looked at in all. */
  steps = 0;

  constructor(paths: Paths, random: Random) {
    this.#paths = paths;
    this.#random = random;
    this.#longestMove = paths.network.length.reduce((most, length) => Math.max(most, length), 1);
    this.#prospects = prospectsOf(paths.network);
    this.#trial = new Int32Array(paths.bits);
  }

  /** The widest beam that fits in some bytes, allowing for arrays that it has outgrown. */
  widestIn(bytes: number): number {
    const { length, graph, unit, to } = this.#paths.network;
    const onward = new Set(length.filter((_, move) => to[move] !== END));
    const step = onward.size > 1 ? 1 : Math.min(this.#longestMove, ...onward);
    const live = this.#longestMove / step + 2;
    const perPath = live * (8 * this.#paths.stride + 48 * OVERFLOW) +
      24 * graph.length.max / unit / step;
    return Math.max(Math.floor(bytes / perPath), 1);
  }

  #levelAt(length: number): Level {
    return this.#levels[length] ??= Object.assign(this.#spare.pop() ?? new Level(), {
      count: 0,
      floor: -Infinity,
    });
  }

  #drop(length: number): void {
    const level = this.#levels[length];
    if (level !== undefined) this.#spare.push(level);
    this.#levels[length] = undefined;
  }

  /** The bias of a move, and some noise that is the same for its lead throughout a sweep. */
  #leaning({ noise, bias }: Sweep, move: number): number {
    const mixed = Math.imul(this.#paths.network.lead[move] ^ this.#salt, 0x9e3779b1);
    return noise * Math.imul(mixed ^ mixed >>> 15, 0x85ebca6b) / 2 ** 31 +
      (bias === undefined ? 0 : bias[move]);
  }

  #movesTo(path: number, last: number): Array<number> {
    const moves = [last];
    for (let at = path; at > 0; at = this.#history[2 * at]) moves.push(this.#history[2 * at + 1]);
    return moves.reverse();
  }

  /** Makes the record of a path that was kept. */
  #fill(sweep: Sweep, level: Level, length: number, path: number): void {
    const paths = this.#paths;
    const { stride, network } = paths;
    const { cells, offers } = level;
    const move = offers[path * OFFER + MOVE];
    const parent = offers[path * OFFER + PARENT];
    const { cells: source, scores, leanings, first } = this.#levels[length - network.length[move]]!;
    const base = path * stride;
    if (stride > 48) cells.set(source.subarray(parent * stride, (parent + 1) * stride), base);
    else {for (let at = 0, from = parent * stride; at < stride; at++) {
        cells[base + at] = source[from + at];
      }}
    paths.count(cells, base, move);
    paths.falseness.mark(cells, base + paths.bits, network.lead[move]);
    cells[base + COST] += offers[path * OFFER + ADDED_COST];
    level.scores[path] = scores[parent] + network.score[move];
    level.leanings[path] = leanings[parent] + this.#leaning(sweep, move);
    this.#history[2 * (level.first + path)] = first + parent;
    this.#history[2 * (level.first + path) + 1] = move;
  }

  #tried(cells: Int32Array, base: number, move: number, cost: number): Int32Array {
    const trial = this.#trial;
    for (let at = 0; at < trial.length; at++) trial[at] = cells[base + at];
    this.#paths.count(trial, 0, move);
    trial[COST] += cost;
    return trial;
  }

  #hasWayOn(cells: Int32Array, bits: number, junction: number): boolean {
    const { network: { starts, lead }, falseness } = this.#paths;
    for (let move = starts[junction]; move < starts[junction + 1]; move++) {
      if (falseness.isFree(cells, bits, lead[move])) return true;
    }
    return false;
  }

  #arrive(sweep: Sweep, level: Level, path: number, move: number, cost: number): void {
    const record = this.#tried(level.cells, path * this.#paths.stride, move, cost);
    const score = level.scores[path] + this.#paths.network.score[move];
    sweep.arrive(record, score, () => this.#movesTo(level.first + path, move));
  }

  /** Offers each way on from a path. */
  #extend(sweep: Sweep, level: Level, length: number, path: number, junction: number): void {
    const paths = this.#paths;
    const { network, falseness } = paths;
    const { cells } = level;
    const base = path * paths.stride;
    const bits = base + paths.bits;
    for (
      let move = network.starts[junction], lead = -1, cost = 0;
      move < network.starts[junction + 1];
      move++
    ) {
      const to = network.to[move];
      const after = length + network.length[move];
      if (after > sweep.longest || !sweep.canArrive(to, after)) continue;
      if (network.lead[move] !== lead) {
        lead = network.lead[move];
        cost = !falseness.isFree(cells, bits, lead) ? -1 : falseness.cost(cells, bits, lead);
      }
      if (cost < 0) continue;
      if (to === sweep.to) this.#arrive(sweep, level, path, move, cost);
      if (!this.#hasWayOn(cells, bits, to)) continue;
      const share = after / sweep.longest;
      let key = level.scores[path] + network.score[move] + this.#random() * JITTER +
        sweep.hope * this.#prospects[to] +
        level.leanings[path] + this.#leaning(sweep, move) -
        sweep.price * (1 - sweep.fading * share) * (cells[base + COST] + cost);
      const next = this.#levelAt(after);
      if (paths.hasDemands) {
        // Only the work can raise the key.
        if (key <= next.floor && network.graph.work === undefined) continue;
        const trial = this.#tried(cells, base, move, cost);
        if (sweep.isFirm && paths.isHopeless(trial)) continue;
        key += paths.workScore(trial);
        if (sweep.strictness > 0) {
          key -= sweep.strictness * paths.shortOfDemands(trial, paths.shareOf(trial));
        }
      }
      if (key <= next.floor) continue;
      const shift = paths.shiftWith(cells, base, move);
      const identity = paths.hashWith(cells, base, move) + Math.imul(to, 0x2545f491) + shift | 0;
      next.offer(path, move, cost, identity, key);
      if (next.count >= OVERFLOW * sweep.width) next.narrow(sweep.width);
    }
  }

  #keep(level: Level): void {
    level.makeRoom(this.#paths.stride);
    level.first = this.#kept;
    this.#kept += level.count;
    if (2 * this.#kept <= this.#history.length) return;
    const history = new Int32Array(3 * this.#kept);
    history.set(this.#history);
    this.#history = history;
  }

  #advance(sweep: Sweep, level: Level, length: number, from: number, end: number): void {
    for (let path = from; path < end; path++) {
      this.#fill(sweep, level, length, path);
      this.#extend(
        sweep,
        level,
        length,
        path,
        this.#paths.network.to[level.offers[path * OFFER + MOVE]],
      );
    }
    this.steps += end - from;
  }

  /** Runs a sweep, with a pause now and then. */
  *run(sweep: Sweep): Generator<void> {
    const root = Object.assign(this.#levelAt(0), { count: 1 });
    this.#kept = 0;
    this.#keep(root);
    root.cells.set(sweep.record);
    root.scores[0] = sweep.score;
    root.leanings[0] = 0;
    this.#salt = this.#random() * 2 ** 31 | 0;
    this.#extend(sweep, root, 0, 0, sweep.from);
    for (
      let length = 1, due = this.steps + PATHS_BETWEEN_PAUSES;
      length <= sweep.longest;
      length++
    ) {
      const level = this.#levels[length];
      if (level !== undefined) {
        level.narrow(sweep.width);
        this.#keep(level);
        for (let path = 0; path < level.count; path += PATHS_BETWEEN_PAUSES) {
          this.#advance(
            sweep,
            level,
            length,
            path,
            Math.min(path + PATHS_BETWEEN_PAUSES, level.count),
          );
          if (this.steps < due) continue;
          due = this.steps + PATHS_BETWEEN_PAUSES;
          yield;
        }
      }
      if (length >= this.#longestMove) this.#drop(length - this.#longestMove);
    }
    for (
      let length = Math.max(sweep.longest - this.#longestMove, 0);
      length <= sweep.longest;
      length++
    ) this.#drop(length);
  }
}
