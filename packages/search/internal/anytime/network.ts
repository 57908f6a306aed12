/** A graph as moves from junction to junction, each of which rings one lead. */

import { END, FINISH, type Graph, START } from "../graph/graph.ts";
import { gcd } from "../graph/judge.ts";
import { indicesAt, inverted, listAt, type Lists, ListsBuilder } from "../lists.ts";
import { isDue, type Slow } from "../slow.ts";

export interface Network {
  readonly graph: Graph;
  /** The moves of junction `n` are those from `starts[n]` up to `starts[n + 1]`. */
  readonly starts: Int32Array;
  /** The moves into each junction. `START` and `END` keep their numbers. */
  readonly into: Lists;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** The lead of each move, as an index into `leadNodes`. */
  readonly lead: Int32Array;
  readonly leadNodes: ReadonlyArray<number>;
  /** In units of `unit` changes, which divides every length. */
  readonly length: Int32Array;
  readonly unit: number;
  readonly score: Float64Array;
  readonly shift: Int32Array;
  /** The links of the graph that each move stands for. */
  readonly links: Lists;
  /** For each move, pairs of a tally and what it adds to it. */
  readonly amounts: Lists;
}

export function* networkOf(graph: Graph): Slow<Network> {
  const { lengths, labels, links: { items }, scores } = graph;
  const junctions = [...lengths.keys()].filter((node) => lengths[node] === 0);
  const numbers = new Map(junctions.map((node, at) => [node, at]));
  const isTrue = (lead: number): boolean => {
    const rows = [...listAt(graph.rows, lead), ...listAt(graph.rows, END)];
    return graph.repeats > 1 || new Set(rows).size === rows.length;
  };
  const moves: Array<{ from: number; lead: number; path: Array<number> }> = [];
  const leadNodes: Array<number> = [];
  const starts = [0];
  for (const [from, junction] of junctions.entries()) {
    if (isDue(from)) yield;
    for (const first of indicesAt(graph.links, junction)) {
      if (items[first] === END || !isTrue(items[first])) continue;
      const lead = leadNodes.push(items[first]) - 1;
      for (const second of indicesAt(graph.links, items[first])) {
        const onward = indicesAt(graph.links, items[second]);
        const finish = onward.find((link) => items[link] === END && labels[link] === FINISH);
        if (finish !== undefined) moves.push({ from, lead, path: [first, second, finish] });
        if (finish === undefined || onward.length > 1) {
          moves.push({ from, lead, path: [first, second] });
        }
      }
    }
    starts.push(moves.length);
  }
  const sums = (byLink: ArrayLike<number>) => ({ path }: typeof moves[number]): number =>
    path.reduce((sum, link) => sum + byLink[link], 0);
  const [links, amounts, targets] = [new ListsBuilder(), new ListsBuilder(), new ListsBuilder()];
  for (const [index, move] of moves.entries()) {
    if (isDue(index)) yield;
    move.path.forEach((link) => links.add(link));
    graph.tallies.forEach((tally, at) => {
      const amount = sums(tally.amounts)(move);
      if (amount !== 0) [at, amount].forEach((item) => amounts.add(item));
    });
    targets.add(numbers.get(items[move.path[move.path.length - 1]]) ?? START);
    for (const lists of [links, amounts, targets]) lists.endList();
  }
  const unit = leadNodes.reduce((unit, node) => gcd(lengths[node], unit), 0) || 1;
  const to = targets.build();
  return {
    graph,
    starts: Int32Array.from(starts),
    into: inverted(to, junctions.length),
    from: Int32Array.from(moves, ({ from }) => from),
    to: to.items,
    lead: Int32Array.from(moves, ({ lead }) => lead),
    leadNodes,
    length: Int32Array.from(moves, ({ lead }) => lengths[leadNodes[lead]] / unit),
    unit,
    score: Float64Array.from(moves, sums(scores ?? new Float64Array(items.length))),
    shift: Int32Array.from(moves, sums(graph.shifts)),
    links: links.build(),
    amounts: amounts.build(),
  };
}

/** The links of the graph that some moves stand for. */
export function linksOf({ links }: Network, moves: ReadonlyArray<number>): Array<number> {
  return moves.flatMap((move) => [...listAt(links, move)]);
}

/** The moves that some links of the graph make. */
export function movesOf(
  { starts, links, to }: Network,
  path: ReadonlyArray<number>,
): Array<number> {
  const moves: Array<number> = [];
  for (let at = 0, junction = START; junction !== END; junction = to[moves[moves.length - 1]]) {
    const size = path.length - at === 3 ? 3 : 2;
    let move = starts[junction];
    while (`${listAt(links, move)}` !== `${path.slice(at, at + size)}`) move++;
    moves.push(move);
    at += size;
  }
  return moves;
}

/** For each junction, the best that the next few moves could score, with later ones counting less. */
export function prospectsOf({ starts, to, score }: Network): Float64Array {
  let prospects = new Float64Array(starts.length - 1);
  for (let round = 0; round < 12; round++) {
    const onward = prospects;
    prospects = onward.map((_, junction) => {
      let best = starts[junction] === starts[junction + 1] ? 0 : -Infinity;
      for (let move = starts[junction]; move < starts[junction + 1]; move++) {
        best = Math.max(best, score[move] + 0.7 * onward[to[move]]);
      }
      return best;
    });
  }
  return prospects;
}
