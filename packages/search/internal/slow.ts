/** Work that can be paused. It needs no `Effect`, which would be slow to load in a worker. */

/** Long work, which yields wherever it can be paused. */
export type Slow<A> = Generator<void, A>;

/** In a loop of short rounds, whether it is time to yield. */
export function isDue(round: number): boolean {
  return round % 256 === 255;
}

/** Does it all without a pause. */
export function atOnce<A>(work: Slow<A>): A {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
