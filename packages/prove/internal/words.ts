/** Words and columns, in which no text of a user's can drive a terminal. */

import { grouped } from "@handstroke/row/internal";

/** Text with each control character, and each mark that reorders text, as a `\u` escape. */
export function printable(text: string): string {
  return text.replace(
    /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The same, made to stand within one line. */
export function inline(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

/** A count and its noun, such as `2 rows`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
