/** How much of a tree is left, from a sample of its branches. */

import { CHOICE, ROOT_DOOR } from "./maze.ts";
import { type Path, ROOT_DEPTH, take, waitingDoors, type Walker } from "./walker.ts";

const SAMPLE = 200;

/** A branch, which stands for `weight` of its depth. */
interface Twig {
  readonly parent: Twig | undefined;
  readonly door: number;
  readonly depth: number;
  weight: number;
}

/** An even sample by weight. One twig may be picked twice, and then weighs double. */
function thinned(twigs: Array<Twig>, total: number): Array<Twig> {
  if (twigs.length <= SAMPLE) return twigs;
  const share = total / SAMPLE;
  // An offset that varies from depth to depth, but is the same in every run.
  let reached = twigs.length * Math.SQRT2 % 1;
  return twigs.filter((twig) => {
    const picks = Math.floor(reached += twig.weight / share);
    reached -= picks;
    twig.weight = picks * share;
    return picks > 0;
  });
}

/**
 * The steps that it would take to walk everything beyond these paths, up to `most`. This is stochastic
 * enumeration: it goes down a depth at a time, keeping a sample of the branches. A single random
 * probe would nearly always run false long before the depths that hold most of the tree.
 */
export function estimateSteps(walker: Walker, paths: ReadonlyArray<Path>, most: number): number {
  const root: Twig = { parent: undefined, door: ROOT_DOOR, depth: ROOT_DEPTH, weight: 1 };
  const taken: Array<Twig | undefined> = [];

  function shootsOf(twig: Twig): Array<Twig> {
    const route = [twig];
    for (let up = twig.parent; up !== undefined && taken[up.depth] !== up; up = up.parent) {
      route.push(up);
    }
    for (const step of route.reverse()) {
      take(walker, step.door, step.depth);
      taken[step.depth] = step;
    }
    taken.length = twig.depth + 1;
    const { depth, weight } = twig;
    return waitingDoors(walker).map((door) => ({ parent: twig, door, depth: depth + 1, weight }));
  }

  const starting: Array<Array<Twig> | undefined> = [];
  for (const path of paths) {
    let twig: Twig | undefined = { ...root };
    for (let at = 0; at < path.length && twig !== undefined; at++) {
      twig = shootsOf(twig).find(({ door }) => walker.maze.doors[door + CHOICE] === path[at]);
    }
    if (twig !== undefined) (starting[path.length] ??= []).push(twig);
  }

  let steps = 0;
  let twigs: Array<Twig> = [];
  for (let depth = 0; twigs.length > 0 || depth < starting.length; depth++) {
    twigs = twigs.concat(starting[depth] ?? []);
    const total = twigs.reduce((sum, twig) => sum + twig.weight, 0);
    steps += total;
    if (steps >= most) return most;
    twigs = thinned(twigs, total).flatMap(shootsOf);
  }
  return steps;
}
