/** A checkpoint, and its text. */

import { makeError, quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Schema from "effect/Schema";
import type { InvalidCheckpoint } from "../../errors.ts";
import { digest } from "./digest.ts";
import type { Ledger } from "./gather.ts";
import type { Piece } from "./job.ts";
import type { Prepared } from "./prepare.ts";
import { Count, FindSchema, PieceSchema } from "./schemas.ts";

const FORMAT = "handstroke checkpoint";
const VERSION = 1;

/** How far an exact search has come, as plain data. It can go on from here. */
export interface Checkpoint extends Ledger {
  /** A digest of the search and its goal. */
  readonly search: string;
  /** A digest of the tree in which the pieces lie. */
  readonly tree: string;
  /** Text that the caller has yet to deliver. It is stored with the rest, and is not read. */
  readonly unlisted: ReadonlyArray<string>;
}

const Contents: Schema.Schema<Checkpoint> = Schema.Struct({
  search: Schema.String,
  tree: Schema.String,
  count: Count,
  countUpToRotation: Count,
  steps: Count,
  best: Schema.Array(FindSchema),
  pieces: Schema.Array(PieceSchema),
  unlisted: Schema.Array(Schema.String),
});

function invalid(reason: InvalidCheckpoint["reason"], message: string) {
  return Either.left(makeError<InvalidCheckpoint>({ _tag: "InvalidCheckpoint", reason, message }));
}

const damaged = () => invalid("damaged", "It is damaged, or is not a checkpoint");

/** A checkpoint as one line of JSON, with a version and a checksum. */
export function formatCheckpoint(checkpoint: Checkpoint): string {
  const { search, tree, count, countUpToRotation, steps, best, pieces, unlisted } = checkpoint;
  const state = { search, tree, count, countUpToRotation, steps, best, pieces, unlisted };
  const checksum = digest(JSON.stringify(state));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum, state })}\n`;
}

/** Reads what `formatCheckpoint` wrote, and refuses it if any of its data has changed. */
export function parseCheckpoint(text: string): Either.Either<Checkpoint, InvalidCheckpoint> {
  const data = Either.getOrUndefined(Either.try(() => JSON.parse(text.trim())));
  const { format, version, checksum, state } = Object(data) as Record<string, unknown>;
  if (format !== FORMAT || typeof version !== "number") return damaged();
  if (version !== VERSION) {
    return invalid("version", `This release reads version ${VERSION}, not ${quote(version)}`);
  }
  return Either.orElse(
    Either.filterOrLeft(
      Schema.decodeUnknownEither(Contents)(state),
      (state) => checksum === digest(JSON.stringify(state)),
      damaged,
    ),
    damaged,
  );
}

/** The checkpoint from which a piece is all that there is to do. */
export function checkpointAt({ search, tree }: Prepared, piece: Piece): Checkpoint {
  const nothing = { count: 0, countUpToRotation: 0, steps: 0, best: [], unlisted: [] };
  return { search, tree, ...nothing, pieces: [piece] };
}

/** The checkpoint, if it is of this search. */
export function fitting(
  checkpoint: Checkpoint,
  { search, tree, holds }: Prepared,
): Either.Either<Checkpoint, InvalidCheckpoint> {
  if (checkpoint.search !== search) {
    return invalid(
      "search",
      "It is the checkpoint of another search, or of this with another goal",
    );
  }
  if (checkpoint.tree !== tree) {
    return invalid("version", "It is from a release that divides this search in another way");
  }
  return checkpoint.best.every(holds) ? Either.right(checkpoint) : damaged();
}
