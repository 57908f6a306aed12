/** Remembering where each row came from, in a few numbers for each block that is rung. */

import type { Origin, Use } from "../touch.ts";
import { enlarged } from "./row_log.ts";
import type { Script } from "./syntax.ts";

// Definitions that each end by naming the next are kept only to this number, and then the latest.
const MAX_TAIL = 32;

/** Records of four numbers, kept off the heap. */
class Records {
  count = 0;
  #numbers: Int32Array = new Int32Array(16);

  add(a: number, b: number, c: number, d: number): number {
    const at = this.count * 4;
    if (at === this.#numbers.length) this.#numbers = enlarged(this.#numbers, at * 4);
    const numbers = this.#numbers;
    numbers[at] = a;
    numbers[at + 1] = b;
    numbers[at + 2] = c;
    numbers[at + 3] = d;
    return this.count++;
  }

  at(index: number): Int32Array {
    return this.#numbers.subarray(index * 4, index * 4 + 4);
  }
}

export class Trace {
  /** How many definitions are being rung. */
  depth = 0;
  readonly #open: Array<{ slot: number; count: number; link: number | undefined }> = [];
  /** Uses of definitions that rang something: the link of the use outside, the slot, the count. */
  readonly #links = new Records();
  /** Runs of rows from one block: the first index, the site, the first change, the link. */
  readonly #runs = new Records();

  /** Begins a definition, after all of those from depth `base` have reached their last item. */
  enter(slot: number, count: number, base: number): void {
    let depth = base;
    while (depth < this.depth && depth - base < MAX_TAIL && this.#open[depth].slot !== slot) {
      depth++;
    }
    this.#open[depth] = { slot, count, link: undefined };
    this.depth = depth + 1;
  }

  /** Notes that the rows from `index` on are made by a block, from one of its changes. */
  record(index: number, site: number, change: number): void {
    const open = this.#open;
    let depth = this.depth;
    while (depth > 0 && open[depth - 1].link === undefined) depth--;
    let link = depth === 0 ? -1 : open[depth - 1].link!;
    for (; depth < this.depth; depth++) {
      link = open[depth].link = this.#links.add(link, open[depth].slot, open[depth].count, 0);
    }
    this.#runs.add(index, site, change, link);
  }

  /** The origin of a row that has been rung. */
  originOf(index: number, { names, sites }: Script): Origin {
    let low = 0;
    for (let high = this.#runs.count; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (this.#runs.at(middle)[0] <= index) low = middle;
      else high = middle;
    }
    const [first, site, change, innermost] = this.#runs.at(low);
    const definitions: Array<Use> = [];
    for (let link = innermost; link >= 0;) {
      const [outer, slot, count] = this.#links.at(link);
      definitions.push({ name: names[slot], count });
      link = outer;
    }
    return {
      ...sites[site],
      definitions: definitions.reverse(),
      change: change + index - first,
      stroke: index % 2 === 0 ? "backstroke" : "handstroke",
    };
  }
}
