/** CompLib's rows: an object whose `rows` is a list of `[row, "spoken calls", "flags"]`. */

import { Block } from "@handstroke/block";
import { decodeText } from "@handstroke/parse";
import { Row } from "@handstroke/row";
import { limitExceeded, makeError, quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { InvalidRowList, ProveError } from "../errors.ts";
import type { ProveOptions } from "../options.ts";
import { checkLength } from "./limit.ts";
import type { Reading } from "./reading.ts";

// Parsed, JSON takes many times its size in objects.
const MAX_SIZE = 2 ** 23;

function invalid(cause: string, index?: number): InvalidRowList {
  const message = index === undefined ? cause : `Entry ${index + 1} of the rows: ${cause}`;
  return makeError<InvalidRowList>({ _tag: "InvalidRowList", index, message });
}

function entriesOf(text: string): Either.Either<ReadonlyArray<unknown>, InvalidRowList> {
  return Either.try({
    try: (): unknown => JSON.parse(text)?.rows,
    catch: (error) => invalid(`This is not JSON: ${(error as Error).message}`),
  }).pipe(Either.filterOrLeft(Array.isArray, () => invalid('The JSON has no list of "rows"')));
}

function rowsOf(
  entries: ReadonlyArray<unknown>,
  { bells }: ProveOptions,
): Either.Either<Array<Row>, InvalidRowList> {
  const rows: Array<Row> = [];
  for (const [index, entry] of entries.entries()) {
    const text: unknown = Array.isArray(entry) ? entry[0] : entry;
    if (typeof text !== "string") return Either.left(invalid("It has no row in quotes", index));
    const row = Row.parse(text);
    if (Either.isLeft(row)) return Either.left(invalid(row.left.message, index));
    const stage = bells ?? (rows[0] ?? row.right).stage;
    if (row.right.stage !== stage || text.length !== stage) {
      return Either.left(invalid(`${quote(text)} is not a row of ${stage} bells`, index));
    }
    rows.push(row.right);
  }
  return Either.right(rows);
}

export function readCompLib(
  input: string | Uint8Array,
  options: ProveOptions,
): Either.Either<Reading, ProveError> {
  if (input.length > MAX_SIZE) return Either.left(limitExceeded("bytes", MAX_SIZE));
  return Either.gen(function* () {
    const { text } = yield* decodeText(input);
    const rows = yield* rowsOf(yield* entriesOf(text), options);
    // The list opens at handstroke, and repeats the start row until the band goes.
    let offset = 0;
    while (offset + 1 < rows.length && Row.Equivalence(rows[offset + 1], rows[0])) offset++;
    const block = yield* Block.fromRows(rows.slice(offset));
    yield* checkLength(block.length, options.maxLength);
    const firstStroke = offset > 0 && offset % 2 === 0 ? "handstroke" : "backstroke";
    const source = { _tag: "List", offset } as const;
    return { touches: [{ block, proof: Block.prove(block), firstStroke, source }], notices: [] };
  });
}
