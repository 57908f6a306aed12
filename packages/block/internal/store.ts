/** The stored form of a block. */

import type { Row, Stage } from "@handstroke/row";
import { BELL_NAMES, defineValue, readRow } from "@handstroke/row/internal";
import * as Equal from "effect/Equal";
import * as Hash from "effect/Hash";
import type { Block, Json } from "../block.ts";

/** What a block is made of. Nothing here is ever handed to a caller, or changed once visible. */
export interface Store<A = unknown> {
  /** The number of bells, and so of bytes in each row. */
  readonly stage: Stage;
  /** The number of rows, without the leftover row. */
  readonly length: number;
  /** The bell indices of every row, the leftover row last. */
  readonly bytes: Uint8Array;
  /**
   * The annotations without the leftover's, or `undefined` if they all are. Entries past `length`
   * belong to a longer block that shares the array.
   */
  readonly annotations: Array<A> | undefined;
  /** The annotation of the leftover row. */
  readonly leftover: A;
}

/** The rows of a block, without their annotations. */
export type Rows = Pick<Store, "stage" | "length" | "bytes">;

class PackedBlock<A> implements Store<A> {
  constructor(
    readonly stage: Stage,
    readonly length: number,
    readonly bytes: Uint8Array,
    readonly annotations: Array<A> | undefined,
    readonly leftover: A,
  ) {}
}

defineValue<Store>(PackedBlock, {
  equals: (a, b) =>
    a.stage === b.stage && a.length === b.length &&
    a.bytes.every((bell, at) => bell === b.bytes[at]) &&
    sameAnnotations(a, b),
  hash: (store) =>
    store.bytes.reduce((hash, bell) => Math.imul(hash ^ bell, 0x01000193), store.length) ^
    Hash.hash(annotationOf(store, 0)),
  toJSON: (store): Json<unknown> => {
    const rows = tabulate(store.length + 1, (index) => textOf(store, index));
    const annotations = tabulate(store.length + 1, (index) => annotationOf(store, index));
    return annotations.every((annotation) => annotation === undefined)
      ? { version: 1, rows }
      : { version: 1, rows, annotations };
  },
  toString: formatStore,
  inspect: (store) => {
    const { length } = store;
    const shown = length <= 4 ? tabulate(length + 1, (index) => index) : [0, 1, -1, length];
    const rows = shown.map((index) => index < 0 ? "…" : textOf(store, index));
    return `Block(${length} ${length === 1 ? "change" : "changes"}: ${rows.join(" ")})`;
  },
});

function sameAnnotations(a: Store, b: Store): boolean {
  const first = a.annotations === b.annotations ? a.length : 0;
  for (let index = first; index <= a.length; index++) {
    if (!Equal.equals(annotationOf(a, index), annotationOf(b, index))) return false;
  }
  return true;
}

/** An array of `valueAt` each index below `count`. */
export function tabulate<T>(count: number, valueAt: (index: number) => T): Array<T> {
  const values: Array<T> = [];
  for (let index = 0; index < count; index++) values.push(valueAt(index));
  return values;
}

/** Whether a value is a block. */
export function isPackedBlock(value: unknown): value is Block {
  return value instanceof PackedBlock;
}

/**
 * The block of `length + 1` valid rows in `bytes`, with `length` at least 1. It keeps the arrays,
 * so the caller must not change them afterwards.
 */
export function makeBlock<A, S extends Stage>(
  stage: S,
  length: number,
  bytes: Uint8Array,
  annotations: Array<A> | undefined,
  leftover: A,
): Block<A, S> {
  return new PackedBlock(stage, length, bytes, annotations, leftover) as unknown as Block<A, S>;
}

/** The stored form of a block. */
export function storeOf<A>(block: Block<A, Stage>): Store<A> {
  return block as unknown as Store<A>;
}

/** The row at an index from 0 to the length. */
export function rowIn<S extends Stage>(block: Block<unknown, S>, index: number): Row<S> {
  return readRow(storeOf(block).bytes, index * block.stage, block.stage);
}

/** The annotation at an index from 0 to the length. */
export function annotationOf<A>(store: Store<A>, index: number): A {
  return index === store.length ? store.leftover : store.annotations?.[index] as A;
}

function textOf({ bytes, stage }: Store, index: number): string {
  let text = "";
  for (let at = index * stage; at < (index + 1) * stage; at++) text += BELL_NAMES[bytes[at]];
  return text;
}

/** Every row on a line of its own. */
export function formatStore({ bytes, stage, length }: Store): string {
  const text = new Uint8Array((length + 1) * (stage + 1) - 1).fill(0x0a);
  for (let from = 0, to = 0; from < bytes.length; to++) {
    for (const end = from + stage; from < end;) text[to++] = BELL_NAMES.charCodeAt(bytes[from++]);
  }
  return new TextDecoder().decode(text);
}
