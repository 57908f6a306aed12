/** Printing. Everything goes through here, so that no text of a user's can drive the terminal. */

import { Refusal } from "../refusal.ts";
import type { Channel, Host } from "./host.ts";
import { inline, printable } from "./text.ts";

const LINES_IN_WRITE = 4096;
const CLEAR_LINE = "\r\x1b[K";

/** Standard output and standard error. What prints a result returns false once the reader has gone. */
export interface Terminal {
  /** Prints a result and a line end. */
  print(text: string): boolean;
  printJson(value: unknown): boolean;
  /** Prints a line for each of any number of items. */
  printEach<A>(items: Iterable<A>, line: (item: A) => string): boolean;
  /** Writes text that a renderer has already made safe, with its colours. */
  printRendered(text: string): boolean;
  /** Prints one line of note, warning or error on standard error. */
  note(text: string): void;
  /**
   * Shows how far long work has come, if on a terminal. It waits half a second and then shows a
   * few lines a second, unless a long step is starting that cannot report.
   */
  progress(text: string, isLongStep?: boolean): void;
  /** Takes the line of progress away, if there is one. */
  endProgress(): void;
  /** Whether standard output is a terminal on which colour is wanted. */
  wantsColour(): boolean;
}

export function terminalOf(host: Host): Terminal {
  const encoder = new TextEncoder();
  const isClosed = { 1: false, 2: false };
  let isProgressShown = false;
  let nextProgress = Date.now() + 500;

  function send(channel: Channel, text: string): boolean {
    try {
      let bytes = encoder.encode(text);
      while (bytes.length > 0 && !isClosed[channel]) {
        bytes = bytes.subarray(host.write(channel, bytes));
      }
    } catch (error) {
      isClosed[channel] = true;
      const { code, message } = error as { code?: string; message: string };
      if (channel === 1 && code !== "EPIPE") throw new Refusal(`standard output: ${message}`);
    }
    return !isClosed[channel];
  }

  function endProgress(): void {
    if (isProgressShown) send(2, CLEAR_LINE);
    isProgressShown = false;
  }

  function write(channel: Channel, text: string): boolean {
    endProgress();
    return send(channel, text);
  }

  const print = (text: string) => write(1, `${printable(text)}\n`);
  return {
    print,
    printJson: (value) => print(JSON.stringify(value, undefined, 2)),
    printEach(items, line) {
      let lines: Array<string> = [];
      for (const item of items) {
        if (lines.push(line(item)) < LINES_IN_WRITE) continue;
        if (!print(lines.join("\n"))) return false;
        lines = [];
      }
      return lines.length === 0 ? !isClosed[1] : print(lines.join("\n"));
    },
    printRendered: (text) => write(1, text),
    note: (text) => write(2, `${inline(text)}\n`),
    progress(text, isLongStep = false) {
      if (Date.now() < nextProgress && !isLongStep) return;
      nextProgress = Date.now() + 200;
      if (!host.isTerminal(2)) return;
      isProgressShown = true;
      send(2, CLEAR_LINE + inline(text));
    },
    endProgress,
    wantsColour: () => host.isTerminal(1) && !host.env("NO_COLOR") && host.env("TERM") !== "dumb",
  };
}
