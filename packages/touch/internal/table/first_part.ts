/** Ringing the lines of a table against their heads, which settles how each is to be read. */

import { Row } from "@handstroke/row";
import * as Either from "effect/Either";
import type { Alteration } from "./alterations.ts";
import type { Called, Caller } from "./caller.ts";
import type { Context, Expander } from "./expansion.ts";
import type { Grid, GridLine } from "./grid.ts";
import { disagree, type Head, headOf, isHeadFor, likeness } from "./heads.ts";
import { attempt, giveUp, type Problem, refuse, type Spot } from "./refusal.ts";
import type { Passage } from "./script.ts";
import type { Spelling } from "./spellings.ts";
import { leadsTo, PLAIN, type State } from "./walker.ts";

/** How a line ends: at its last call, after so many leads, or with the observation bell at a point. */
export type Ending =
  | { readonly kind: "open" }
  | { readonly kind: "count"; readonly count: number }
  | { readonly kind: "point"; readonly place: number; readonly offset: number };

/** How one line has been read. */
export interface Settled {
  readonly spelling: Spelling;
  /** The length of the courses within it that have no head and no length of their own. */
  readonly usual: number | undefined;
  readonly ending: Ending;
}

/** One way through the lines so far. */
export interface Way {
  readonly settled: Array<Settled>;
  /** Where the last call or key was reached, and where its line ended. */
  readonly called: State;
  readonly state: State;
  /** The whole row of the last head. */
  readonly above: Row;
  /** The line at which it parted from another way. */
  readonly fork: GridLine | undefined;
}

/** All that one reading of a table works with. */
export interface Reading {
  readonly grid: Grid;
  readonly caller: Caller;
  readonly expander: Expander;
  readonly spellingsOf: (line: GridLine) => ReadonlyArray<Spelling>;
}

const MAX_WAYS = 64;

/** Rings on from the last call of a line to its end. */
export function ringEnding({ walker }: Caller, from: State, ending: Ending, spot: Spot): State {
  if (ending.kind === "open") return from;
  let state: State | undefined = from;
  while (state.number < (ending.kind === "count" ? ending.count : 1)) {
    state = walker.lead(state, PLAIN, spot);
  }
  if (ending.kind === "point") {
    state = walker.seek(
      state,
      spot,
      ({ row, point }) => point.offset === ending.offset && walker.placeIn(row) === ending.place,
    );
  }
  return { ...state ?? refuse(spot, "With its calls altered, this course never ends"), number: 0 };
}

/** Rings the passages of a line, up to its last call. */
export function ringPassages(
  caller: Caller,
  from: State,
  passages: ReadonlyArray<Passage>,
  { settled, usual }: { settled: ReadonlyArray<Settled>; usual: number | undefined },
  spot: Spot,
): Called {
  let state = from;
  for (const [at, passage] of passages.entries()) {
    const known = passage.source && settled[passage.source.index];
    const called = caller.call(state, passage, known ? known.usual : usual);
    if (at === passages.length - 1) return called;
    state = passage.keys
      ? { ...called.state, number: 0 }
      : known && called.lengths === undefined
      ? ringEnding(caller, called.state, known.ending, spot)
      : caller.close(called, usual, spot);
  }
  return { state, lengths: undefined, isCounted: false };
}

export function contextOf(
  { spellingsOf }: Reading,
  settled: ReadonlyArray<Settled>,
  alterations: ReadonlyArray<Alteration>,
): Context {
  return {
    alterations,
    spellingOf: (line) => settled[line.index]?.spelling ?? spellingsOf(line)[0],
  };
}

/** Plain leads from a state until a head comes up. Of the rows that it may be, the likeliest wins. */
function untilHead({ walker }: Caller, from: State, head: Head): State | undefined {
  for (const row of head.rows) {
    const state = walker.seek(
      from,
      head.token,
      (state) => Row.Equivalence(walker.headAt(state), row),
    );
    if (state) return state;
  }
  return undefined;
}

/** The head that was most likely meant, to show beside the one that is printed. */
function nearest(caller: Caller, { state, isCounted }: Called, head: Head): Row {
  const { walker } = caller;
  let best = state;
  const home = walker.seek(state, head.token, (state) => {
    if (likeness(head, walker.headAt(state)) > likeness(head, walker.headAt(best))) best = state;
    return !isCounted && walker.isHome(state);
  });
  return walker.headAt(home ?? best);
}

