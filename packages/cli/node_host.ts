import * as fs from "node:fs";
import process from "node:process";
import { isatty } from "node:tty";
import type { Host } from "./host.ts";

/** Waits for a pipe that some other process has left non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** The host on Node and Bun. */
export const nodeHost: Host = {
  args: process.argv.slice(2),
  env: (name) => process.env[name],
  isTerminal: isatty,
  columns: () => isatty(1) ? process.stdout.columns || undefined : undefined,
  open(path) {
    const file = path === "-" ? 0 : fs.openSync(path, "r");
    const stat = fs.fstatSync(file);
    return {
      size: stat.isFile() ? stat.size : 0,
      read: (into) => patiently(() => fs.readSync(file, into, 0, into.length, null)),
      close: () => file === 0 ? undefined : fs.closeSync(file),
    };
  },
  realPath: (path) => fs.realpathSync(path),
  writeFile: (path, text) => fs.writeFileSync(path, text),
  write: (channel, bytes) => patiently(() => fs.writeSync(channel, bytes)),
  exit: (status) => process.exit(status),
};
