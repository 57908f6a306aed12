/** What is harmless on one line of a row file, and shows its meaning only over several. */

import { isAdjacent } from "./row_layout.ts";

/** Rows that stand beside the rows. A lead head is a note, but changes in turn are a touch. */
export class Besides {
  #last: { readonly bells: ReadonlyArray<number>; readonly index: number } | undefined;
  #changes = 0;

  /** Takes what stands beside the row at an index, and says whether that makes a second touch. */
  isTouchWith(bells: ReadonlyArray<number>, index: number): boolean {
    const last = this.#last;
    const follows = last?.index === index - 1 && last.bells.length === bells.length &&
      isAdjacent(last.bells, bells);
    this.#changes = follows ? this.#changes + 1 : 0;
    this.#last = { bells, index };
    return this.#changes >= 2;
  }
}

/** Lines of hashes, which are ruled lines or else cells too narrow for their rows. */
export class Hashes {
  readonly #found: Array<{ readonly line: number; readonly next: number }> = [];

  /** Takes a line of hashes that stands before the row at the index `next`. */
  add(line: number, next: number): void {
    if (next > 1 && this.#found.at(-1)?.next !== next) this.#found.push({ line, next });
  }

  /** The first that hides a row: the rows around it do not follow on, or it is the only one. */
  lineOfHiddenRow(end: number, followsOn: (index: number) => boolean): number | undefined {
    const inside = this.#found.filter(({ next }) => next < end);
    return inside.find(({ next }) => inside.length === 1 || !followsOn(next))?.line;
  }
}
