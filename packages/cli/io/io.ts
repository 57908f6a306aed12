import { type Files, filesOf } from "./files.ts";
import type { Host } from "./host.ts";
import { type Terminal, terminalOf } from "./terminal.ts";

/** All that a command has of the world outside it. */
export interface Io extends Terminal, Files {
  readonly host: Host;
}

export function ioOf(host: Host): Io {
  return { host, ...terminalOf(host), ...filesOf(host) };
}
