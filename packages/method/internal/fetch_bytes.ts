/** One attempt at a download. */

import type { LimitExceeded } from "@handstroke/row";
import { limitExceeded, makeError, MAX_BYTES } from "@handstroke/row/internal";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import type { DownloadFailed } from "../errors.ts";
import type { DownloadProgress } from "../progress.ts";

/** Makes a `DownloadFailed`. */
export function downloadFailed(
  url: string,
  reason: DownloadFailed["reason"],
  cause: string,
  status?: number,
): DownloadFailed {
  return makeError({
    _tag: "DownloadFailed",
    url,
    reason,
    status,
    message: `Could not download ${url}: ${cause}`,
  });
}

/** Runtimes put the useful part of a network error in its innermost cause. */
function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause ? causeOf(error.cause) : "") || error.message;
}

function joined(chunks: ReadonlyArray<Uint8Array>, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** The body at an address. The connection is closed however this ends. */
export function fetchBytes(
  url: string,
  report: (progress: Omit<DownloadProgress, "attempt">) => void,
): Effect.Effect<Uint8Array, DownloadFailed | LimitExceeded> {
  const network = <A>(act: () => Promise<A>) =>
    Effect.tryPromise({
      try: act,
      catch: (error) => downloadFailed(url, "network", causeOf(error)),
    });
  const read = (signal: AbortSignal) =>
    Effect.gen(function* () {
      const { ok, status, headers, body } = yield* network(() => fetch(url, { signal }));
      if (!ok) {
        return yield* Either.left(
          downloadFailed(url, "status", `the server answered ${status}`, status),
        );
      }
      // The length of an encoded body is not the length of what is read.
      const total = !headers.has("content-encoding") && Number(headers.get("content-length")) ||
        undefined;
      const reader = body?.getReader();
      const chunks: Array<Uint8Array> = [];
      for (let received = 0; Math.max(received, total ?? 0) <= MAX_BYTES;) {
        report({ received, total });
        const chunk = reader && (yield* network(() => reader.read())).value;
        if (chunk === undefined) return joined(chunks, received);
        chunks.push(chunk);
        received += chunk.length;
      }
      return yield* Either.left(limitExceeded("bytes"));
    });
  return Effect.acquireUseRelease(
    Effect.sync(() => new AbortController()),
    (controller) => read(controller.signal),
    (controller) => Effect.sync(() => controller.abort()),
  );
}
