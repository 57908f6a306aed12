/** All that is worked out once for an exact search. It can be sent to a worker as it is. */

import type { Goal } from "../../exact_types.ts";
import type { Graph } from "../graph/graph.ts";
import type { Slow } from "../slow.ts";
import { type Ceiling, ceilingsOf } from "./ceiling.ts";
import { makeMaze } from "./make_maze.ts";
import type { Maze } from "./maze.ts";
import { stretchesOf } from "./stretches.ts";

export interface Chart {
  readonly goal: Goal;
  readonly graph: Graph;
  readonly maze: Maze;
  readonly ceilings: ReadonlyArray<Ceiling>;
}

export function* chartOf(graph: Graph, goal: Goal): Slow<Chart> {
  const stretches = stretchesOf(graph);
  yield;
  // Rotations score differently, and count their music differently, so early pruning by either
  // would lose the rotations of whatever it cut.
  const isRotational = graph.isSymmetric && goal.kind !== "best" && !graph.work?.isRequired &&
    graph.tallies.every(({ isMethod }) => isMethod);
  const maze = makeMaze(graph, stretches, isRotational);
  yield;
  const ceilings = goal.kind === "best" ? yield* ceilingsOf(graph, maze, stretches.rows) : [];
  return { goal, graph, maze, ceilings };
}
