/** What the reader of each form gives back. */

import type { Finding, Notice } from "../finding.ts";

/** A touch that has been proved. */
export type Proved = Omit<Finding, "isSuccess" | "music">;

export interface Reading {
  readonly touches: ReadonlyArray<Proved>;
  readonly notices: ReadonlyArray<Notice>;
  readonly warnings?: ReadonlyArray<string>;
  readonly output?: string;
}
