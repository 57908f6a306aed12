/**
 * What a path has ruled out, as bits. Where that is smaller there is a bit for each lead, which is
 * set by every lead that is false against it. Otherwise there is a bit for each row, and a layer of
 * them for each time that a row may be rung.
 */

import { inverted, listAt, type Lists, ListsBuilder } from "../lists.ts";
import { isDue, type Slow } from "../slow.ts";
import type { Network } from "./network.ts";

/** Beyond this many, lists of the leads that each is false against take too long to make. */
const MAX_CLASHES = 30_000_000;

export function popCount(word: number): number {
  const pairs = word - (word >>> 1 & 0x55555555);
  const fours = (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
  return Math.imul(fours + (fours >>> 4) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Lists of bits as lists of pairs: the index of a word, and a mask. */
export function* masked(count: number, bitsOf: (at: number) => Iterable<number>): Slow<Lists> {
  const lists = new ListsBuilder();
  for (let at = 0; at < count; at++) {
    if (isDue(at)) yield;
    const words = new Map<number, number>();
    for (const bit of bitsOf(at)) words.set(bit >> 5, (words.get(bit >> 5) ?? 0) | 1 << bit);
    for (const [word, mask] of words) (lists.add(word), lists.add(mask));
    lists.endList();
  }
  return lists.build();
}

export class Falseness {
  /** How many words it takes. */
  readonly size: number;
  /** About how many bits a lead sets. */
  readonly usualCost: number;
  readonly #words: number;
  readonly #tests: Lists;
  readonly #marks: Lists;

  constructor(tests: Lists, marks: Lists, bitCount: number, layers: number) {
    this.#tests = tests;
    this.#marks = marks;
    this.#words = Math.ceil(bitCount / 32);
    this.size = this.#words * layers;
    const bits = marks.items.reduce((sum, item, at) => sum + at % 2 * popCount(item), 0);
    this.usualCost = bits / Math.max(marks.starts.length - 1, 1);
  }

  /** Whether a lead may still be rung, going by the bits that start at `base`. */
  isFree(cells: Int32Array, base: number, lead: number): boolean {
    const { starts, items } = this.#tests;
    const top = base + this.size - this.#words;
    for (let at = starts[lead]; at < starts[lead + 1]; at += 2) {
      if ((cells[top + items[at]] & items[at + 1]) !== 0) return false;
    }
    return true;
  }

  /** How many bits a lead would set. With several layers, how many times its rows have been rung. */
  cost(cells: Int32Array, base: number, lead: number): number {
    const { starts, items } = this.#marks;
    const end = starts[lead + 1];
    let cost = 0;
    if (this.size === this.#words) {
      for (let at = starts[lead]; at < end; at += 2) {
        cost += popCount(items[at + 1] & ~cells[base + items[at]]);
      }
    }
    for (let layer = base + this.size - 2 * this.#words; layer >= base; layer -= this.#words) {
      for (let at = starts[lead]; at < end; at += 2) {
        cost += popCount(items[at + 1] & cells[layer + items[at]]);
      }
    }
    return cost;
  }

  /** Sets each bit of a lead in the lowest layer that lacks it. */
  mark(cells: Int32Array, base: number, lead: number): void {
    const { starts, items } = this.#marks;
    const words = this.#words;
    const end = starts[lead + 1];
    for (let layer = base + this.size - words; layer > base; layer -= words) {
      for (let at = starts[lead]; at < end; at += 2) {
        cells[layer + items[at]] |= items[at + 1] & cells[layer - words + items[at]];
      }
    }
    for (let at = starts[lead]; at < end; at += 2) cells[base + items[at]] |= items[at + 1];
  }
}

/** For each lead, the leads that are never rung without it nor it without them, itself included. */
function chainsOf({ starts, into, to, lead, leadNodes }: Network): Array<Array<number>> {
  const chains = leadNodes.map((_, lead) => [lead]);
  for (let move = 0; move < lead.length; move++) {
    const [first, last] = [starts[to[move]], starts[to[move] + 1] - 1];
    const isOnlyMove = lead[move - 1] !== lead[move] && lead[move + 1] !== lead[move];
    const isOnlyWay = first <= last && lead[first] === lead[last] &&
      listAt(into, to[move]).length === 1;
    if (!isOnlyMove || !isOnlyWay) continue;
    const joined = [...new Set([...chains[lead[move]], ...chains[lead[first]]])];
    for (const member of joined) chains[member] = joined;
  }
  return chains;
}

export function* falsenessOf(network: Network): Slow<Falseness> {
  const { graph, leadNodes } = network;
  const count = leadNodes.length;
  const rows = new ListsBuilder();
  for (const node of leadNodes) {
    for (const row of listAt(graph.rows, node)) rows.add(row);
    rows.endList();
  }
  const own = rows.build();
  const holders = inverted(own, graph.rowCount);
  const clashes = own.items.reduce(
    (sum, row) => sum + holders.starts[row + 1] - holders.starts[row],
    0,
  );
  const isByLead = graph.repeats === 1 && count < 2 * graph.rowCount && clashes < MAX_CLASHES;
  const chains = isByLead ? chainsOf(network) : [];
  const seenBy = new Int32Array(count).fill(-1);
  const marks = yield* masked(count, (lead) => {
    if (!isByLead) return listAt(own, lead);
    const others: Array<number> = [];
    for (const row of listAt(own, lead)) {
      for (let at = holders.starts[row]; at < holders.starts[row + 1]; at++) {
        if (seenBy[holders.items[at]] !== lead) others.push(holders.items[at]);
        seenBy[holders.items[at]] = lead;
      }
    }
    // What a lead is false against rules out the rest of its chain too.
    return others.flatMap((other) => chains[other] === chains[lead] ? other : chains[other]);
  });
  const tests = isByLead ? yield* masked(count, (lead) => [lead]) : marks;
  return new Falseness(tests, marks, isByLead ? count : graph.rowCount, graph.repeats);
}
