import type { Equal } from "effect/Equal";
import type { Inspectable } from "effect/Inspectable";
import type { Pipeable } from "effect/Pipeable";

/**
 * What every immutable value in Handstroke can do: compare and hash by content, `pipe`, convert
 * to JSON, and print readably.
 */
export interface Value extends Equal, Pipeable, Inspectable {}
