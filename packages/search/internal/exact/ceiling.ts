/**
 * Upper bounds on the score, for branch and bound.
 *
 * A ceiling is the best that could be scored from a node if falseness were no bar. That would ring
 * the best course again and again, so a second ceiling charges a price for each row and gives back
 * the sum of all the prices, which no true composition can exceed (Lagrangian relaxation).
 */

import type { Graph } from "../graph/graph.ts";
import { gcd } from "../graph/judge.ts";
import { inverted, listAt, type Lists, ListsBuilder } from "../lists.ts";
import type { Slow } from "../slow.ts";
import { DOOR, FIRST, LAST, LENGTH, type Maze, NODE, ROOT_DOOR, sumsByDoor } from "./maze.ts";
import type { Guard } from "./plain_walker.ts";

const MAX_CELLS = 4_000_000;
/** The cells that may be filled, and the rounds that may be taken, in looking for good prices. */
const PRICING_CELLS = 60_000_000;
const PRICING_ROUNDS = 1000;

export interface Ceiling {
  /** What each door in turn adds. */
  readonly gains: Float64Array;
  /** The most that can be added after a node, at `rows / unit * size + node`. */
  readonly beyond: Float64Array;
  readonly unit: number;
  readonly refund: number;
}

/** Fills in `beyond`, from the greatest length backwards. `order` has a door to each node. */
function fill({ doors, size }: Maze, graph: Graph, order: Int32Array, ceiling: Ceiling): void {
  const { gains, beyond, unit } = ceiling;
  const levels = beyond.length / size;
  for (let level = levels - 1; level >= 0; level--) {
    for (const into of order) {
      const isEnd = doors[into + FIRST] === doors[into + LAST];
      let best = isEnd && level * unit >= graph.length.min ? 0 : -Infinity;
      for (let door = doors[into + FIRST]; door < doors[into + LAST]; door += DOOR) {
        const after = level + doors[door + LENGTH] / unit | 0;
        if (after >= levels) continue;
        const gain = gains[door >> 3] + beyond[after * size + doors[door + NODE]];
        if (gain > best) best = gain;
      }
      beyond[level * size + doors[into + NODE]] = best;
    }
  }
}

/** The doors of a path that reaches a ceiling. */
function highestPath({ doors, size }: Maze, { gains, beyond, unit }: Ceiling): Array<number> {
  const path = [ROOT_DOOR];
  for (let into = ROOT_DOOR, level = 0; doors[into + FIRST] < doors[into + LAST];) {
    level += doors[into + LENGTH] / unit;
    const wanted = beyond[level * size + doors[into + NODE]];
    const reach = (door: number) =>
      gains[door / DOOR] +
      beyond[(level + doors[door + LENGTH] / unit) * size + doors[door + NODE]];
    for (into = doors[into + FIRST]; reach(into) !== wanted;) into += DOOR;
    path.push(into);
  }
  return path;
}

/** The rows of each node, keeping one of any that are in just the same nodes. */
function distinctRows(rows: Lists, rowCount: number): Lists {
  const holders = inverted(rows, rowCount);
  const byHolders = new Map<string, number>();
  for (let row = 0; row < rowCount; row++) byHolders.set(listAt(holders, row).join(), row);
  const kept = new ListsBuilder();
  for (const row of byHolders.values()) {
    for (const node of listAt(holders, row)) kept.add(node);
    kept.endList();
  }
  return inverted(kept.build(), rows.starts.length - 1);
}

/** Lowers a ceiling by subgradient steps: rows that its best path repeats go up in price. */
function* priced(
  maze: Maze,
  graph: Graph,
  order: Int32Array,
  free: Ceiling,
  all: Lists,
): Slow<Ceiling> {
  const { doors, size } = maze;
  const rows = distinctRows(all, graph.rowCount);
  const count = rows.items.reduce((most, row) => Math.max(most, row + 1), 0);
  const beyond = new Float64Array(free.beyond.length);
  const at = (prices: Float64Array): Ceiling => {
    const costs = new Float64Array(size);
    for (let node = 0; node < size; node++) {
      for (let at = rows.starts[node]; at < rows.starts[node + 1]; at++) {
        costs[node] += prices[rows.items[at]];
      }
    }
    const gains = free.gains.map((gain, door) => gain - costs[doors[door * DOOR + NODE]]);
    const refund = graph.repeats * prices.reduce((sum, price) => sum + price, 0);
    const ceiling = { gains, beyond, unit: free.unit, refund };
    fill(maze, graph, order, ceiling);
    return ceiling;
  };
  const rounds = Math.min(PRICING_CELLS / beyond.length, PRICING_ROUNDS);
  let prices = new Float64Array(count);
  let best = { prices, top: Infinity };
  let step = free.gains.reduce((most, gain) => Math.max(most, gain), 0) / 4;
  const slopes = new Float64Array(count);
  for (let round = 0; round < rounds && step > 0; round++) {
    yield;
    const ceiling = at(prices);
    const top = topOf(maze, ceiling);
    if (top < best.top) best = { prices, top };
    const uses = new Float64Array(count);
    for (const door of highestPath(maze, ceiling)) {
      for (const row of listAt(rows, doors[door + NODE])) uses[row]++;
    }
    uses.forEach((used, row) => slopes[row] = 0.8 * slopes[row] + 0.2 * (used - graph.repeats));
    prices = prices.map((price, row) => Math.max(price + step * slopes[row], 0));
    step *= 0.01 ** (1 / rounds);
  }
  return at(best.prices);
}

/** The most that any composition can score. */
export function topOf({ doors, size }: Maze, { gains, beyond, unit, refund }: Ceiling): number {
  return refund + gains[0] + beyond[doors[ROOT_DOOR + LENGTH] / unit * size];
}

/** The ceilings of a maze, whose nodes have these rows. There are none if they would be too large. */
export function* ceilingsOf(graph: Graph, maze: Maze, rows: Lists): Slow<Array<Ceiling>> {
  const { doors, size, doorLinks } = maze;
  const entrances = new Map(Array.from(doorLinks, (_, at) => [doors[at * DOOR + NODE], at * DOOR]));
  const unit = [...entrances.values()].reduce((unit, door) => gcd(unit, doors[door + LENGTH]), 0);
  const cells = size * (Math.floor(graph.length.max / unit) + 1);
  if (graph.scores === undefined || !(cells <= MAX_CELLS)) return [];
  // A node of no length is read at the level at which it is written, and leads only to an end or
  // to a node of some length.
  const rank = (door: number) =>
    doors[door + FIRST] === doors[door + LAST] ? 0 : doors[door + LENGTH] === 0 ? 1 : 2;
  const order = Int32Array.from([...entrances.values()].sort((a, b) => rank(a) - rank(b)));
  const gains = sumsByDoor(maze, graph.scores);
  const free = { gains, beyond: new Float64Array(cells), unit, refund: 0 };
  fill(maze, graph, order, free);
  return topOf(maze, free) === -Infinity
    ? [free]
    : [free, yield* priced(maze, graph, order, free, rows)];
}

/** Closes each branch that cannot reach what is wanted at the time. */
export function ceilingGuard(
  { doors, size, frameCount }: Maze,
  { gains, beyond, unit, refund }: Ceiling,
  wanted: { readonly score: number },
): Guard {
  const totals = new Float64Array(frameCount).fill(refund);
  return {
    enter(door, depth, rows) {
      const total = totals[depth] = totals[depth - 1] + gains[door / DOOR];
      return total + beyond[rows / unit * size + doors[door + NODE]] >= wanted.score;
    },
    leave() {},
  };
}
