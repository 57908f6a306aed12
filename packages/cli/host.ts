/**
 * The process in which the command runs. On Deno it uses Deno's own calls, because loading
 * `node:fs` there takes as long as all the rest of a proof.
 */

import { load } from "./lazy.ts";

/** An open file, or standard input. */
export interface Source {
  /** The size of a regular file, and 0 for anything else. */
  readonly size: number;
  /** Reads some bytes, and returns how many: 0 at the end. */
  read(into: Uint8Array): number;
  close(): void;
}

/** 1 is standard output and 2 is standard error. */
export type Channel = 1 | 2;

/** What the command needs of a runtime. The file operations throw errors that have a `code`. */
export interface Host {
  readonly args: ReadonlyArray<string>;
  env(name: string): string | undefined;
  isTerminal(channel: 0 | Channel): boolean;
  /** The width of the terminal on standard output, if it is one. */
  columns(): number | undefined;
  /** Opens a file, or standard input for `-`. */
  open(path: string): Source;
  realPath(path: string): string;
  writeFile(path: string, text: string): void;
  /** Writes some of the bytes, and returns how many. */
  write(channel: Channel, bytes: Uint8Array): number;
  exit(status: number): never;
}

function denoHost(): Host {
  const streams = [Deno.stdin, Deno.stdout, Deno.stderr] as const;
  return {
    args: Deno.args,
    env: (name) =>
      Deno.permissions.querySync({ name: "env", variable: name }).state === "granted"
        ? Deno.env.get(name)
        : undefined,
    isTerminal: (channel) => streams[channel].isTerminal(),
    columns: () => Deno.stdout.isTerminal() ? Deno.consoleSize().columns || undefined : undefined,
    open(path) {
      const file = path === "-" ? undefined : Deno.openSync(path);
      const stat = file?.statSync();
      return {
        size: stat?.isFile ? stat.size : 0,
        read: (into) => (file ?? Deno.stdin).readSync(into) ?? 0,
        close: () => file?.close(),
      };
    },
    realPath: (path) => Deno.realPathSync(path),
    writeFile: (path, text) => Deno.writeTextFileSync(path, text),
    write: (channel, bytes) => streams[channel].writeSync(bytes),
    exit: (status) => Deno.exit(status),
  };
}

/** The host that is running this. */
export const host: Host = typeof Deno === "undefined"
  ? (await load("node_host")).nodeHost
  : denoHost();
