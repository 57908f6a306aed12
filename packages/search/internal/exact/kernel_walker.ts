/** The walker in WebAssembly, for mazes that are small enough for sets of nodes to be quick. */

import { KERNEL_BASE64 } from "./kernel_bytes.ts";
import type { Maze } from "./maze.ts";
import { CHOSEN, FRAME, type Walker } from "./walker.ts";

/** Beyond this, copying a set at each step costs more than the plain walker's lists. */
const MAX_NODES = 8192;
const PAGE = 65536;
const FRAMES_AT = 16;

let compiled: WebAssembly.Module | null | undefined;

function kernel(): WebAssembly.Module | null {
  if (compiled === undefined) {
    try {
      const code = Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0));
      compiled = new WebAssembly.Module(code);
    } catch {
      compiled = null;
    }
  }
  return compiled;
}

/** A walker, unless the maze is too large or the host lacks or forbids WebAssembly with SIMD. */
export function kernelWalker(maze: Maze): Walker | undefined {
  const module = maze.size <= MAX_NODES ? kernel() : null;
  if (module === null) return undefined;

  const width = Math.ceil(maze.size / 128) * 16;
  let size = FRAMES_AT + maze.frameCount * FRAME * 4;
  const reserve = (bytes: number) => {
    const at = Math.ceil(size / 64) * 64;
    size = at + bytes;
    return at;
  };
  const branchesAt = reserve(maze.branchCount * 8);
  const doorsAt = reserve(maze.doors.byteLength);
  const masksAt = reserve(maze.size * width);
  const setsAt = reserve(maze.frameCount * width);

  const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE) });
  const words = (at: number, count?: number) => new Int32Array(memory.buffer, at, count);
  words(doorsAt).set(maze.doors);
  const masks = words(masksAt);
  const { starts, items } = maze.clashes;
  for (let node = 0; node < maze.size; node++) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      masks[node * width / 4 + (items[at] >> 5)] |= 1 << items[at];
    }
  }
  const frames = words(FRAMES_AT, maze.frameCount * FRAME);
  frames[CHOSEN] = -1;

  const { exports } = new WebAssembly.Instance(module, { walk: { memory } });
  const advance = exports.advance as (...addresses: Array<number>) => number;
  return {
    maze,
    registers: words(0, 2),
    frames,
    branches: words(branchesAt, maze.branchCount * 2),
    advance: () => advance(branchesAt, doorsAt, masksAt, setsAt, width),
  };
}
