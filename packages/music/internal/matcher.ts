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
  /** Of the cells whose place is known, the one that allows fewest bells. It rules out most rows. */
  readonly #sieve = { cell: 0, place: -1, size: Infinity };

  constructor(stage: Stage, segments: ReadonlyArray<Segment>) {
    this.stage = stage;
    this.text = segments.map((cells) => cells.map((cell) => formatCell(cell, stage)).join(""))
      .join("*");
    let cell = 0;
    for (const [at, cells] of segments.entries()) {
      for (const [within, bells] of cells.entries()) {
        for (let bell = 0; bell < stage; bell++) this.#allowed.push(bells.includes(bell) ? 1 : 0);
        const isAnchored = at === 0 || at === segments.length - 1;
        if (isAnchored && bells.length < this.#sieve.size) {
          const place = at === 0 ? within : stage - cells.length + within;
          this.#sieve = { cell, place, size: bells.length };
        }
        cell++;
      }
      this.#starts.push(cell);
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

  /** The first matching index among `from`, `from + step`, … up to `last`, or else -1. */
  find(bytes: Uint8Array, width: number, from: number, step: number, last: number): number {
    const allowed = this.#allowed;
    const { cell, place } = this.#sieve;
    const base = cell * this.stage;
    for (let index = from; index <= last; index += step) {
      const offset = index * width;
      if (place >= 0 && allowed[base + bytes[offset + place]] === 0) continue;
      if (this.matches(bytes, offset)) return index;
    }
    return -1;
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
