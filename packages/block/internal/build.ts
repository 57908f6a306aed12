/** Making blocks from rows and from changes. */

import { type Change, type IncompatibleStages, type LimitExceeded, Row } from "@handstroke/row";
import type { Stage } from "@handstroke/row";
import { incompatibleStages, limitExceeded, MAX_ROWS, writeRow } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { Block } from "../block.ts";
import type { BuildError } from "../errors.ts";
import { tooFewRows } from "./errors.ts";
import { expand } from "./kernels.ts";
import { makeBlock, tabulate } from "./store.ts";

/** Rows packed as they arrive, before it is known whether there are enough for a block. */
export interface Collected<A, S extends Stage> {
  /** The number of rows. */
  readonly count: number;
  /** The block, if there are at least two rows. */
  readonly block: Block<A, S> | undefined;
  /** The annotation of the last row, if there is one. */
  readonly last: A;
}

/** Packs the row and annotation of each item. It ends even if `items` does not. */
export function collect<T, A, S extends Stage>(
  items: Iterable<T>,
  rowOf: (item: T) => Row<S>,
  annotationOf: (item: T) => A,
  required?: Stage,
): Either.Either<Collected<A, S>, IncompatibleStages | LimitExceeded> {
  const expected = Array.isArray(items) ? items.length : 64;
  if (expected > MAX_ROWS + 1) return Either.left(limitExceeded("rows"));
  let stage = required;
  let bytes = new Uint8Array(0);
  let annotations: Array<A> | undefined;
  let last = undefined as A;
  let count = 0;
  for (const item of items) {
    const row = rowOf(item);
    stage ??= row.stage;
    if (row.stage !== stage) return Either.left(incompatibleStages(stage, row.stage));
    if (count > MAX_ROWS) return Either.left(limitExceeded("rows"));
    if (count * stage === bytes.length && stage > 0) {
      const grown = new Uint8Array(Math.min(Math.max(expected, count * 2), MAX_ROWS + 1) * stage);
      grown.set(bytes);
      bytes = grown;
    }
    writeRow(row, bytes, count * stage);
    if (last !== undefined) annotations ??= tabulate(count - 1, () => undefined as A);
    annotations?.push(last);
    last = annotationOf(item);
    count++;
  }
  if (stage === undefined || count < 2) return Either.right({ count, block: undefined, last });
  if (bytes.length > count * stage) bytes = bytes.slice(0, count * stage);
  const block = makeBlock(stage as S, count - 1, bytes, annotations, last);
  return Either.right({ count, block, last });
}

/** The block of the row and annotation of each item. */
export function blockOfItems<T, A, S extends Stage>(
  items: Iterable<T>,
  rowOf: (item: T) => Row<S>,
  annotationOf: (item: T) => A,
): Either.Either<Block<A, S>, BuildError> {
  return Either.flatMap(
    collect(items, rowOf, annotationOf),
    ({ block, count }) => block ? Either.right(block) : Either.left(tooFewRows(count)),
  );
}

/** The block that some changes produce. */
export function blockOfChanges<S extends Stage>(
  changes: ReadonlyArray<Change<S>>,
  from: Row<S> | undefined,
): Either.Either<Block<undefined, S>, BuildError> {
  if (changes.length === 0) return Either.left(tooFewRows(1));
  if (changes.length > MAX_ROWS) return Either.left(limitExceeded("rows"));
  const start = from ?? Row.rounds(changes[0].stage);
  const bytes = new Uint8Array((changes.length + 1) * start.stage);
  const done = expand(start, changes, bytes);
  return done < changes.length
    ? Either.left(incompatibleStages(start.stage, changes[done].stage))
    : Either.right(makeBlock(start.stage, changes.length, bytes, undefined, undefined));
}
