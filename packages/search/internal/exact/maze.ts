/** What a walker walks. A maze's nodes are the stretches of a graph, and its doors their choices. */

import type { Lists } from "../lists.ts";

/** A door is eight numbers, and is known by the index of the first, which is the node behind it. */
export const NODE = 0;
/** What it chooses, from 0. A node's doors go upwards, but not always by one. */
export const CHOICE = 1;
/** The length of the node. */
export const LENGTH = 2;
/** It is open after `LOW` to `LOW + SPAN` rows. Otherwise no end at a right length lies beyond. */
export const LOW = 3;
export const SPAN = 4;
/** `TURN` if a rotation may start between it and the next choice, and else 0. */
export const RESET = 5;
/** The node's own doors are from `FIRST` up to `LAST`. Only an end has none. */
export const FIRST = 6;
export const LAST = 7;
export const DOOR = 8;

/** The door to the node at the start. */
export const ROOT_DOOR = 0;
/** The depth of a walk's first choice, with which the choice after a turn is compared. */
export const TURN = 2;

export interface Maze {
  /** The number of nodes. */
  readonly size: number;
  /** There are none, not even the root's, if no path can be true and of a right length. */
  readonly doors: Int32Array;
  /** The link of the graph for each door in turn, and -1 for the root's. */
  readonly doorLinks: Int32Array;
  /** The links of the graph within each node. */
  readonly links: Lists;
  /** The nodes that each is false against, itself among them. No door joins two of these. */
  readonly clashes: Lists;
  /** The rows of each node, if the clashes are left empty and truth is kept by counting rows. */
  readonly countedRows: Lists | undefined;
  /** Whether it leads only to the least rotation of each path. */
  readonly isRotational: boolean;
  /** The most frames and waiting branches that a walk can need. */
  readonly frameCount: number;
  readonly branchCount: number;
}

/** The links of the graph that a door stands for: its own, and those in the node behind it. */
export function pushLinks(
  { doors, doorLinks, links }: Maze,
  door: number,
  onto: Array<number>,
): void {
  if (door !== ROOT_DOOR) onto.push(doorLinks[door / DOOR]);
  const node = doors[door + NODE];
  for (let at = links.starts[node]; at < links.starts[node + 1]; at++) onto.push(links.items[at]);
}

/** For each door in turn, the sum over its links. */
export function sumsByDoor(maze: Maze, byLink: ArrayLike<number>): Float64Array {
  return Float64Array.from(maze.doorLinks, (_, at) => {
    const links: Array<number> = [];
    pushLinks(maze, at * DOOR, links);
    return links.reduce((sum, link) => sum + byLink[link], 0);
  });
}
