/** From one part to the whole touch: where it starts, its other parts, and where it comes round. */

import { rowIn } from "@handstroke/block/internal";
import { Method } from "@handstroke/method";
import { Row } from "@handstroke/row";
import { limitExceeded } from "@handstroke/row/internal";
import type { Entry } from "../../plan.ts";
import type { Alteration } from "../notes/alterations.ts";
import { ringEnding } from "./endings.ts";
import { contextOf, type Reading, ringPassages, type Way } from "./first_part.ts";
import { disagree, headOf, isHeadFor } from "./heads.ts";
import type { Notes } from "../notes/notes.ts";
import { giveUp, refuse, type Spot } from "../refusal.ts";
import { rewrite } from "../script/rewriting.ts";
import { leadsTo, PLAIN, type State } from "./walker.ts";

/** One lead or six. */
export interface Lead {
  readonly entry: Entry;
  readonly symbols: ReadonlyArray<string>;
}

/** Where the first line of a table is rung from. */
export interface Origin {
  readonly state: State;
  readonly above: Row;
  /** Whether the touch starts in the middle of a course. */
  readonly isWithin: boolean;
}

/** A touch as a table gives it. */
export interface Ringing {
  readonly leads: ReadonlyArray<Lead>;
  /** How many leads each part has. The touch may end before or after those of the last. */
  readonly parts: ReadonlyArray<number>;
  readonly length: number;
}

/** Checks the first head, and finds how much of its course has gone when the touch starts. */
export function originOf({ caller, grid }: Reading): Origin {
  const { walker } = caller;
  const { start } = walker;
  const [{ line, column }] = grid.lines;
  const isEarly = start.point.entry.family === "stedman" && start.point.entry.division === 6 &&
    start.point.offset % 6 > 2;
  const state = isEarly ? { ...walker.lead(start, PLAIN, { line, column }), number: 0 } : start;
  const head = grid.first && headOf(grid.first, start.row, start.row);
  const isWithin = start.point.offset > 0;
  if (head === undefined) return { state, above: start.row, isWithin };
  if (isHeadFor(head, walker.headAt(state))) {
    return { state, above: walker.headAt(state), isWithin };
  }
  if (isHeadFor(head, start.row)) return { state, above: start.row, isWithin };
  const found = walker.seek(state, head.token, (state) => isHeadFor(head, walker.headAt(state))) ??
    disagree(head, walker.headAt(state), "the start gives");
  const gone = walker.cycle(state) - found.number;
  return {
    state: { ...state, number: grid.layout === "leads" ? 0 : gone },
    above: walker.headAt(found),
    isWithin: true,
  };
}

/** The leads of one part, which ends at the point of the course at which it began. */
function leadsOfPart(
  { caller, grid }: Reading,
  origin: Origin,
  { called, state }: Pick<Way, "called" | "state">,
  isCounted: boolean,
): Array<Lead> {
  const { walker } = caller;
  const spot = grid.lines[grid.lines.length - 1];
  let end: State | undefined = state;
  if (spot.keys) {
    const isCut = caller.keysOf(spot.keys).at(-1)?.isCut && origin.isWithin;
    end = isCut ? state.last?.from : state;
  } else if (origin.isWithin && !isCounted) {
    const after = walker.lead(origin.state, PLAIN, spot);
    end = walker.seek(called, spot, (state) => {
      const { row, point } = walker.lead(state, PLAIN, spot);
      return point.offset === after.point.offset &&
        walker.placeIn(row) === walker.placeIn(after.row);
    });
  } else {
    for (let left = origin.state.number; left > 0; left--) end = walker.lead(end, PLAIN, spot);
  }
  return leadsTo(end ?? state, origin.state.length).map(({ piece, symbols }) => ({
    entry: piece.from.entry,
    symbols,
  }));
}

function ringAltered(
  reading: Reading,
  origin: Origin,
  { settled }: Way,
  alterations: ReadonlyArray<Alteration>,
  dropsEmpty: boolean,
): Pick<Way, "called" | "state"> {
  const { caller, expander, grid } = reading;
  const context = contextOf(reading, settled, alterations);
  const part = grid.lines.map((line) => expander.line(line, settled[line.index].spelling, context));
  for (const alteration of alterations) rewrite(part, alteration, expander, context);
  let [called, state] = [origin.state, origin.state];
  for (const line of grid.lines) {
    const passages = part[line.index];
    const { usual, ending } = settled[line.index];
    const orders = passages.flatMap(({ orders }) => orders);
    const isEmptied = line.cells.length > 0 && !line.keys && passages.every(({ isCourse }) =>
      !isCourse
    ) &&
      orders.every(({ symbols }) => symbols.length === 0);
    if (passages.length === 0 || (isEmptied && (dropsEmpty || orders.length === 0))) continue;
    const rung = ringPassages(caller, state, passages, { settled, usual }, line);
    called = rung.called.state;
    const isOwn = rung.called.lengths !== undefined || passages[passages.length - 1].keys;
    state = isOwn ? rung.close() : ringEnding(caller.walker, called, ending, line);
  }
  return { called, state };
}

