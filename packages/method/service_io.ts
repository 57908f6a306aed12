/**
 * Layers of the `MethodLibrary` service that read the cache and files. They are not for browsers.
 *
 * @module
 */

import { makeError } from "@handstroke/row/internal";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import * as Option from "effect/Option";
import { readFile } from "node:fs/promises";
import { cachedLibrary, type CacheOptions } from "./download.ts";
import type { CacheFailed, InvalidLibrary } from "./errors.ts";
import { invalidLibrary } from "./internal/codec.ts";
import * as Library from "./library.ts";
import { readLibrary, type ReadLibraryError } from "./read.ts";
import { MethodLibrary } from "./service.ts";

/**
 * The library that was last downloaded, if one was, over the built-in methods.
 *
 * ```ts
 * import { findMethod } from "@handstroke/method/service";
 * import { CachedLibrary } from "@handstroke/method/service-io";
 * import * as Effect from "effect/Effect";
 * import assert from "node:assert/strict";
 *
 * const found = Effect.provide(findMethod("Erin Triples"), CachedLibrary({ folder: "no-such-folder" }));
 * assert.equal((await Effect.runPromise(found)).stage, 7);
 * ```
 */
export function CachedLibrary(
  options: CacheOptions = {},
): Layer.Layer<MethodLibrary, CacheFailed | InvalidLibrary> {
  const layered = (cache: Option.Option<Library.Library>): Library.Library =>
    Library.layered({ cache: Option.getOrUndefined(cache) });
  return Layer.effect(MethodLibrary, Effect.map(cachedLibrary(options), layered));
}

function libraryIn(path: string): Effect.Effect<Library.Library, ReadLibraryError> {
  return Effect.tryPromise({
    try: () => readFile(path),
    catch: (error) => invalidLibrary(`It cannot be read: ${(error as Error).message}`),
  }).pipe(
    Effect.flatMap((bytes) => readLibrary(bytes, { fileName: path })),
    Effect.mapError((error) =>
      makeError<ReadLibraryError>({ ...error, message: `${path}: ${error.message}` })
    ),
    Effect.tap(({ problems }) =>
      Effect.forEach(problems, ({ message }) => Effect.logWarning(`${path}: ${message}`))
    ),
    Effect.map(({ library }) => library),
  );
}

/**
 * The methods of some library files, the first uppermost, over those of the layer that this one is
 * provided with. Each record that is left out is logged as a warning.
 */
export function FileLibrary(
  paths: ReadonlyArray<string>,
): Layer.Layer<MethodLibrary, ReadLibraryError, MethodLibrary> {
  return Layer.effect(
    MethodLibrary,
    Effect.zipWith(
      Effect.forEach(paths, libraryIn),
      MethodLibrary,
      (files, under) => files.reduceRight((lower, upper) => Library.over(upper, lower), under),
    ),
  );
}
