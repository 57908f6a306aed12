/** Reading and writing the files that the user names. */

import { limitExceeded, MAX_BYTES } from "@handstroke/row/internal";
import { Refusal } from "./command.ts";
import { host, type Source } from "./host.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
};

/** A file as messages name it. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Does something to a file, and refuses with the cause if the system will not. */
export function onFile<A>(path: string, act: () => A): A {
  try {
    return act();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code = "", message } = error as { code?: string; message: string };
    throw new Refusal(`${nameOf(path)}: ${CAUSES[code] ?? message}`);
  }
}

function readAll(source: Source): Uint8Array | undefined {
  if (source.size > MAX_BYTES) return undefined;
  let bytes = new Uint8Array(Math.max(source.size + 1, 1 << 16));
  for (let size = 0; size <= MAX_BYTES;) {
    if (size === bytes.length) {
      const grown = new Uint8Array(size * 4 > MAX_BYTES / 2 ? MAX_BYTES + 1 : size * 4);
      grown.set(bytes);
      bytes = grown;
    }
    const count = source.read(bytes.subarray(size, size + (1 << 20)));
    if (count === 0) return bytes.subarray(0, size);
    size += count;
  }
  return undefined;
}

/** The bytes of a file, or of standard input for `-`. */
export function readFile(path: string): Uint8Array {
  return onFile(path, () => {
    const source = host.open(path);
    try {
      const bytes = readAll(source);
      if (bytes === undefined) {
        throw new Refusal(`${nameOf(path)}: ${limitExceeded("bytes").message}`);
      }
      return bytes;
    } finally {
      source.close();
    }
  });
}

/** Writes a text file. */
export function writeFile(path: string, text: string): void {
  onFile(path, () => host.writeFile(path, text));
}