/** The lengths at which the touch could end: where its last row comes, once the last call has begun. */
function endsOf(
  { caller, grid }: Reading,
  whole: State,
  end: Row,
  spot: Spot,
): { ends: Array<number>; last: State } {
  const { walker } = caller;
  const isKeyed = grid.lines[grid.lines.length - 1].keys !== undefined;
  let last = whole;
  const more = isKeyed ? Math.sign(walker.plan.startAfter) : walker.cycle(whole);
  if (isKeyed && more > 0) last = walker.inMethod(last, walker.start.point.entry);
  for (let left = more; left > 0; left--) last = walker.lead(last, PLAIN, spot);
  const ends: Array<number> = [];
  for (let lead = last.last; lead; lead = lead.from.last) {
    const { from, piece, symbols } = lead;
    const wanted = Row.unsafeMul(Row.inverse(from.row), end);
    walker.budget.spend(1);
    for (let at = piece.block.length; at > (piece.calls.at(-1)?.index ?? 0); at--) {
      if (Row.Equivalence(rowIn(piece.block, at), wanted)) ends.push(from.length + at);
    }
    // Leads that are written out are rung, and so is every course but the last.
    const isWritten = from.length < whole.length &&
      (isKeyed || whole.length - from.length > walker.cycle(whole) * piece.from.entry.division);
    if (symbols.length > 0 || isWritten) break;
  }
  return { ends: ends.reverse(), last };
}

/** How far plain leads are in doubt when an alteration empties a line. */
export interface Choices {
  /** Whether a line whose calls are all left out is left out too, and not rung as a plain course. */
  readonly dropsEmpty: boolean;
  /** The alterations with which the heads were checked. */
  readonly checked: ReadonlyArray<Alteration>;
}

/** Rings every part, and ends the touch where it comes round, which must be at its stated length. */
export function ringWhole(
  reading: Reading,
  notes: Notes,
  origin: Origin,
  way: Way,
  end: Row,
  choices: Choices,
): Ringing {
  const { caller, grid } = reading;
  const { walker } = caller;
  const { length: stated, parts: { value: count } = { value: 1 }, isCutShort } = notes.said;
  const spot = grid.lines[grid.lines.length - 1];
  const isCounted = way.settled[way.settled.length - 1].ending.kind === "count";
  const keyOf = (made: ReadonlyArray<Alteration>) =>
    made.map((one) => notes.alterations.indexOf(one)).join();
  const variants = new Map([[
    keyOf(choices.checked),
    leadsOfPart(reading, origin, way, isCounted),
  ]]);
  const parts: Array<number> = [];
  let state = origin.state;
  for (let part = 1; part <= count; part++) {
    walker.budget.spend(1 + notes.alterations.length);
    const made = notes.alterations.filter(({ isMadeIn }) => isMadeIn(part, count));
    const leads = variants.get(keyOf(made)) ??
      leadsOfPart(
        reading,
        origin,
        ringAltered(reading, origin, way, made, choices.dropsEmpty),
        isCounted,
      );
    variants.set(keyOf(made), leads);
    for (const { entry, symbols } of leads) {
      state = walker.lead(walker.inMethod(state, entry), symbols, spot);
    }
    parts.push(leads.length);
  }
  // One part is rung to its last head, whatever point of the course it began at.
  const whole = count === 1 && variants.size === 1 ? way.state : state;
  const { ends, last } = endsOf(reading, whole, end, spot);
  const isAtHead = ends.includes(whole.length) && !spot.head?.text.startsWith("(");
  const natural = isAtHead ? whole.length : ends[0] ?? whole.length;
  const isStated = stated !== undefined &&
    (isCutShort
      ? stated.value <= last.length && stated.value > 0
      : !isAtHead && ends.includes(stated.value));
  const length = isStated ? stated.value : natural;
  if (stated && stated.value !== length) {
    const given = ends.length > 0
      ? `the calls give ${natural}`
      : `the calls give ${natural} and do not come round`;
    refuse(stated, `The length is given as ${stated.value}, and ${given}`);
  }
  if (length > walker.budget.maxLength) giveUp(limitExceeded("rows", walker.budget.maxLength));
  if (length === 0) refuse(spot, `No lead of ${Method.title(state.point.entry.method)} is rung`);
  const leads = leadsTo(last).filter(({ from }) => from.length < length);
  return {
    leads: leads.map(({ piece, symbols }) => ({ entry: piece.from.entry, symbols })),
    parts,
    length,
  };
}
