/**
 * Methods, their classes and falseness, and libraries of them. The readers of library files are in
 * `@handstroke/method/read` and the download in `@handstroke/method/download`, so that this module
 * loads quickly.
 *
 * ```ts
 * import { Library, Method } from "@handstroke/method";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const method = Either.getOrThrow(Library.find(Library.standard(), "Cambridge S Minor"));
 * assert.equal(Method.notation(method), "-36-14-12-36-14-56,12");
 * ```
 *
 * @module
 */

import type { Stage } from "@handstroke/row";
import type * as library from "./library.ts";
import type * as method from "./method.ts";

/** A collection of methods. */
export type Library = library.Library;
export * as Library from "./library.ts";

/** A named lead of changes on `S` bells. */
export type Method<S extends Stage = Stage> = method.Method<S>;
export * as Method from "./method.ts";

export { CLASSES as METHOD_CLASSES } from "./internal/classify.ts";
export type { Classification, MethodClass, Symmetry } from "./classification.ts";
export type { AmbiguousMethod, InvalidLibrary, InvalidRecord, UnknownMethod } from "./errors.ts";

/**
 * Not for use. JSR drops a type that shares its name with a namespace, unless an export uses it.
 *
 * @ignore
 */
export type _Kept = Library | Method;
