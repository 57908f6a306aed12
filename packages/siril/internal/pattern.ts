/** Row patterns, such as `*5678`. */

import { Stage } from "@handstroke/row";
import { bellOfCode, quote } from "@handstroke/row/internal";
import { fail, shifted, unsupported } from "./fault.ts";
import type { Token } from "./lexer.ts";

/** A wildcard, or the bells that may stand in one place. */
type Item = "*" | "?" | ReadonlyArray<number>;

/** A pattern for the first `stage` places of a row. */
export interface Pattern {
  readonly stage: Stage;
  readonly items: ReadonlyArray<Item>;
}

/** The pattern between the slashes of a token. */
export function readPattern({ text, at }: Token, stage: Stage): Pattern {
  const items: Array<Item> = [];
  let set: Array<number> | undefined;
  let places = 0;
  for (let offset = 1; offset < text.length - 1; offset++) {
    const char = text[offset];
    const bell = bellOfCode(text.charCodeAt(offset));
    if (bell >= stage) fail(shifted(at, offset), `Bell ${char} is outside ${Stage.name(stage)}`);
    if (char === "{") unsupported(shifted(at, offset), "braces in a pattern");
    if (set === undefined && char === "*") {
      if (items.at(-1) !== "*") items.push("*");
    } else if (set === undefined && (bell >= 0 || char === "?" || char === "[")) {
      if (++places > stage) fail(at, `The pattern has more than ${stage} places`);
      items.push(char === "?" ? char : char === "[" ? set = [] : [bell]);
    } else if (set !== undefined && char === "]") set = undefined;
    else if (set !== undefined && bell >= 0) {
      if (!set.includes(bell)) set.push(bell);
    } else {
      const hint = "a pattern has bells, ? for any bell, * for any run, and sets such as [56]";
      fail(shifted(at, offset), `Unexpected ${quote(char)}: ${hint}`);
    }
  }
  if (set !== undefined) fail(at, "The pattern has a [ that is not closed");
  if (!items.includes("*")) items.push("*");
  return { stage, items };
}

/**
 * Whether the row at `offset` matches, each `*` taking as little as it can. If so, `named` says
 * for each place whether a bell or a set matched there, and not a wildcard.
 */
export function matches(
  { stage, items }: Pattern,
  rows: Uint8Array,
  offset: number,
  named?: Array<boolean>,
): boolean {
  let next = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let place = 0; place < stage;) {
    const item = next < items.length ? items[next] : undefined;
    if (item === "*") {
      afterStar = ++next;
      starEnd = place;
    } else if (item === "?" || item?.includes(rows[offset + place])) {
      if (named) named[place] = item !== "?";
      next++;
      place++;
    } else {
      if (afterStar < 0) return false;
      if (named) named[starEnd] = false;
      next = afterStar;
      place = ++starEnd;
    }
  }
  return next === items.length || (next === items.length - 1 && items[next] === "*");
}
