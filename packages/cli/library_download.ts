import { Library } from "@handstroke/method";
import { downloadLibrary } from "@handstroke/method/download";
import * as Effect from "effect/Effect";
import { wholeNumber } from "./arguments.ts";
import { orRefuse } from "./command.ts";
import { noteProblems } from "./library_file.ts";
import { counted, grouped, print, printJson, progress } from "./terminal.ts";

/** Downloads the library into the cache, and says so. */
export async function download(
  options: { url?: string; timeout?: string; retries?: string; json?: boolean },
): Promise<void> {
  const timeout = options.timeout === undefined
    ? undefined
    : 1000 * wholeNumber("timeout", options.timeout);
  const retries = options.retries === undefined
    ? undefined
    : wholeNumber("retries", options.retries, 0);
  const kilobytes = (bytes: number) => grouped(Math.round(bytes / 1024));
  const downloaded = orRefuse(
    await Effect.runPromise(Effect.either(downloadLibrary({
      url: options.url,
      timeout,
      retries,
      onProgress: ({ attempt, received, total }) =>
        progress(
          `Downloading${attempt > 1 ? ` (attempt ${attempt})` : ""}: ${kilobytes(received)}${
            total ? ` of ${kilobytes(total)}` : ""
          } KB`,
        ),
    }))),
  );
  noteProblems("The download", downloaded);
  const { path, problemCount } = downloaded;
  const methods = Library.size(downloaded.library);
  if (options.json) printJson({ methods, problemCount, path });
  else print(`Saved ${counted(methods, "method")} in ${path}`);
}
