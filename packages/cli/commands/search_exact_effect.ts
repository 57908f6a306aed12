import * as Cause from "effect/Cause";
import * as Effect from "effect/Effect";
import * as Exit from "effect/Exit";
import type { Refusal } from "../command.ts";
import type { Io } from "../io/io.ts";

/** Runs long work until it ends, Ctrl-C is pressed or its seconds are up. Its failure is a refusal. */
export async function runUntilStopped(
  io: Io,
  work: Effect.Effect<unknown, Refusal>,
  seconds?: number,
): Promise<void> {
  const stop = new AbortController();
  const forget = io.host.onInterrupt(() => stop.abort());
  const limited = seconds === undefined ? work : Effect.timeoutOption(work, seconds * 1000);
  const exit = await Effect.runPromiseExit(limited, stop).finally(forget);
  if (Exit.isFailure(exit) && !Cause.isInterruptedOnly(exit.cause)) throw Cause.squash(exit.cause);
}
