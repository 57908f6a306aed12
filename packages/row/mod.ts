/**
 * Rows of bells and the changes between them: the values on which the rest of Handstroke stands.
 *
 * ```ts
 * import { Row } from "@handstroke/row";
 * import assert from "node:assert/strict";
 *
 * const queens = Row.queens(8);
 * assert.equal(Row.format(Row.times(queens, queens)), "15263748");
 * ```
 *
 * @module
 */

// Each name is a type and a namespace. `deno doc` shows the namespace only if it comes second.
import type * as bell from "./bell.ts";
import type * as change from "./change.ts";
import type * as parity from "./parity.ts";
import type * as row from "./row.ts";
import type * as rowBuffer from "./row_buffer.ts";
import type * as stage from "./stage.ts";
import type * as stroke from "./stroke.ts";

/** One of the 33 bells. */
export type Bell = bell.Bell;
export * as Bell from "./bell.ts";

/** The step from one row to the next. */
export type Change<S extends stage.Stage = stage.Stage> = change.Change<S>;
export * as Change from "./change.ts";

/** Whether a row is an even or an odd number of swaps from rounds. */
export type Parity = parity.Parity;
export * as Parity from "./parity.ts";

/** An order in which `S` bells each sound once. */
export type Row<S extends stage.Stage = stage.Stage> = row.Row<S>;
export * as Row from "./row.ts";

/** Mutable scratch space for one row. */
export type RowBuffer<S extends stage.Stage = stage.Stage> = rowBuffer.RowBuffer<S>;
export * as RowBuffer from "./row_buffer.ts";

/** A number of bells, from 0 to 33. */
export type Stage = stage.Stage;
export * as Stage from "./stage.ts";

/** Handstroke or backstroke. */
export type Stroke = stroke.Stroke;
export * as Stroke from "./stroke.ts";

export type {
  BellOutOfStage,
  DuplicateBell,
  Failure,
  HandstrokeError,
  IncompatibleStages,
  IndexOutOfRange,
  InvalidArgument,
  InvalidBell,
  InvalidPlaces,
  InvalidStage,
  LimitExceeded,
  MissingBell,
  NoBells,
  TextError,
  TextFailure,
} from "./errors.ts";
export { isFailure } from "./internal/failure.ts";
export type { Value } from "./value.ts";

/**
 * Not for use. JSR drops a type that shares its name with a namespace, unless an export uses it.
 *
 * @ignore
 */
export type _Kept = Bell | Change | Parity | Row | RowBuffer | Stage | Stroke;
