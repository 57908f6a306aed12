import type { Verdict } from "@handstroke/block";
import type { Notice } from "./finding.ts";

/** A report as plain data. Each form of input adds fields, which the manual lists. */
export interface Json extends Verdict {
  /** Whether a band can ring it. */
  readonly isSuccess: boolean;
  /** The rows that are rung too often. */
  readonly repeats: ReadonlyArray<{ readonly row: string; readonly [field: string]: unknown }>;
  /** Whether there are more repeats, or more places of one, than are listed. */
  readonly areRepeatsCut: boolean;
  /** What was passed over, assumed, or read in one of two ways. */
  readonly notices: ReadonlyArray<Notice>;
  /** The fields of one form of input. */
  readonly [field: string]: unknown;
}
