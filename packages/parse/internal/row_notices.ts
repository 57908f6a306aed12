import { quote } from "@handstroke/row/internal";
import type { Notice } from "../notice.ts";

// Enough for any real title and footer. Past it, lines of text are only counted.
const MAX_QUOTED = 100;

/** Gathers what a reader passes over or assumes, in space that does not grow with the file. */
export class Notices {
  readonly #listed: Array<Notice> = [];
  readonly #counted = new Map<"blank" | "ruled" | "text", { line: number; count: number }>();

  add(kind: Notice["kind"], line: number, count: number, what: string): void {
    this.#listed.push({ kind, line, count, message: `Line ${line}: ${what}` });
  }

  passOver(kind: "blank" | "ruled" | "text", line: number, text: string): void {
    if (kind === "text" && this.#listed.length < MAX_QUOTED) {
      return this.add(kind, line, 1, `passed over ${quote(text.trim())}`);
    }
    const counted = this.#counted.get(kind);
    if (counted) counted.count++;
    else this.#counted.set(kind, { line, count: 1 });
  }

  /** All the notices, in the order of their lines. */
  finish(): Array<Notice> {
    for (const [kind, { line, count }] of this.#counted) {
      const more = count > 1 ? `, and ${count - 1} more after it` : "";
      this.add(
        kind,
        line,
        count,
        `passed over a ${kind === "text" ? "line of text" : `${kind} line`}${more}`,
      );
    }
    return this.#listed.sort((a, b) => a.line - b.line);
  }
}
