/** Listing a group or a left coset in order, a batch of packed rows at a time. */

import type { Block } from "@handstroke/block";
import { makeBlock, translate } from "@handstroke/block/internal";
import type { Row, Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";
import type { Group } from "../group.ts";
import { type Bells, leastInCoset, type Level, times } from "./chain.ts";
import { CosetWriter } from "./coset_writer.ts";
import { chainOf } from "./store.ts";
import { orbitsOf } from "./structure.ts";

// A lazy listing has small batches, so that the first row comes at once and little garbage waits.
const LAZY_BATCH = 1024;
const BLOCK_BATCH = 8192;

/** The steps of a level, ordered by the bell that each brings to the level's place from `row`. */
export function sortedSteps({ orbit, steps }: Level, row: Bells): Array<Bells> {
  return [...orbit.keys()].sort((a, b) => row[orbit[a]] - row[orbit[b]]).map((at) => steps[at]);
}

/** Cuts the branches of a group in two. The inner ones make a subgroup, and a batch is its coset. */
class Batches {
  /** The number of rows in each batch. */
  readonly size: number = 1;
  readonly #stage: Stage;
  readonly #outer: Array<Level>;
  readonly #inner: Array<Level> = [];
  readonly #writer: CosetWriter;
  /** Pairs of bells, the lower first, that can decide the order of two rows of the subgroup. */
  readonly #rivals: Array<[number, number]>;
  #subgroup: Uint8Array | undefined;

  constructor(group: Group, maxSize: number) {
    const chain = chainOf(group);
    this.#stage = group.stage;
    this.#outer = chain.branches();
    for (const level of chain.branches().reverse()) {
      if (this.size * level.orbit.length > maxSize) break;
      this.size *= level.orbit.length;
      this.#inner.unshift(level);
      this.#outer.pop();
    }
    this.#writer = new CosetWriter(group.stage, this.#inner);
    this.#rivals = orbitsOf(this.#stage, this.#inner[0]?.generators ?? []).flatMap((orbit) =>
      orbit.slice(1).map((bell, at): [number, number] => [orbit[at], bell])
    );
  }

  /** The first row of each batch of `row × group`. */
  *heads(row: Bells, depth = 0): Generator<Bells> {
    if (depth === this.#outer.length) return yield leastInCoset(this.#inner, row);
    for (const step of sortedSteps(this.#outer[depth], row)) {
      yield* this.heads(times(row, step), depth + 1);
    }
  }

  /** Writes the batch that starts with `head`. */
  write(head: Bells, out: Uint8Array, offset: number): void {
    // A head that keeps rivals in order keeps the subgroup's rows in order, so none need sorting.
    if (this.#outer.length === 0 || this.#rivals.some(([low, high]) => head[low] > head[high])) {
      return this.#writer.write(head, out, offset);
    }
    if (this.#subgroup === undefined) {
      this.#subgroup = new Uint8Array(this.size * this.#stage);
      this.#writer.write(head.map((_, bell) => bell), this.#subgroup, 0);
    }
    translate(readRow(head, 0, this.#stage), this.#subgroup, out, offset);
  }
}

class RowIterator<S extends Stage> implements Iterator<Row<S>> {
  readonly #stage: S;
  readonly #batches: Batches;
  readonly #heads: Iterator<Bells>;
  readonly #bytes: Uint8Array;
  #taken: number;

  constructor(group: Group<S>, row: Bells) {
    this.#stage = group.stage;
    this.#batches = new Batches(group, LAZY_BATCH);
    this.#heads = this.#batches.heads(row);
    this.#bytes = new Uint8Array(this.#batches.size * group.stage);
    this.#taken = this.#batches.size;
  }

  next(): IteratorResult<Row<S>> {
    if (this.#taken === this.#batches.size) {
      const head = this.#heads.next();
      if (head.done) return head;
      this.#batches.write(head.value, this.#bytes, 0);
      this.#taken = 0;
    }
    return { done: false, value: readRow(this.#bytes, this.#taken++ * this.#stage, this.#stage) };
  }
}

/** The rows of `row × group`, in order. */
export function rowsOf<S extends Stage>(group: Group<S>, row: Bells): Iterable<Row<S>> {
  return { [Symbol.iterator]: () => new RowIterator(group, row) };
}

/** The elements of a group in order, with rounds left over. Its order must be within the limit. */
export function blockOf<S extends Stage>(group: Group<S>): Block<undefined, S> {
  const chain = chainOf(group);
  const batches = new Batches(group, BLOCK_BATCH);
  const length = Number(chain.order());
  const bytes = new Uint8Array((length + 1) * group.stage);
  let offset = 0;
  for (const head of batches.heads(chain.rounds)) {
    batches.write(head, bytes, offset);
    offset += batches.size * group.stage;
  }
  bytes.set(chain.rounds, offset);
  return makeBlock(group.stage, length, bytes, undefined, undefined);
}

/** {@link blockOf} in pieces, the leftover row of each being the first row of the next. */
export function* blocksOf<S extends Stage>(group: Group<S>): Generator<Block<undefined, S>> {
  const { rounds } = chainOf(group);
  const batches = new Batches(group, LAZY_BATCH);
  const heads = batches.heads(rounds);
  for (let head = heads.next(); !head.done;) {
    const bytes = new Uint8Array((batches.size + 1) * group.stage);
    batches.write(head.value, bytes, 0);
    head = heads.next();
    bytes.set(head.done ? rounds : head.value, batches.size * group.stage);
    yield makeBlock(group.stage, batches.size, bytes, undefined, undefined);
  }
}
