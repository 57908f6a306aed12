/** Where a line of a table ends: at its printed head, at its stated length, or as a course does. */

import { Row } from "@handstroke/row";
import type { GridLine } from "../grid/grid.ts";
import { refuse, type Spot } from "../refusal.ts";
import type { Called, Caller } from "./caller.ts";
import { disagree, type Head, headOf, isHeadFor, likeness } from "./heads.ts";
import { PLAIN, type State, type Walker } from "./walker.ts";

/**
 * How a line ends, for when it is rung again with no head to go by: at its last call, after so many
 * leads, or with the observation bell at some point.
 */
export type Ending =
  | { readonly kind: "open" }
  | { readonly kind: "count"; readonly count: number }
  | { readonly kind: "point"; readonly place: number; readonly offset: number };

/** The end of a line. */
export interface LineEnd {
  readonly state: State;
  /** The whole row of its head. */
  readonly above: Row;
  readonly ending: Ending;
}

/** A line whose calls have been made. */
export interface Pending {
  readonly line: GridLine;
  readonly isLast: boolean;
  readonly from: Pick<LineEnd, "state" | "above">;
  readonly called: Called;
  readonly hasKeys: boolean;
  /** Rings to the end of the course without looking at the head. */
  readonly close: () => State;
}

const OPEN: Ending = { kind: "open" };

/** Rings on from the last call of a line to its end. */
export function ringEnding(walker: Walker, from: State, ending: Ending, spot: Spot): State {
  if (ending.kind === "open") return from;
  let state: State | undefined = from;
  while (state.number < (ending.kind === "count" ? ending.count : 1)) {
    state = walker.lead(state, PLAIN, spot);
  }
  if (ending.kind === "point") {
    const isThere = ({ row, point }: State) =>
      point.offset === ending.offset && walker.placeIn(row) === ending.place;
    state = walker.seek(state, spot, isThere);
  }
  return { ...state ?? refuse(spot, "With its calls altered, this course never ends"), number: 0 };
}

/** Plain leads from a state until a head comes up. Of the rows that it may be, the likeliest wins. */
function untilHead(walker: Walker, from: State, head: Head): State | undefined {
  for (const row of head.rows) {
    const isThere = (state: State) => Row.Equivalence(walker.headAt(state), row);
    const state = walker.seek(from, head.token, isThere);
    if (state) return state;
  }
  return undefined;
}

/** The head that was most likely meant, to show beside the one that is printed. */
function nearest(walker: Walker, from: State, head: Head, isCounted: boolean): Row {
  let best = walker.headAt(from);
  const home = walker.seek(from, head.token, (state) => {
    const row = walker.headAt(state);
    if (likeness(head, row) > likeness(head, best)) best = row;
    return !isCounted && walker.isHome(state);
  });
  return home ? walker.headAt(home) : best;
}

/** The state at the end of the course before the last, in a line that has the lengths of several. */
function beforeLastCourse(end: State, { lengths = [] }: Called): Array<State> {
  let state: State | undefined = lengths.length > 1 ? end : undefined;
  for (let left = lengths[lengths.length - 1]; state && left > 0; left--) state = state.last?.from;
  return state ? [state] : [];
}

/** Ends a line, and checks its head. */
export function endOfLine({ walker, habits }: Caller, pending: Pending): LineEnd {
  const { line, isLast, from, called, hasKeys } = pending;
  const head = line.head && headOf(line.head, from.above, walker.plan.start);
  const closed = (state: State, above = walker.headAt(state)): LineEnd => ({
    state: { ...state, number: 0 },
    above,
    ending: hasKeys
      ? OPEN
      : called.isCounted
      ? { kind: "count", count: (state.last?.from.number ?? 0) + 1 }
      : { kind: "point", place: walker.placeIn(state.row), offset: state.point.offset },
  });
  const mayRunOn = !isLast && !hasKeys && !called.lengths &&
    called.state.length > from.state.length;
  if (head === undefined) {
    return mayRunOn && habits.runsOn !== "none"
      ? { state: called.state, above: from.above, ending: OPEN }
      : closed(hasKeys ? called.state : pending.close());
  }
  if (called.lengths || (hasKeys && !head.isBracketed)) {
    const end = hasKeys ? called.state : pending.close();
    // A last length such as (16,1) may go on past the head to where rounds comes.
    const heads = [end, ...isLast ? beforeLastCourse(end, called) : []].map((state) =>
      walker.headAt(state)
    );
    return closed(end, heads.find((row) => isHeadFor(head, row)) ?? disagree(head, heads[0]));
  }
  const isSkipped = mayRunOn && !called.isCounted && (head.isBracketed || habits.runsOn === "all");
  const isPlain = called.state.length === from.state.length;
  const start = isPlain ? walker.lead(called.state, PLAIN, line) : called.state;
  // A head that is skipped may be the one that the last call turns aside from.
  const aside = isSkipped && head.isBracketed ? called.state.last?.from : undefined;
  const end = untilHead(walker, start, head) ?? (aside && untilHead(walker, aside, head)) ??
    disagree(head, nearest(walker, start, head, called.isCounted));
  if (isSkipped) return { state: called.state, above: walker.headAt(end), ending: OPEN };
  return closed(hasKeys ? called.state : end, walker.headAt(end));
}
