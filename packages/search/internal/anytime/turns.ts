/** Working on the calling thread, and leaving its event loop free. */

import * as Effect from "effect/Effect";

/** How long to work between pauses. */
export const TURN_MILLIS = 20;

/** Lets timers, signals and messages in. A test clock would hold up `Effect.sleep` for ever. */
export const pause: Effect.Effect<unknown> = Effect.promise(() =>
  new Promise((resolve) => setTimeout(resolve))
);
