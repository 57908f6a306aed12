/**
 * Siril and MicroSiril, the languages in which composers write out a touch to prove it.
 *
 * ```ts
 * import { Siril } from "@handstroke/siril";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const { touches } = Siril.parse("6 bells; lead = &x1x1x1; prove 3(4(lead, +2), lead, +4)").pipe(
 *   Either.flatMap(Siril.run),
 *   Either.getOrThrow,
 * );
 * assert.deepEqual([touches[0].outcome, touches[0].length], ["true", 180]);
 * ```
 *
 * @module
 */

export * as Siril from "./siril.ts";

export type {
  ImportFailed,
  InvalidSiril,
  SirilLimitExceeded,
  StageNotSet,
  UnsupportedSiril,
} from "./errors.ts";
