/** Words, numbers and columns as the command prints them. */

// Control characters but tab and line feed, and the marks that reorder text.
// deno-lint-ignore no-control-regex
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Text with each unsafe character as a `\u` escape, which leaves JSON meaning the same. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A user's text made safe to stand within a line. */
export function inline(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

/** An argument as a message shows it. */
export function quote(text: string): string {
  return JSON.stringify(text.replace(/(?<=^.{60}).+/s, "…"));
}

/** A whole number with commas. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A count and its noun, such as `2 rows`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Labels in a column, each with its value beside it. */
export function labelled(lines: ReadonlyArray<ReadonlyArray<string>>): string {
  const width = lines.reduce((most, [label]) => Math.max(most, inline(label).length), 0);
  return lines.map(([label, value]) => `${inline(label).padEnd(width)}  ${inline(value)}`)
    .join("\n");
}
