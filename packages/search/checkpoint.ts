/** A checkpoint as text, and back. */

import { quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Schema from "effect/Schema";
import type { InvalidCheckpoint } from "./errors.ts";
import type { Checkpoint } from "./exact_types.ts";
import { digest } from "./internal/exact/digest.ts";
import { damaged, invalid } from "./internal/exact/resuming.ts";
import { Count, FindSchema, PieceSchema } from "./internal/exact/schemas.ts";

const FORMAT = "handstroke checkpoint";
const VERSION = 1;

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
