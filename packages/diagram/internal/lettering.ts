/** Making a user's text safe to show, and finding the room that it takes. */

// Control characters, what breaks or reorders a line, and what XML cannot hold. With the `u` flag,
// the range of surrogates matches only lone ones.
// deno-lint-ignore no-control-regex
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/gu;
const MAX_LABEL = 40;

/** Text with each unsafe character as a `\u` escape. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Printable text for a margin. It is cut short, since every column is as wide as the widest. */
export function marginal(text: string = ""): string {
  const chars = [...text.slice(0, 2 * MAX_LABEL + 1)];
  return printable(chars.length > MAX_LABEL ? `${chars.slice(0, MAX_LABEL - 1).join("")}…` : text);
}

function cellsOfChar(char: string): number {
  if (char < "\u0300") return 1;
  if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(char)) return 0;
  return /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u
      .test(char)
    ? 2
    : 1;
}

/** The cells of a terminal that printable text takes. */
export function cellsOf(text: string): number {
  let cells = 0;
  for (const char of text) cells += cellsOfChar(char);
  return cells;
}

/** The pixels that printable text may take. The font is the reader's, so this allows for a wide one. */
export function pixelsOf(text: string, size: number): number {
  let ems = 0;
  for (const char of text) {
    if (" ijl.,:'()[]".includes(char)) ems += 0.42;
    else if (char >= "\u0080" || "MWmw@%".includes(char)) {
      ems += cellsOfChar(char) === 2 ? 1.3 : 1.1;
    } else ems += /[a-z\d]/.test(char) ? 0.7 : 0.85;
  }
  return Math.ceil(ems * size);
}
