/** Downloading the library into the cache. */

import { type Download, downloadLibrary, type DownloadOptions } from "@handstroke/method/download";
import { cacheFolder } from "@handstroke/method/cache";
import * as Effect from "effect/Effect";
import { orRefuse } from "../command.ts";
import type { Io } from "./io.ts";
import { noteProblems } from "./library_files.ts";
import { grouped } from "./text.ts";

/** Downloads, shows how far it has come, and notes what was left out. */
export async function download(io: Io, options: DownloadOptions): Promise<Download> {
  const kilobytes = (bytes: number) => grouped(Math.round(bytes / 1024));
  const result = await Effect.runPromise(Effect.either(downloadLibrary({
    ...options,
    folder: cacheFolder(io.host.env),
    onProgress({ attempt, received, total }) {
      const again = attempt > 1 ? ` (attempt ${attempt})` : "";
      const whole = total ? ` of ${kilobytes(total)}` : "";
      io.progress(`Downloading${again}: ${kilobytes(received)}${whole} KB`);
    },
  })));
  const downloaded = orRefuse(result);
  noteProblems(io, "The download", downloaded);
  const { jumpFailure } = downloaded;
  if (jumpFailure) io.note(`warning: The jump methods were not downloaded: ${jumpFailure.message}`);
  return downloaded;
}
