/** The walker in JavaScript. It takes a maze of any size, and rules that the kernel knows nothing of. */

import { CHOICE, DOOR, FIRST, LAST, LENGTH, LOW, type Maze, NODE, RESET, SPAN } from "./maze.ts";
import { CHOSEN, FRAME, MATCH, ROWS, STEPS, TAKEN, WAITING, type Walker } from "./walker.ts";

/** A rule that can close a branch early. It is told of each door as the path gains and loses it. */
export interface Guard {
  /** Whether anything that is wanted may lie beyond the door, after whose node `rows` are rung. */
  enter(door: number, depth: number, rows: number): boolean;
  leave(door: number): void;
}

export function plainWalker(maze: Maze, guards: ReadonlyArray<Guard> = []): Walker {
  const { doors, clashes: { starts, items } } = maze;
  const registers = new Int32Array(2);
  const frames = new Int32Array(maze.frameCount * FRAME);
  const branches = new Int32Array(maze.branchCount * 2);
  /** For each node, how many on the path are false against it. */
  const blockers = new Int32Array(maze.size);
  let entered = 0;
  frames[CHOSEN] = -1;

  function leaveTo(depth: number): void {
    for (; entered > depth; entered--) {
      const door = frames[entered * FRAME + TAKEN];
      const node = doors[door + NODE];
      for (let at = starts[node], end = starts[node + 1]; at < end; at++) blockers[items[at]]--;
      for (let at = 0; at < guards.length; at++) guards[at].leave(door);
    }
  }

  function enter(door: number, depth: number): boolean {
    const frame = depth * FRAME;
    const match = frames[frame - FRAME + MATCH];
    const choice = doors[door + CHOICE];
    const rows = frames[frame - FRAME + ROWS] + doors[door + LENGTH];
    frames[frame + MATCH] = choice === frames[match * FRAME + CHOSEN]
      ? match + 1
      : doors[door + RESET];
    frames[frame + TAKEN] = door;
    frames[frame + CHOSEN] = choice;
    frames[frame + ROWS] = rows;
    entered = depth;

    const node = doors[door + NODE];
    for (let at = starts[node], end = starts[node + 1]; at < end; at++) blockers[items[at]]++;
    let isOpen = true;
    for (let at = 0; at < guards.length; at++) {
      isOpen = guards[at].enter(door, depth, rows) && isOpen;
    }
    return isOpen;
  }

  function stackBranches(from: number, depth: number): void {
    const rows = frames[depth * FRAME + ROWS];
    const least = frames[frames[depth * FRAME + MATCH] * FRAME + CHOSEN];
    for (let door = doors[from + LAST] - DOOR; door >= doors[from + FIRST]; door -= DOOR) {
      if (doors[door + CHOICE] < least) break;
      const over = rows - doors[door + LOW];
      if (over < 0 || over > doors[door + SPAN] || blockers[doors[door + NODE]] > 0) continue;
      const top = 2 * registers[WAITING]++;
      branches[top] = door;
      branches[top + 1] = depth + 1;
    }
  }

  function advance(): number {
    while (registers[WAITING] > 0 && registers[STEPS] > 0) {
      registers[STEPS]--;
      const top = 2 * --registers[WAITING];
      const door = branches[top];
      const depth = branches[top + 1];
      leaveTo(depth - 1);
      if (!enter(door, depth)) continue;
      if (doors[door + FIRST] === doors[door + LAST]) return depth;
      stackBranches(door, depth);
    }
    return 0;
  }

  return { maze, registers, frames, branches, advance };
}
