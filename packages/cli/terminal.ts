/** Printing. Everything goes through here, so that no text of a user's can drive the terminal. */

import type { Encoding } from "@handstroke/parse";
import { grouped } from "@handstroke/row/internal";
import { Refusal } from "./command.ts";
import { type Channel, host } from "./host.ts";

export { grouped };

// Control characters but tab and line feed, and the marks that reorder text.
// deno-lint-ignore no-control-regex
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const CLEAR_LINE = "\r\x1b[K";

const encoder = new TextEncoder();
const isClosed = { 1: false, 2: false };
let isProgressShown = false;
let nextProgress = Date.now() + 500;

/** Text with each unsafe character as a `\u` escape, which leaves JSON meaning the same. */
function printable(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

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

/** Takes the line of progress away, if there is one. */
export function endProgress(): void {
  if (isProgressShown) send(2, CLEAR_LINE);
  isProgressShown = false;
}

/** Writes text that a renderer has already made safe, with its colours. Returns as `print` does. */
export function printRendered(text: string): boolean {
  endProgress();
  return send(1, text);
}

/** Prints a result and a line end. Returns false once the reader has gone, so a loop can stop. */
export function print(text: string): boolean {
  return printRendered(`${printable(text)}\n`);
}

/** Prints a result as JSON. */
export function printJson(value: unknown): boolean {
  return print(JSON.stringify(value, undefined, 2));
}

/** Prints one line of note, warning or error on standard error. */
export function note(text: string): void {
  endProgress();
  send(2, `${inline(text)}\n`);
}

/** A user's text made safe to stand within a line. */
export function inline(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

/**
 * Shows how far long work has come, if on a terminal. It waits half a second and then shows a few
 * lines a second, unless a long step is starting that cannot report.
 */
export function progress(text: string, isLongStep = false): void {
  if (Date.now() < nextProgress && !isLongStep) return;
  nextProgress = Date.now() + 200;
  if (!host.isTerminal(2)) return;
  isProgressShown = true;
  send(2, CLEAR_LINE + inline(text));
}

/** Whether standard output is a terminal on which colour is wanted. */
export function wantsColour(): boolean {
  return host.isTerminal(1) && !host.env("NO_COLOR") && host.env("TERM") !== "dumb";
}

/** Says so if the encoding of a file had to be guessed. */
export function noteEncoding(name: string, encoding: Encoding): void {
  if (encoding === "windows-1252") {
    note(`note: ${name}: The file is not Unicode, so Windows-1252 is assumed`);
  }
}

/** A count and its noun, such as `2 rows`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Cells in aligned columns. A column whose index is in `right` is aligned to the right. */
export function table(
  rows: ReadonlyArray<ReadonlyArray<string>>,
  right: ReadonlyArray<number> = [],
): string {
  const cells = rows.map((row) => row.map(inline));
  const widths: Array<number> = [];
  for (const row of cells) {
    row.forEach((cell, at) => widths[at] = Math.max(widths[at] ?? 0, cell.length));
  }
  const pad = (cell: string, at: number) =>
    right.includes(at) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