function endOfLine(
  reading: Reading,
  line: GridLine,
  way: Way,
  passages: ReadonlyArray<Passage>,
  called: Called,
  usual: number | undefined,
): { state: State; row: Row; isOpen: boolean } {
  const { caller, grid } = reading;
  const { walker } = caller;
  const { keys, source } = passages[passages.length - 1];
  const head = line.head && headOf(line.head, way.above, walker.plan.start);
  const known = source && way.settled[source.index];
  const isOpen = head !== undefined && head.isBracketed && !called.isCounted && !keys &&
    line.index < grid.lines.length - 1;
  if (head === undefined || called.lengths || (keys && !head.isBracketed)) {
    const state = keys
      ? called.state
      : known && !called.lengths
      ? ringEnding(caller, called.state, known.ending, line)
      : called.lengths
      ? called.lengths.slice(0, -1).reduce(
        (state, length) => caller.endCourse(state, length, true, line),
        called.state,
      )
      : caller.close(called, usual, line);
    const end = called.lengths ? caller.endCourse(state, called.lengths.at(-1), true, line) : state;
    const ends = [
      end,
      ...(called.lengths?.length ?? 0) > 1 && line.index === grid.lines.length - 1 ? [state] : [],
    ];
    const fitting = head ? ends.find((state) => isHeadFor(head, walker.headAt(state))) : end;
    return {
      state: end,
      row: walker.headAt(fitting ?? disagree(head as Head, walker.headAt(end))),
      isOpen: false,
    };
  }
  const from = called.state.length === way.state.length && !isOpen
    ? walker.lead(called.state, PLAIN, line)
    : called.state;
  const before = isOpen ? called.state.last?.from : undefined;
  const state = untilHead(caller, from, head) ?? (before && untilHead(caller, before, head)) ??
    disagree(head, nearest(caller, { ...called, state: from }, head));
  return { state, row: walker.headAt(state), isOpen: isOpen || keys !== undefined };
}

/** The lengths to try for courses that have no head: the usual rule, and then each length in turn. */
function usualLengths(
  { caller }: Reading,
  from: State,
  passages: ReadonlyArray<Passage>,
): Array<number | undefined> {
  let highest = 0;
  let hasInner = false;
  for (const [at, { orders, lengths, source, keys }] of passages.entries()) {
    if (lengths || source || keys) continue;
    const numbers = orders.flatMap(({ where }) =>
      where.kind !== "position" && caller.isCount(where) ? where.number : []
    );
    if (numbers.length < orders.length || numbers.length === 0) continue;
    highest = numbers.reduce((a, b) => Math.max(a, b), highest);
    hasInner ||= at < passages.length - 1 ||
      numbers.some((number, at) => number <= numbers[at - 1]);
  }
  return hasInner && !caller.walker.hasSixes(from)
    ? Array.from({ length: caller.walker.cycle(from) }, (_, at) => highest + at)
    : [];
}

interface Step extends Omit<Way, "settled" | "fork"> {
  readonly settled: Settled;
}

function stepsOf(
  reading: Reading,
  line: GridLine,
  way: Way,
  alterations: ReadonlyArray<Alteration>,
): Array<Step> | Problem {
  const { caller, expander, spellingsOf } = reading;
  const context = contextOf(reading, way.settled, alterations);
  let problem: Problem | undefined;
  const steps: Array<Step> = [];
  for (const spelling of spellingsOf(line)) {
    const passages = expander.line(line, spelling, context);
    const ring = (usual: number | undefined) => {
      const result = attempt((): Step => {
        const called = ringPassages(
          caller,
          way.state,
          passages,
          { settled: way.settled, usual },
          line,
        );
        const { state, row, isOpen } = endOfLine(reading, line, way, passages, called, usual);
        const ending: Ending = isOpen || passages[passages.length - 1].keys
          ? { kind: "open" }
          : called.isCounted
          ? { kind: "count", count: state.last ? state.last.from.number + 1 : 0 }
          : { kind: "point", place: caller.walker.placeIn(state.row), offset: state.point.offset };
        const end = isOpen && !passages[passages.length - 1].keys
          ? called.state
          : { ...isOpen ? called.state : state, number: 0 };
        return {
          settled: { spelling, usual, ending },
          called: called.state,
          state: end,
          above: row,
        };
      });
      if (Either.isRight(result)) return steps.push(result.right) > 0;
      if (result.left._tag !== "InvalidTable") giveUp(result.left);
      problem ??= result.left;
      return false;
    };
    if (!ring(undefined) && line.head) usualLengths(reading, way.state, passages).forEach(ring);
  }
  if (steps.length < 2) return steps.length > 0 ? steps : problem as Problem;
  // Two ways that ring the same are one, unless a note may alter them differently.
  const isPlain = line.cells.every(({ text, brackets }) =>
    brackets.length === 0 && /^[-\w]+$/.test(text)
  );
  const seen = new Set<string>();
  return steps.filter(({ state }) => {
    const rung = leadsTo(state, way.state.length).map(({ symbols }) => symbols.join("+")).join();
    return !isPlain || (!seen.has(rung) && seen.add(rung));
  });
}

/** Every way to ring the lines so that they give their heads. There is at least one. */
export function waysThrough(
  reading: Reading,
  origin: { readonly state: State; readonly above: Row },
  alterations: ReadonlyArray<Alteration>,
): Array<Way> {
  let ways: Array<Way> = [{ ...origin, settled: [], called: origin.state, fork: undefined }];
  for (const line of reading.grid.lines) {
    let problem: Problem | undefined;
    ways = ways.flatMap((way) => {
      const steps = stepsOf(reading, line, way, alterations);
      if (!Array.isArray(steps)) problem ??= steps;
      return (Array.isArray(steps) ? steps : []).map(
        ({ settled, ...step }, at, { length }): Way => {
          if (length > 1) reading.expander.budget.spend(line.index);
          const all = at < length - 1 ? [...way.settled] : way.settled;
          all.push(settled);
          return { ...step, settled: all, fork: length > 1 ? line : way.fork };
        },
      );
    });
    if (ways.length === 0) giveUp(problem as Problem);
    if (ways.length > MAX_WAYS) {
      refuse(line, "The columns are lost, and the course heads do not settle them");
    }
  }
  return ways;
}
