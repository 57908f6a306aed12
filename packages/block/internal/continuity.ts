/** Whether each row follows from the last, so that a band can ring them. */

import { BELL_NAMES, grouped } from "@handstroke/row/internal";
import type { NotRingable } from "../errors.ts";
import { isAdjacentAt, isMethodJump, longestJump, placesAt } from "./jumps.ts";
import type { Rows } from "./store.ts";

/** The first place at which rows do not follow on. */
export interface Gap extends Pick<NotRingable, "index" | "count" | "reason"> {
  /** The rows and the likely cause in words, without the place. */
  readonly cause: string;
}

/** A jump method's lead is looked for in this many changes, which hold two of it at least. */
const OPENING = 2048;
/** With fewer changes to a lead, the rows are more likely lead ends and lead heads. */
const SHORTEST_LEAD = 4;

const CAUSES: Readonly<Record<Gap["reason"], string>> = {
  repeatedRow: "a row is written twice, or two touches are joined",
  swappedRows: "two rows seem to be the wrong way round",
  missingRow: "a row seems to be missing",
  missingRows: "a lead or some rows seem to be missing",
  leadHeads: "these look like lead heads, and a proof needs every row",
  courseHeads: "these look like course heads, and a proof needs every row",
  scattered: "most of the rows do not follow on, and a proof needs every row in order",
};

/** A change that is not an adjacent one. */
interface Step {
  readonly index: number;
  readonly reason: Gap["reason"];
  readonly words: string;
}

function stepAt({ bytes, stage, length }: Rows, at: number, index: number): Step {
  const row = (offset: number): number => (at + offset) * stage;
  const text = (offset: number): string =>
    Array.from(bytes.subarray(row(offset), row(offset + 1)), (bell) => BELL_NAMES[bell]).join("");
  const distance = longestJump(placesAt(bytes, stage, row(0)));
  if (distance === 0) return { index, reason: "repeatedRow", words: `${text(0)} follows itself` };
  const isSwapped = at + 2 <= length && isAdjacentAt(bytes, stage, row(0), row(2)) &&
    isAdjacentAt(bytes, stage, row(2), row(1)) &&
    (at + 2 === length || isAdjacentAt(bytes, stage, row(1), row(3)));
  return {
    index,
    reason: isSwapped ? "swappedRows" : distance === 2 ? "missingRow" : "missingRows",
    words: `${text(1)} does not follow from ${text(0)}`,
  };
}

/**
 * Follows rows through any number of blocks, in bounded memory. Jumps pass only as a jump method
 * has them: of its kinds, at the same points of every lead, and among adjacent changes.
 */
export class Continuity {
  #length = 0;
  #count = 0;
  #fault: Step | undefined;
  /** The jumps of the opening changes, by index. */
  readonly #jumps = new Map<number, Step & { readonly places: string }>();
  #lead: number | undefined;
  #first: Uint8Array = new Uint8Array();
  /** For each place, whether its bell has moved. */
  #moved: Array<boolean> = [];

  /** Goes on through rows that start at the last of those before, and says if the gap may be in them. */
  add(rows: Rows): boolean {
    const { bytes, stage, length } = rows;
    const [start, earlier] = [this.#length, this.#fault];
    if (this.#length === 0) this.#first = bytes.slice(0, stage);
    this.#moved = Array.from(this.#first, (bell, place) => {
      let at = place;
      while (!this.#moved[place] && at < bytes.length && bytes[at] === bell) at += stage;
      return at < bytes.length;
    });
    for (let at = 0; at < length; at++, this.#length++) {
      if (this.#length === OPENING) this.#findLead();
      const isAdjacent = isAdjacentAt(bytes, stage, at * stage, (at + 1) * stage);
      if (!isAdjacent) this.#count++;
      if (this.#fault === undefined && (!isAdjacent || this.#jumps.size > 0)) {
        this.#check(rows, at, isAdjacent);
      }
    }
    return start < OPENING || this.#fault !== earlier;
  }

  #check(rows: Rows, at: number, isAdjacent: boolean): void {
    const index = this.#length;
    const places = isAdjacent ? undefined : placesAt(rows.bytes, rows.stage, at * rows.stage);
    if (this.#lead !== undefined) {
      const due = this.#jumps.get(index % this.#lead);
      if (due?.places !== places?.join()) {
        this.#fault = places ? stepAt(rows, at, index) : missedJump(index);
      }
    } else if (places !== undefined) {
      const step = stepAt(rows, at, index);
      if (isMethodJump(places, this.#moved)) {
        this.#jumps.set(index, { ...step, places: places.join() });
      } else this.#fault = step;
    }
  }

  /** Takes the lead that the opening jumps keep to for longest, and blames the first that does not. */
  #findLead(): void {
    const jumps = this.#jumps;
    const length = Math.min(this.#length, OPENING);
    this.#lead = 1;
    if (jumps.size === 0 || this.#fault) return;
    let kept = 0;
    for (let lead = 1; 2 * lead <= length && kept < length; lead++) {
      let end = lead;
      while (end < length && jumps.get(end)?.places === jumps.get(end - lead)?.places) end++;
      if (end >= 2 * lead && end > kept) [this.#lead, kept] = [lead, end];
    }
    const [first] = jumps.values();
    if (this.#lead < SHORTEST_LEAD || jumps.size === length || kept <= first.index) {
      this.#fault = first;
    } else if (kept < length) this.#fault = jumps.get(kept) ?? missedJump(kept);
  }

  /** Where the rows so far first fail to follow on, if they do. No more may be added. */
  finish(): Gap | undefined {
    if (this.#lead === undefined) this.#findLead();
    if (this.#fault === undefined) return undefined;
    const { index, words } = this.#fault;
    const count = this.#count;
    const reason = count < 2 || count < 0.4 * this.#length || this.#moved[0] && count < 4
      ? this.#fault.reason
      : this.#moved[0]
      ? "scattered"
      : this.#moved.at(-1)
      ? "leadHeads"
      : "courseHeads";
    const others = count > 1 ? ` (${grouped(count)} changes in all are not adjacent)` : "";
    return { index, count, reason, cause: `${words}: ${CAUSES[reason]}${others}` };
  }
}

function missedJump(index: number): Step {
  return {
    index,
    reason: "missingRows",
    words: "The jump of the earlier leads does not come here",
  };
}

/** Where the rows of one block first fail to follow on, if they do. */
export function gapIn(rows: Rows): Gap | undefined {
  const continuity = new Continuity();
  continuity.add(rows);
  return continuity.finish();
}
