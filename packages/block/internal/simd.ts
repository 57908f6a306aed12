/** The WebAssembly kernel: loading it, and copying rows through its memory a chunk at a time. */

import type { Change, Row } from "@handstroke/row";
import { MAX_NARROW, packed, rowOf, writeRow } from "@handstroke/row/internal";
import { KERNEL_BASE64 } from "./kernel_bytes.ts";

interface Exports {
  readonly memory: WebAssembly.Memory;
  translate(row: number, at: number, end: number): void;
  translateWide(row: number, at: number, end: number): void;
  expand(row: number, at: number, end: number, out: number, stage: number): void;
  distinct(at: number, end: number, stage: number, table: number, bits: number): number;
}

/** The most rows of up to 16 bells that {@link Simd.distinct} takes, and fewer that are wider. */
export const MAX_DISTINCT_ROWS = 1 << 17;

// The memory holds one row, then a region for rows, then one for changes or the hash table.
const ROW = 0;
const ROWS = 64;
const EXTRA = ROWS + MAX_DISTINCT_ROWS * 16 + 64;
const MAX_TABLE_BITS = 18;
// Small enough to stay in the processor's cache between the copy in and the copy out.
const CHUNK_ROWS = 8192;

/** The kernel's operations, for rows of 2 bells or more. `kernels.ts` describes each. */
export class Simd {
  readonly #wasm: Exports;
  readonly #bytes: Uint8Array;
  readonly #words: Int32Array;

  constructor(wasm: Exports) {
    this.#wasm = wasm;
    this.#bytes = new Uint8Array(wasm.memory.buffer);
    this.#words = new Int32Array(wasm.memory.buffer, EXTRA, CHUNK_ROWS * 2);
  }

  translate(row: Row, from: Uint8Array, out: Uint8Array, offset: number): void {
    writeRow(row, this.#bytes, ROW);
    for (let done = 0; done < from.length; done += CHUNK_ROWS * 16) {
      const size = Math.min(from.length - done, CHUNK_ROWS * 16);
      this.#bytes.set(size === from.length ? from : from.subarray(done, done + size), ROWS);
      if (row.stage > MAX_NARROW) this.#wasm.translateWide(ROW, ROWS, ROWS + size);
      else this.#wasm.translate(ROW, ROWS, ROWS + size);
      out.set(this.#bytes.subarray(ROWS, ROWS + size), offset + done);
    }
  }

  expand(start: Row, changes: ReadonlyArray<Change>, out: Uint8Array): number {
    const stage = start.stage;
    const words = this.#words;
    writeRow(start, this.#bytes, ROW);
    for (let done = 0; done < changes.length; done += CHUNK_ROWS) {
      const count = Math.min(changes.length - done, CHUNK_ROWS);
      for (let at = 0; at < count; at++) {
        const change = packed(rowOf(changes[done + at]));
        if (change.stage !== stage) return done + at;
        words[2 * at] = change.lo;
        words[2 * at + 1] = change.hi;
      }
      this.#wasm.expand(ROW, EXTRA, EXTRA + count * 8, ROWS, stage);
      out.set(this.#bytes.subarray(ROWS, ROWS + count * stage), (done + 1) * stage);
    }
    return changes.length;
  }

  distinct(rows: Uint8Array, stage: number, count: number): boolean {
    this.#bytes.set(rows.subarray(0, count * stage), ROWS);
    const bits = Math.min(32 - Math.clz32(count * 3), MAX_TABLE_BITS);
    return this.#wasm.distinct(ROWS, ROWS + count * stage, stage, EXTRA, bits) === 1;
  }
}

let loaded: Simd | null | undefined;

/** The kernel, or `null` on a host that lacks or forbids WebAssembly or its SIMD instructions. */
export function simd(): Simd | null {
  if (loaded === undefined) {
    try {
      const code = Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0));
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
      loaded = new Simd(exports as unknown as Exports);
    } catch {
      loaded = null;
    }
  }
  return loaded;
}
