/** `handstroke search worker`, and the loading of the queue's optional dependencies. */

import type * as Queue from "@handstroke/queue";
import * as Effect from "effect/Effect";
import { Refusal, type Status } from "../command.ts";
import type { Io } from "../io/io.ts";
import { allowOnly, optionalNumber } from "../options/values.ts";
import { runUntilStopped } from "./search_exact_effect.ts";
import type { ExactArguments } from "./search_exact_options.ts";

export async function loadQueue(): Promise<typeof Queue> {
  try {
    return await import("@handstroke/queue");
  } catch (error) {
    if (!/\b(bullmq|ioredis)\b/.test(String(error))) throw error;
    throw new Refusal('--queue needs two more packages: run "npm install bullmq ioredis"');
  }
}

export async function runWorker(options: ExactArguments, io: Io): Promise<Status> {
  allowOnly(options, ["queue", "threads"], "a worker");
  if (options.queue === undefined) throw new Refusal("A worker needs --queue redis://HOST");
  const working = (await loadQueue()).work({
    url: options.queue,
    threads: optionalNumber(options, "threads"),
    onReady: () => io.note("Waiting for pieces of searches. Ctrl-C stops"),
    onRefusal: (reason) => io.note(`Refused a job: ${reason}`),
  });
  await runUntilStopped(io, Effect.mapError(working, ({ message }) => new Refusal(message)));
  return 0;
}
