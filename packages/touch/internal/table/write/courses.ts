/** Dividing the leads of a touch into the courses that a table shows. */

import { Row } from "@handstroke/row";
import { indicesOf } from "@handstroke/row/internal";
import { startsEarly, type State, type Walker } from "../ringing/walker.ts";
import type { Matter } from "./matter.ts";

/** The bells behind the front six in a head, if they are the back bells in some order. */
function backBells(walker: Walker, state: State): string | undefined {
  const row = walker.headAt(state);
  // Above Triples, a course of Stedman may end with a slow six.
  const isFitting = (state.point.offset === 0 || (walker.hasSixes(state) && row.stage > 8)) &&
    row.stage > 6 &&
    indicesOf(row).slice(0, 6).every((bell) => bell < 6);
  return isFitting ? Row.format(row).slice(6) : undefined;
}

/**
 * The length of a course of Stedman or Grandsire, in which calls move the tenor. It ends with the
 * back bells behind: as they were at its head if it can, and otherwise near the usual length.
 */
function lengthByBackBells(walker: Walker, head: State, states: ReadonlyArray<State>): number {
  const cycle = walker.cycle(head);
  const usual = walker.hasSixes(head) ? cycle : cycle - 2;
  const before = backBells(walker, head);
  let [best, least] = [cycle, Infinity];
  for (const [at, state] of states.entries()) {
    const back = backBells(walker, state);
    const cost = Math.abs(at + 1 - usual) + (back === before ? 0 : 1.5);
    if (back !== undefined && at > 0 && cost < least) [best, least] = [at + 1, cost];
  }
  return best;
}

/** The states after each lead of each course. */
export function coursesOf({ walker, states: all, courseEnds }: Matter): Array<Array<State>> {
  const isEarly = startsEarly(walker.start);
  const states = all.slice(isEarly ? 1 : 0);
  const { family, method } = walker.start.point.entry;
  const courses: Array<Array<State>> = [];
  for (let from = 0, head = isEarly ? all[0] : walker.start; from < states.length;) {
    let to = from + 1;
    if (courseEnds === undefined && family !== undefined && method.stage > 6) {
      to = from +
        lengthByBackBells(walker, head, states.slice(from, from + 1.5 * walker.cycle(head)));
    } else {
      const isEnd = (state: State) => courseEnds?.has(state.length) ?? walker.isHome(state);
      while (to < states.length && !isEnd(states[to - 1])) to++;
    }
    courses.push(states.slice(from, to));
    [from, head] = [to, states[to - 1]];
  }
  return courses;
}
