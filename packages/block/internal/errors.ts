import type { InvalidBytes, TooFewRows } from "../errors.ts";

/** Makes a `TooFewRows`. */
export function tooFewRows(count: number): TooFewRows {
  const message = `A block needs a row and a leftover row, but there ${
    count === 0 ? "are no rows" : "is only one row"
  }`;
  return { _tag: "TooFewRows", count, message };
}

/** Makes an `InvalidBytes`. */
export function invalidBytes(offset: number, cause: string): InvalidBytes {
  return { _tag: "InvalidBytes", offset, message: `Byte ${offset} of the block: ${cause}` };
}
