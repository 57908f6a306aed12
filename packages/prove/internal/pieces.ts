/** Text that arrives in pieces, as blocks of rows. */

import { Block, type TooFewRows } from "@handstroke/block";
import { type InvalidRow, parseBlock } from "@handstroke/parse";
import type { LimitExceeded, Row } from "@handstroke/row";
import { textError } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import * as Stream from "effect/Stream";
import type { ProveOptions } from "../options.ts";
import { checkLength } from "./limit.ts";

const MAX_LINE = 1 << 20;

type Fault = InvalidRow | TooFewRows | LimitExceeded;

function lineEndsIn(text: string): number {
  const end = text.includes("\n") ? "\n" : "\r";
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}

/** Reads whole lines. Each block starts at the row that the last left over. */
class Reader {
  readonly #decoder = new TextDecoder();
  #unread = "";
  #last: Row | undefined;
  #lines = 0;
  #length = 0;

  constructor(readonly options: ProveOptions) {}

  /** Takes the next piece, or with `undefined` learns that there are no more. */
  take(piece: string | Uint8Array | undefined): Either.Either<Option.Option<Block>, Fault> {
    const isEnd = piece === undefined;
    const text = this.#unread +
      (typeof piece === "string" ? piece : this.#decoder.decode(piece, { stream: !isEnd }));
    // A carriage return at the very end may be half of a line end.
    const end = isEnd
      ? text.length
      : (text.lastIndexOf("\n") + 1 || text.slice(0, -1).lastIndexOf("\r") + 1);
    if (text.length - end > MAX_LINE) {
      const line = this.#lines + lineEndsIn(text) + 1;
      return Either.left(textError("InvalidRow", line, 1, "A stream needs one row on each line"));
    }
    const whole = text.slice(0, end);
    const parsed = parseBlock(this.#last ? `${this.#last}\n${whole}` : whole);
    if (Either.isLeft(parsed)) {
      const fault = parsed.left;
      if (fault._tag === "InvalidRow") return Either.left(this.#placed(fault));
      if (fault._tag !== "TooFewRows" || (isEnd && !this.#last)) return Either.left(fault);
    }
    // A first row waits for a second, since a block has at least one change.
    const isWaiting = Either.isLeft(parsed) && whole.trim() !== "";
    this.#unread = isWaiting ? text : text.slice(end);
    if (!isWaiting) this.#lines += lineEndsIn(whole);
    if (Either.isLeft(parsed)) return Either.right(Option.none());
    const block = parsed.right;
    this.#last = Block.leftoverRow(block);
    this.#length += block.length;
    this.options.onProgress?.({ unit: "change", count: this.#length });
    return Either.map(checkLength(this.#length, this.options.maxLength), () => Option.some(block));
  }

  #placed({ line, column, message }: InvalidRow): InvalidRow {
    const cause = message.slice(message.indexOf(": ") + 2);
    return textError("InvalidRow", this.#lines + line - (this.#last ? 1 : 0), column, cause);
  }
}

export function blocksOf<E, R>(
  text: Stream.Stream<string | Uint8Array, E, R>,
  options: ProveOptions,
): Stream.Stream<Block, E | Fault, R> {
  return Stream.suspend(() => {
    const reader = new Reader(options);
    return Stream.concat(text, Stream.succeed(undefined)).pipe(
      Stream.mapEffect((piece) => reader.take(piece)),
      Stream.filterMap((block) => block),
    );
  });
}
