/** The stored form of a pattern, and matching it against packed rows. */

import type { Stage } from "@handstroke/row";
import { BELL_NAMES, defineValue } from "@handstroke/row/internal";
import * as Hash from "effect/Hash";
import type { Pattern } from "../pattern.ts";

/** The bells that may stand in one place, in order. */
export type Cell = ReadonlyArray<number>;

/** The cells between one `*` and the next. Only the first and the last may be empty. */
export type Segment = ReadonlyArray<Cell>;

function formatCell(cell: Cell, stage: Stage): string {
  const names = cell.map((bell) => BELL_NAMES[bell]).join("");
  return cell.length === 1 ? names : cell.length === stage ? "x" : `[${names}]`;
}

/** A pattern, ready to match. */
export class Matcher {
  readonly stage: Stage;
  readonly text: string;
  /** For each cell in turn, a 1 or a 0 for each bell. */
  readonly #allowed: Array<number> = [];
  /** The first cell of each segment, and then the number of cells. */
  readonly #starts = [0];

  constructor(stage: Stage, segments: ReadonlyArray<Segment>) {
    this.stage = stage;
    this.text = segments.map((cells) => cells.map((cell) => formatCell(cell, stage)).join(""))
      .join("*");
    let cell = 0;
    for (const cells of segments) {
      for (const bells of cells) {
        for (let bell = 0; bell < stage; bell++) this.#allowed.push(bells.includes(bell) ? 1 : 0);
      }
      this.#starts.push(cell += cells.length);
    }
  }

  #fits(segment: number, bytes: ArrayLike<number>, at: number): boolean {
    for (let cell = this.#starts[segment]; cell < this.#starts[segment + 1]; cell++) {
      if (this.#allowed[cell * this.stage + bytes[at++]] === 0) return false;
    }
    return true;
  }

  /**
   * Whether the row at `offset` matches. Putting each inner segment as early as it will go leaves
   * the most room for the rest, so there is never a need to go back.
   */
  matches(bytes: ArrayLike<number>, offset: number): boolean {
    const starts = this.#starts;
    const last = starts.length - 2;
    const end = offset + this.stage - (starts[last + 1] - starts[last]);
    if (!this.#fits(0, bytes, offset) || !this.#fits(last, bytes, end)) return false;
    let at = offset + starts[1];
    for (let segment = 1; segment < last; segment++) {
      const size = starts[segment + 1] - starts[segment];
      while (at + size <= end && !this.#fits(segment, bytes, at)) at++;
      at += size;
      if (at > end) return false;
    }
    return true;
  }

  /** Whether it has cells between two stars, which no one place can rule out. */
  get hasMiddle(): boolean {
    return this.#starts.length > 3;
  }

  /** Whether a bell may stand in a place, going by the two ends of the pattern alone. */
  allows(place: number, bell: number): boolean {
    const { stage } = this;
    if (place >= stage || bell >= stage) return place >= stage;
    const starts = this.#starts;
    const fromBack = starts[starts.length - 1] - (stage - place);
    const cell = place < starts[1] ? place : fromBack >= starts[starts.length - 2] ? fromBack : -1;
    return cell < 0 || this.#allowed[cell * stage + bell] === 1;
  }
}

defineValue(Matcher, {
  equals: (a, b) => a.stage === b.stage && a.text === b.text,
  hash: ({ stage, text }) => Hash.string(text) ^ stage,
  toJSON: ({ stage, text }) => ({ text, stage }),
  toString: ({ text }) => text,
  inspect: ({ stage, text }) => `Pattern(${text} on ${stage})`,
});

/** The pattern of some segments that fit the stage, with a `*` between each and the next. */
export function makePattern<S extends Stage>(
  stage: S,
  segments: ReadonlyArray<Segment>,
): Pattern<S> {
  return new Matcher(stage, segments) as unknown as Pattern<S>;
}

/** The stored form of a pattern. */
export function matcherOf(pattern: Pattern): Matcher {
  return pattern as unknown as Matcher;
}
