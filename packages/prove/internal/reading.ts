/** What the reader of each form gives back. */

import type { Proof } from "@handstroke/block";
import type { Finding, Notice } from "../finding.ts";

/** A touch that has been proved. */
export interface Proved extends Pick<Finding, "block" | "firstStroke" | "source"> {
  readonly proof: Proof & { readonly isFinished?: boolean };
}

export interface Reading {
  readonly touches: ReadonlyArray<Proved>;
  readonly notices: ReadonlyArray<Notice>;
  readonly warnings?: ReadonlyArray<string>;
  readonly output?: string;
}
