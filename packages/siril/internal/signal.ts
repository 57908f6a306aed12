/** How an expression ends: by itself, at a `break`, or at `$$`. */
export const Signal = { Done: 0, Break: 1, Stop: 2 } as const;

export type Signal = typeof Signal[keyof typeof Signal];

/** Thrown to carry a signal out of an expression whose value was wanted. */
export class Interruption {
  constructor(readonly signal: Signal) {}
}
