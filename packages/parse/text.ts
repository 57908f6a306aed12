import type { LimitExceeded } from "@handstroke/row";
import * as Either from "effect/Either";
import type { NotText } from "./errors.ts";
import { type Encoding, narrowText, sliceText } from "./internal/encoding.ts";

export type { Encoding };

/** The text of a file. */
export interface DecodedText {
  /** The text, without a byte-order mark, and with every line end as `\n`. */
  readonly text: string;
  /** How it was encoded. */
  readonly encoding: Encoding;
}

/**
 * Decodes a text file in any common encoding, with any kind of line end.
 *
 * ```ts
 * import { decodeText } from "@handstroke/parse";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const { text, encoding } = Either.getOrThrow(decodeText(Uint8Array.of(255, 254, 49, 0, 13, 0)));
 * assert.deepEqual([text, encoding], ["1\n", "utf-16le"]);
 * ```
 */
export function decodeText(
  input: string | Uint8Array,
): Either.Either<DecodedText, NotText | LimitExceeded> {
  return Either.map(narrowText(input), (narrow) => {
    const source = narrow.bytes;
    const bytes = source.includes(13) ? withLineFeeds(source) : source;
    return { text: sliceText({ ...narrow, bytes }, 0, bytes.length), encoding: narrow.encoding };
  });
}

// On the bytes, because a replacement in a string takes heap for every match.
function withLineFeeds(source: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(source.length);
  let size = 0;
  for (let at = 0; at < source.length; at++) {
    if (source[at] !== 13) bytes[size++] = source[at];
    else if (source[at + 1] !== 10) bytes[size++] = 10;
  }
  return bytes.subarray(0, size);
}
