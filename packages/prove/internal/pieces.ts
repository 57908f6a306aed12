/** Text that arrives in pieces, as blocks of rows. */

import { Block, type NotRingable, type TooFewRows } from "@handstroke/block";
import { Continuity, notRingable, storeOf } from "@handstroke/block/internal";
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
export class Reader {
  readonly #decoder = new TextDecoder();
  readonly #continuity = new Continuity();
  /** The pieces in which the rows may fail to follow on, with the rows and lines before each. */
  readonly #kept: Array<{ readonly text: string; readonly rows: number; readonly lines: number }> =
    [];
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
    const lines = this.#lines;
    if (!isWaiting) this.#lines += lineEndsIn(whole);
    if (Either.isLeft(parsed)) return Either.right(Option.none());
    const block = parsed.right;
    if (!this.options.jumps && this.#continuity.add(storeOf(block))) {
      this.#kept.push({ text: whole, rows: this.#last ? this.#length + 1 : 0, lines });
    }
    this.#last = Block.leftoverRow(block);
    this.#length += block.length;
    this.options.onProgress?.({ unit: "change", count: this.#length });
    return Either.map(checkLength(this.#length, this.options.maxLength), () => Option.some(block));
  }

  /** Once all is read, the error for the first row that does not follow from the last. */
  gap(): NotRingable | undefined {
    const gap = this.#continuity.finish();
    if (gap === undefined) return undefined;
    const { text, rows, lines } = this.#kept.findLast(({ rows }) => rows <= gap.index + 1)!;
    const filled = text.split(text.includes("\n") ? "\n" : "\r")
      .flatMap((line, at) => line.trim() === "" ? [] : [lines + at + 1]);
    return notRingable(gap, `Line ${filled[gap.index + 1 - rows]}`);
  }

  #placed({ line, column, message }: InvalidRow): InvalidRow {
    const cause = message.slice(message.indexOf(": ") + 2);
    return textError("InvalidRow", this.#lines + line - (this.#last ? 1 : 0), column, cause);
  }
}

export function blocksOf<E, R>(
  text: Stream.Stream<string | Uint8Array, E, R>,
  reader: Reader,
): Stream.Stream<Block, E | Fault, R> {
  return Stream.concat(text, Stream.succeed(undefined)).pipe(
    Stream.mapEffect((piece) => reader.take(piece)),
    Stream.filterMap((block) => block),
  );
}
