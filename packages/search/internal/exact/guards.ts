/** Rules that close a branch as soon as it has too much of something. */

import type { Graph } from "../graph/graph.ts";
import type { Lists } from "../lists.ts";
import { DOOR, type Maze, NODE, sumsByDoor } from "./maze.ts";
import type { Guard } from "./plain_walker.ts";

function rowGuard({ rowCount, repeats }: Graph, { doors }: Maze, { starts, items }: Lists): Guard {
  const counts = new Int32Array(rowCount);
  return {
    enter(door) {
      const node = doors[door + NODE];
      let most = 0;
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        most = Math.max(most, ++counts[items[at]]);
      }
      return most <= repeats;
    },
    leave(door) {
      const node = doors[door + NODE];
      for (let at = starts[node]; at < starts[node + 1]; at++) counts[items[at]]--;
    },
  };
}

/** No tally may pass its most, and the rows that methods still lack must fit in what is left. */
function tallyGuard({ tallies, length, parts }: Graph, maze: Maze): Guard {
  const amounts = tallies.map(({ amounts }) => sumsByDoor(maze, amounts));
  const least = Float64Array.from(tallies, ({ min, isMethod }) => isMethod ? min : 0);
  const most = Float64Array.from(tallies, ({ max }) => max);
  const totals = new Float64Array(tallies.length);
  return {
    enter(door, _, rows) {
      let lacking = 0;
      for (let at = 0; at < totals.length; at++) {
        const total = totals[at] += amounts[at][door / DOOR];
        lacking += total > most[at] ? Infinity : Math.max(least[at] - total, 0);
      }
      return lacking <= (length.max - rows) * parts;
    },
    leave(door) {
      for (let at = 0; at < totals.length; at++) totals[at] -= amounts[at][door / DOOR];
    },
  };
}

/** The guards that a maze needs, whatever is being looked for. */
export function guardsOf(graph: Graph, maze: Maze): Array<Guard> {
  return [
    ...maze.countedRows === undefined ? [] : [rowGuard(graph, maze, maze.countedRows)],
    ...graph.tallies.length === 0 ? [] : [tallyGuard(graph, maze)],
  ];
}
