/** Running jobs on one thread. */

import type { Find, Piece } from "../../exact_types.ts";
import { ceilingGuard } from "./ceiling.ts";
import type { Chart } from "./chart.ts";
import { estimateSteps } from "./estimate.ts";
import { guardsOf } from "./guards.ts";
import { bestOf, floorOf, type Job, MAX_FINDS, type Outcome, WHOLE } from "./job.ts";
import { hasRules, isAccepted, type Links, otherRotations, scoreOf } from "../graph/judge.ts";
import { kernelWalker } from "./kernel_walker.ts";
import { pushLinks, RESET, TURN } from "./maze.ts";
import { plainWalker } from "./plain_walker.ts";
import * as Walk from "./walker.ts";

/** The clock is read this often. */
const STEPS_AT_ONCE = 8192;
/** Scores are sums of weights, and may be out by a rounding error. */
const TOLERANCE = 1e-6;

interface Haul {
  count: number;
  countUpToRotation: number;
  finds: Array<Find>;
}

export class Explorer {
  readonly #chart: Chart;
  readonly #walker: Walk.Walker;
  /** The least score that is of any use. */
  readonly #wanted = { score: -Number.MAX_VALUE };
  /** By how much one score must beat another. */
  readonly #margin: number;
  readonly #isOnlyCounting: boolean;

  constructor(chart: Chart, mayUseKernel = true) {
    const { graph, maze, ceilings, goal } = this.#chart = chart;
    const guards = [
      ...guardsOf(graph, maze),
      ...ceilings.map((ceiling) => ceilingGuard(maze, ceiling, this.#wanted)),
    ];
    const kernel = mayUseKernel && guards.length === 0 ? kernelWalker(maze) : undefined;
    this.#walker = kernel ?? plainWalker(maze, guards);
    const isWhole = graph.products === undefined && graph.scores?.every(Number.isInteger);
    this.#margin = isWhole ? 1 - TOLERANCE : TOLERANCE;
    this.#isOnlyCounting = goal.kind === "count" && !hasRules(graph);
  }

  #wantAbove(floor: number | null): void {
    this.#wanted.score = floor === null ? -Number.MAX_VALUE : floor + this.#margin;
  }

  /** How many rotations the path to an end stands for. It is 0 if it is not the least of them. */
  #rotations(depth: number): number {
    const { frames, maze: { doors } } = this.#walker;
    const choices = depth - Walk.ROOT_DEPTH;
    const period = choices - (frames[depth * Walk.FRAME + Walk.MATCH] - TURN);
    if (choices === 0) return 1;
    if (choices % period !== 0) return 0;
    let turns = 0;
    for (let at = TURN; at < TURN + period; at++) {
      if (doors[frames[at * Walk.FRAME + Walk.TAKEN] + RESET] !== 0) turns++;
    }
    return turns;
  }

  #linksTo(depth: number): Links {
    const { frames, maze } = this.#walker;
    const links: Array<number> = [];
    for (let at = Walk.ROOT_DEPTH; at <= depth; at++) {
      pushLinks(maze, frames[at * Walk.FRAME + Walk.TAKEN], links);
    }
    return links;
  }

  #find(links: Links): Find {
    return { links, score: scoreOf(this.#chart.graph, links) };
  }

  #offer(links: Links, haul: Haul, count: number): void {
    const find = this.#find(links);
    if (find.score < this.#wanted.score) return;
    const at = haul.finds.findLastIndex(({ score }) => score >= find.score) + 1;
    haul.finds.splice(at, 0, find);
    haul.finds.length = Math.min(haul.finds.length, count);
    const floor = floorOf(haul.finds, this.#chart.goal);
    if (floor !== null) this.#wantAbove(floor);
  }

  #arrive(depth: number, haul: Haul): void {
    const { graph, maze: { isRotational }, goal } = this.#chart;
    const rotations = isRotational ? this.#rotations(depth) : 1;
    if (rotations === 0) return;
    const links = isRotational && this.#isOnlyCounting ? [] : this.#linksTo(depth);
    if (!this.#isOnlyCounting && !isAccepted(graph, links)) return;
    if (goal.kind === "best") return this.#offer(links, haul, goal.count);
    const isFirst = isRotational || otherRotations(graph, links, true).next().done === true;
    haul.count += rotations;
    if (isFirst) haul.countUpToRotation++;
    if (goal.kind === "count" || !goal.rotations && !isFirst) return;
    const others = isRotational || !goal.rotations ? otherRotations(graph, links) : [];
    const finds = [links, ...others].map((links) => this.#find(links));
    haul.finds.push(...goal.rotations ? finds : bestOf(finds, 1));
  }

  /** Works on a piece until its time is up, or for `mostSteps`. It always gets some way on. */
  run({ piece, floor, millis }: Job, mostSteps = Infinity): Outcome {
    const walker = this.#walker;
    const { registers } = walker;
    const deadline = performance.now() + millis;
    const haul: Haul = { count: 0, countUpToRotation: 0, finds: [] };
    const isFull = () => this.#chart.goal.kind === "list" && haul.finds.length >= MAX_FINDS;
    let steps = 0;
    this.#wantAbove(floor);
    for (const [at, path] of walker.maze.doors.length === 0 ? [] : piece.entries()) {
      const door = Walk.follow(walker, path);
      if (door === undefined) continue;
      Walk.waitAt(walker, door, Walk.ROOT_DEPTH + path.length);
      while (registers[Walk.WAITING] > 0) {
        const allowed = registers[Walk.STEPS] = Math.min(STEPS_AT_ONCE, mostSteps - steps);
        for (let depth; !isFull() && (depth = walker.advance()) > 0;) this.#arrive(depth, haul);
        steps += allowed - registers[Walk.STEPS];
        if (isFull() || steps >= mostSteps || performance.now() >= deadline) {
          return { ...haul, steps, rest: [...Walk.waitingPaths(walker), ...piece.slice(at + 1)] };
        }
      }
    }
    return { ...haul, steps, rest: [] };
  }

  /** The whole search as `count` paths or more, if it has so many. The shortest are split first. */
  branches(count: number): Piece {
    const ends: Array<Walk.Path> = [];
    const open = [...WHOLE];
    let done = 0;
    while (done < open.length && ends.length + open.length - done < count) {
      const path = open[done++];
      const { rest } = this.run({ piece: [path], floor: null, millis: Infinity }, 1);
      if (rest.length === 0) ends.push(path);
      open.push(...rest);
    }
    return [...ends, ...open.slice(done)];
  }

  /** About how many steps a piece would take, up to `most`. */
  estimate(piece: Piece, floor: number | null, most: number = Number.MAX_VALUE): number {
    this.#wantAbove(floor);
    return this.#walker.maze.doors.length === 0 ? 0 : estimateSteps(this.#walker, piece, most);
  }
}
