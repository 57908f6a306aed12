/** The string of keys beside a line of spliced. */

import { quote } from "@handstroke/row/internal";
import { refuse } from "../refusal.ts";
import type { Token } from "../text/sheet.ts";

/** One lead of spliced. */
export interface KeyedLead {
  readonly key: string;
  /** A dot, which stands for the next call in the cells, or the sign of a call. */
  sign: string | undefined;
  /** Whether it is in brackets, as a lead that rounds cuts short is. */
  readonly isCut: boolean;
}

/** The keys of a whole table. */
export interface Keys {
  /** The key of the first lead. It is empty if the table is not of spliced. */
  readonly first: string;
  /** Whether the keys have a dot for every call in the columns. */
  readonly isDotted: boolean;
  readonly leadsOf: (token: Token) => ReadonlyArray<KeyedLead>;
}

/** Reads strings of keys. A key is one that a note gives, or a capital with what follows it.
 * `halves` has the keys for half leads, beside which any other key is two halves. */
export function keyReader(
  known: ReadonlyArray<string>,
  signs: ReadonlyArray<string>,
  halves: ReadonlyMap<string, string>,
): (token: Token) => Array<KeyedLead> {
  const longer = known.filter((key) => key.length > 1).sort((a, b) => b.length - a.length);
  const sign = ["-", "s", "x", ...signs.filter((sign) => /^[a-z]$/.test(sign))].join("");
  const key = [
    ...longer,
    ...known.filter((key) => key.length === 1).map((key) => `${key}(?=[${sign}]|[^a-z\\d]|$)`),
    `[A-Z](?:(?![${sign}])[a-z])?\\d*`,
  ]
    .join("|");
  const item = new RegExp(
    ` *(?:([1-9]\\d?)?(\\(?)(${key})\\)?|([.,${sign.slice(1)}-])\\)?|/) *`,
    "y",
  );
  return (token) => {
    const text = token.text.replace(
      /(?<![A-Z])([1-9])\(([^()]{1,80})\)/g,
      (_, count, keys) => keys.repeat(count),
    );
    const leads: Array<KeyedLead> = [];
    for (let at = 0; at < text.length; at = item.lastIndex) {
      item.lastIndex = at;
      const [whole, count = 1, bracket, key, sign] = item.exec(text) ?? [];
      const last = leads.at(-1);
      if (whole === undefined || (sign && (last === undefined || last.sign))) {
        refuse(
          { line: token.line, column: token.column + at },
          `Expected the key of a method, not ${quote(text.slice(at))}`,
        );
      }
      if (sign && last) last.sign = sign === "," ? "." : sign;
      for (let left = key ? Number(count) : 0; left > 0; left--) {
        const lead = { key: halves.get(key) ?? key, sign: undefined, isCut: bracket !== "" };
        leads.push(lead, ...halves.size > 0 && !halves.has(key) ? [{ ...lead }] : []);
      }
    }
    return leads;
  };
}
