/** The files of `--checkpoint`, which must be right whenever the process is killed. */

import { type Checkpoint, formatCheckpoint, parseCheckpoint } from "@handstroke/search/exact";
import * as Option from "effect/Option";
import * as Schema from "effect/Schema";
import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { orRefuse, Refusal } from "../command.ts";
import type { Io } from "../io/io.ts";
import { printable } from "../io/text.ts";

/** A pipe takes this many bytes whole, or not at all. */
const BYTES_IN_WRITE = 4096;
const RECEIPT_BYTES = 200;

/** How far the `unlisted` lines of a checkpoint have been printed. */
const Receipt = Schema.Struct({
  /** The count of that checkpoint, which is different for each that has lines. */
  count: Schema.NonNegativeInt,
  lines: Schema.NonNegativeInt,
  /** During a write to a regular file: which file, its size before, and the bytes to be added. */
  writing: Schema.optional(
    Schema.Struct({ file: Schema.String, size: Schema.Int, bytes: Schema.Int }),
  ),
});

function outputFile(): { file: string; size: number } | undefined {
  const stat = fs.fstatSync(1);
  return stat.isFile() ? { file: `${stat.dev}:${stat.ino}`, size: stat.size } : undefined;
}

/** The checkpoint in a file, and beside it the receipt for what has been listed. */
export class CheckpointFile {
  readonly #io: Io;
  readonly #name: string;
  readonly #path: string;
  #receipt: number | undefined;

  constructor(io: Io, name: string) {
    if (name === "-" || name === "") throw new Refusal("--checkpoint takes the name of a file");
    [this.#io, this.#name] = [io, name];
    if (!io.exists(dirname(name))) throw new Refusal(`${name}: there is no such folder`);
    this.#path = io.exists(name)
      ? io.host.realPath(name)
      : join(io.host.realPath(dirname(name)), basename(name));
  }

  #act<A>(act: () => A): A {
    try {
      return act();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      throw new Refusal(`${this.#name} cannot be saved: ${(error as Error).message}`);
    }
  }

  read(): Checkpoint | undefined {
    if (!this.#io.exists(this.#name)) {
      this.#act(() => fs.rmSync(`${this.#path}.listed`, { force: true }));
      return undefined;
    }
    const text = new TextDecoder().decode(this.#io.readFile(this.#name));
    return orRefuse(parseCheckpoint(text), this.#name);
  }

  /** Replaces the file in one step, so that it is always either the old checkpoint or the new. */
  save(checkpoint: Checkpoint): void {
    this.#act(() => {
      const file = fs.openSync(`${this.#path}.new`, "w");
      try {
        fs.writeFileSync(file, formatCheckpoint(checkpoint));
        fs.fsyncSync(file);
      } finally {
        fs.closeSync(file);
      }
      fs.renameSync(`${this.#path}.new`, this.#path);
    });
  }

  #record(receipt: typeof Receipt.Type): void {
    const { O_WRONLY, O_CREAT } = fs.constants;
    const bytes = new TextEncoder().encode(JSON.stringify(receipt).padEnd(RECEIPT_BYTES));
    this.#receipt ??= fs.openSync(`${this.#path}.listed`, O_WRONLY | O_CREAT);
    fs.writeSync(this.#receipt, bytes, 0, bytes.length, 0);
  }

  /** The lines of a checkpoint that were printed, and the bytes of the next that were. */
  #printed({ count }: Checkpoint): { lines: number; bytes: number } {
    const path = `${this.#path}.listed`;
    const text = fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "";
    if (text === "") return { lines: 0, bytes: 0 };
    const receipt = Option.getOrThrowWith(
      Schema.decodeOption(Schema.parseJson(Receipt))(text),
      () => new Refusal(`${this.#name}.listed is damaged. Without it, some lines may come twice`),
    );
    if (receipt.count !== count) return { lines: 0, bytes: 0 };
    const { lines, writing } = receipt;
    const now = outputFile();
    const added = writing && now?.file === writing.file ? now.size - writing.size : 0;
    return { lines, bytes: Math.max(Math.min(added, writing?.bytes ?? 0), 0) };
  }

  /**
   * Prints whatever of a saved checkpoint's lines has not been, and returns false if the reader has
   * gone. A write and its receipt cannot be one step, but the size of a file shows whether the write
   * was made.
   */
  list(checkpoint: Checkpoint): boolean {
    const { count, unlisted } = checkpoint;
    if (unlisted.length === 0) return true;
    const all = unlisted.map((line) => new TextEncoder().encode(`${printable(line)}\n`));
    return this.#act(() => {
      for (
        let { lines, bytes: skipped } = this.#printed(checkpoint);
        lines < all.length;
        skipped = 0
      ) {
        let [end, bytes] = [lines + 1, all[lines].length];
        while (end < all.length && bytes + all[end].length <= BYTES_IN_WRITE) {
          bytes += all[end++].length;
        }
        const output = outputFile();
        if (output) {
          this.#record({
            count,
            lines,
            writing: { ...output, size: output.size - skipped, bytes },
          });
        }
        if (!this.#write(Buffer.concat(all.slice(lines, end)).subarray(skipped))) return false;
        this.#record({ count, lines: lines = end });
      }
      // The next checkpoint drops these lines, so they must outlast a power cut first.
      if (outputFile()) fs.fsyncSync(1);
      return true;
    });
  }

  #write(bytes: Uint8Array): boolean {
    this.#io.endProgress();
    try {
      while (bytes.length > 0) bytes = bytes.subarray(this.#io.host.write(1, bytes));
      return true;
    } catch (error) {
      const { code, message } = error as { code?: string; message: string };
      if (code === "EPIPE") return false;
      throw new Refusal(`standard output: ${message}`);
    }
  }

  /** Saves a last checkpoint, all of whose lines have been printed. */
  finish(checkpoint: Checkpoint): void {
    this.save({ ...checkpoint, unlisted: [] });
    this.#act(() => fs.rmSync(`${this.#path}.listed`, { force: true }));
  }

  close(): void {
    if (this.#receipt !== undefined) fs.closeSync(this.#receipt);
  }
}
