/** Reading and writing the files that the user names. */

import { Refusal } from "../refusal.ts";
import type { Host } from "./host.ts";

const CHUNK = 1 << 20;
const MAX_MEGABYTES = 256;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
};

/** Files, with `-` for standard input. Each operation refuses with the cause if the system does. */
export interface Files {
  readFile(path: string): Uint8Array;
  /** The bytes of a file of any size, a piece at a time. Each piece is good until the next. */
  readPieces(path: string): Generator<Uint8Array>;
  writeFile(path: string, text: string): void;
  /** Whether there is something at a path, even if it cannot be read. */
  exists(path: string): boolean;
}

/** A file as messages name it. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

function onFile<A>(path: string, act: () => A): A {
  try {
    return act();
  } catch (error) {
    const { code = "", message } = error as { code?: string; message: string };
    throw new Refusal(`${nameOf(path)}: ${CAUSES[code] ?? message}`);
  }
}

function readAll(host: Host, path: string): Uint8Array {
  const most = MAX_MEGABYTES * 2 ** 20;
  const source = host.open(path);
  try {
    let bytes = new Uint8Array(source.size > most ? 0 : Math.max(source.size + 1, 1 << 16));
    for (let size = 0; Math.max(size, source.size) <= most;) {
      if (size === bytes.length) {
        const grown = new Uint8Array(size * 4 > most / 2 ? most + 1 : size * 4);
        grown.set(bytes);
        bytes = grown;
      }
      const count = source.read(bytes.subarray(size, size + CHUNK));
      if (count === 0) return bytes.subarray(0, size);
      size += count;
    }
    throw new Error(`The input is too large: the limit is ${MAX_MEGABYTES} MB`);
  } finally {
    source.close();
  }
}

export function filesOf(host: Host): Files {
  return {
    readFile: (path) => onFile(path, () => readAll(host, path)),
    *readPieces(path) {
      const source = onFile(path, () => host.open(path));
      const bytes = new Uint8Array(CHUNK);
      try {
        for (let count; (count = onFile(path, () => source.read(bytes))) > 0;) {
          yield bytes.subarray(0, count);
        }
      } finally {
        source.close();
      }
    },
    writeFile: (path, text) => onFile(path, () => host.writeFile(path, text)),
    exists(path) {
      try {
        host.realPath(path);
        return true;
      } catch (error) {
        return ["EACCES", "EPERM"].includes((error as { code?: string }).code ?? "");
      }
    },
  };
}
