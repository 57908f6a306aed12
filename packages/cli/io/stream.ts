/** Proving a file of any size as it is read. */

import { proveRowStream, type StreamOptions, streamReportToText } from "@handstroke/prove/stream";
import * as Cause from "effect/Cause";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import * as Exit from "effect/Exit";
import * as Stream from "effect/Stream";
import { Refusal, type Status } from "../command.ts";
import { adviceOn } from "../options/touch.ts";
import { nameOf } from "./files.ts";
import type { Io } from "./io.ts";
import { counted } from "./text.ts";

/** Proves a file of bare rows, and prints the verdict. */
export async function proveAsStream(
  io: Io,
  path: string,
  options: StreamOptions & { readonly json: boolean | undefined },
): Promise<Status> {
  const proving = proveRowStream(Stream.fromIteratorSucceed(io.readPieces(path), 1), {
    ...options,
    onProgress: ({ count }) => io.progress(`Proved ${counted(count, "row")}`),
  });
  const exit = await Effect.runPromiseExit(Effect.either(proving));
  // A refusal from the file comes out as a defect.
  if (Exit.isFailure(exit)) throw Cause.squash(exit.cause);
  if (Either.isLeft(exit.value)) {
    const error = exit.value.left;
    throw new Refusal(`${nameOf(path)}: ${error.message}${adviceOn(io, error)}`);
  }
  const report = exit.value.right;
  for (const { message } of report.notices) io.note(`note: ${nameOf(path)}: ${message}`);
  if (options.json) io.printJson(report);
  else io.print(streamReportToText(report));
  return report.isSuccess ? 0 : 1;
}
