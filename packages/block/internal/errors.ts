import { makeError } from "@handstroke/row/internal";
import type { InvalidBytes, NotRingable, TooFewRows } from "../errors.ts";
import type { Gap } from "./continuity.ts";

/** Makes a `TooFewRows`. */
export function tooFewRows(count: number): TooFewRows {
  const message = `A block needs a row and a leftover row, but there ${
    count === 0 ? "are no rows" : "is only one row"
  }`;
  return makeError({ _tag: "TooFewRows", count, message });
}

/** Makes an `InvalidBytes`. */
export function invalidBytes(offset: number, cause: string): InvalidBytes {
  return makeError({
    _tag: "InvalidBytes",
    offset,
    message: `Byte ${offset} of the block: ${cause}`,
  });
}

/** Makes a `NotRingable`. */
export function notRingable(
  { cause, ...facts }: Gap,
  place: string = `Change ${facts.index + 1}`,
): NotRingable {
  const message = `${place}: ${cause}`;
  return makeError({ _tag: "NotRingable", ...facts, message });
}
