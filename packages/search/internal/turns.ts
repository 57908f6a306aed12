/** Working on the calling thread, and leaving its event loop free. */

import * as Effect from "effect/Effect";
import type { Slow } from "./slow.ts";

/** How long to work between pauses. */
export const TURN_MILLIS = 20;

/** Lets timers, signals and messages in. A test clock would hold up `Effect.sleep` for ever. */
export const pause: Effect.Effect<unknown> = Effect.promise(() =>
  new Promise((resolve) => setTimeout(resolve))
);

/** Does it in turns, between which it can be interrupted. */
export function inTurns<A>(begin: () => Slow<A>): Effect.Effect<A> {
  return Effect.gen(function* () {
    for (const work = begin();; yield* pause) {
      for (const end = performance.now() + TURN_MILLIS; performance.now() < end;) {
        const { done, value } = work.next();
        if (done) return value;
      }
    }
  });
}
