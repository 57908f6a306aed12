/**
 * Downloading the Central Council's library, and the cache in which it is kept. This is the only
 * part of the package that touches the network or files.
 *
 * @module
 */

import type { Failure, InvalidArgument } from "@handstroke/row";
import { invalidArgument, isIndex } from "@handstroke/row/internal";
import * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import * as Schedule from "effect/Schedule";
import type { InvalidLibrary } from "./errors.ts";
import { cachePath, readCache, replaceCache } from "./internal/cache_file.ts";
import { invalidLibrary } from "./internal/codec.ts";
import { downloadFailed, fetchBytes } from "./internal/fetch_bytes.ts";
import * as Library from "./library.ts";
import { type LibraryFile, readLibrary, type ReadLibraryError } from "./read.ts";

/** Where the Central Council publishes its library. */
export const LIBRARY_URL = "https://methods.cccbr.org.uk/xml/CCCBR_methods.xml.zip";

/** The last attempt at a download failed. */
export interface DownloadFailed extends Failure<"DownloadFailed"> {
  /** The address. */
  readonly url: string;
  /** Whether the connection failed, the time ran out, or the server refused. */
  readonly reason: "network" | "timeout" | "status";
  /** The HTTP status with which the server refused. */
  readonly status: number | undefined;
}

/** The cache could not be read or written. */
export interface CacheFailed extends Failure<"CacheFailed"> {
  /** Its file, unless there is nowhere for one. */
  readonly path: string | undefined;
}

/** How far a download has come. */
export interface DownloadProgress {
  /** Which attempt this is, counted from 1. */
  readonly attempt: number;
  /** The bytes so far. */
  readonly received: number;
  /** The bytes in all, if the server has said. */
  readonly total: number | undefined;
}

/** Where the cache is. */
export interface CacheOptions {
  /** Its folder. By default, that of `HANDSTROKE_CACHE`, or else one in the user's cache folder. */
  readonly folder?: string;
}

/** How to download. */
export interface DownloadOptions extends CacheOptions {
  /** The address of a library file. By default, `LIBRARY_URL`. */
  readonly url?: string;
  /** How long each attempt may take. By default, a minute. */
  readonly timeout?: Duration.DurationInput;
  /** How many more attempts follow a failure that may pass. By default, 2. */
  readonly retries?: number;
  /** Called as the bytes arrive. */
  readonly onProgress?: (progress: DownloadProgress) => void;
}

/** A library that has been downloaded and kept. */
export interface Download extends LibraryFile {
  /** The cache file. */
  readonly path: string;
}

/** The ways in which a download can fail. After each, the cache is as it was. */
export type DownloadError = DownloadFailed | CacheFailed | ReadLibraryError | InvalidArgument;

function mayPass(error: DownloadError): boolean {
  if (error._tag !== "DownloadFailed") return false;
  return error.status === undefined || error.status >= 500 || [408, 429].includes(error.status);
}

function fetchWithRetries(options: DownloadOptions): Effect.Effect<Uint8Array, DownloadError> {
  const { url = LIBRARY_URL, timeout = "1 minute", retries = 2, onProgress } = options;
  const duration = Option.getOrElse(Duration.decodeUnknown(timeout), () => Duration.zero);
  if (!URL.canParse(url) || !/^https?:/i.test(url)) {
    return Either.left(invalidArgument("url", url, "an http or https address"));
  }
  if (Duration.isZero(duration)) {
    return Either.left(invalidArgument("timeout", timeout, "some time"));
  }
  if (!isIndex(retries, Infinity)) {
    return Either.left(invalidArgument("retries", retries, "a whole number from 0"));
  }
  let attempts = 0;
  const pauses = Schedule.union(Schedule.exponential("500 millis"), Schedule.spaced("10 seconds"));
  return Effect.suspend(() => {
    const attempt = ++attempts;
    return fetchBytes(url, (progress) => onProgress?.({ attempt, ...progress }));
  }).pipe(
    Effect.timeoutFail({
      duration,
      onTimeout: () =>
        downloadFailed(url, "timeout", `it took more than ${Duration.format(duration)}`),
    }),
    Effect.retry({ times: retries, while: mayPass, schedule: pauses }),
  );
}

/**
 * Downloads a library and, only if it is whole and has methods, makes it the cache.
 *
 * ```ts
 * import { Library } from "@handstroke/method";
 * import { downloadLibrary } from "@handstroke/method/download";
 * import * as Effect from "effect/Effect";
 * import assert from "node:assert/strict";
 *
 * const server = Deno.serve(
 *   { hostname: "127.0.0.1", port: 0, onListen() {} },
 *   () => new Response("*** S6\nBourne e &-3-4-2-3-34-3\nZzz 2z +1"),
 * );
 * const folder = await Deno.makeTempDir();
 * const url = `http://127.0.0.1:${server.addr.port}/`;
 * const { library } = await Effect.runPromise(downloadLibrary({ url, folder }));
 * assert.deepEqual(Library.titles(library), ["Bourne Surprise Minor"]);
 * await Promise.all([server.shutdown(), Deno.remove(folder, { recursive: true })]);
 * ```
 */
export function downloadLibrary(
  options: DownloadOptions = {},
): Effect.Effect<Download, DownloadError> {
  return Effect.gen(function* () {
    const path = yield* cachePath(options.folder);
    const file = yield* readLibrary(yield* fetchWithRetries(options));
    if (!file.isComplete) return yield* Effect.fail(invalidLibrary("The download is cut short"));
    if (Library.size(file.library) <= file.problemCount) {
      const first = file.problems.length > 0 ? `. ${file.problems[0].message}` : "";
      return yield* Effect.fail(
        invalidLibrary(`The download has too few methods that can be read${first}`),
      );
    }
    yield* replaceCache(path, Library.toBytes(file.library));
    return { ...file, path };
  });
}

/**
 * The library that was last downloaded, if one was.
 *
 * ```ts
 * import { cachedLibrary } from "@handstroke/method/download";
 * import * as Effect from "effect/Effect";
 * import * as Option from "effect/Option";
 * import assert from "node:assert/strict";
 *
 * const cached = await Effect.runPromise(cachedLibrary({ folder: "no-such-folder" }));
 * assert.ok(Option.isNone(cached));
 * ```
 */
export function cachedLibrary(
  options: CacheOptions = {},
): Effect.Effect<Option.Option<Library.Library>, CacheFailed | InvalidLibrary> {
  return Effect.gen(function* () {
    const bytes = yield* readCache(yield* cachePath(options.folder));
    return bytes === undefined ? Option.none() : Option.some(yield* Library.fromBytes(bytes));
  });
}
