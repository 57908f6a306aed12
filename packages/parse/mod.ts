/**
 * Text and bytes to values: blocks, row files and place notation. Schemas are in
 * `@handstroke/parse/schema`, so that this module loads quickly.
 *
 * ```ts
 * import { Block } from "@handstroke/block";
 * import { parseNotation } from "@handstroke/parse";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const proof = parseNotation("-14-14,12", 4).pipe(
 *   Either.flatMap(Block.fromChanges),
 *   Either.flatMap(Block.repeat(3)),
 *   Either.map(Block.prove),
 *   Either.getOrThrow,
 * );
 * assert.ok(proof.isTrue && proof.extents === 1);
 * ```
 *
 * @module
 */

export type { InvalidNotation, InvalidRow, NotText } from "./errors.ts";
export {
  formatNotation,
  type NotationError,
  type NotationForm,
  parseNotation,
  tryFormatNotation,
} from "./notation.ts";
export { parseBlock } from "./parse_block.ts";
export {
  type Notice,
  readRows,
  type ReadRowsError,
  readRowsOn,
  type RowFile,
} from "./read_rows.ts";
export { type DecodedText, decodeText, type Encoding } from "./text.ts";
