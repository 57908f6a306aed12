/** How long a touch may be. */

import type { LimitExceeded } from "@handstroke/row";
import { grouped, limitExceeded, makeError, MAX_ROWS } from "@handstroke/row/internal";
import { fail } from "./fault.ts";

/** The most leads or sixes. It bounds the memory that a touch's courses and summary take. */
export const MAX_LEADS = 2_000_000;

/** The most characters in a calling, and in the notation of the calls. */
export const MAX_TEXT = 2 ** 21;

/** The most changes in a lead of each method, taken together. */
export const MAX_LEAD_CHANGES = 1_000_000;

/** The most changes that a touch may have, given the caller's own limit. */
export function mostChanges(maxLength: number | undefined): number {
  return maxLength !== undefined && maxLength < MAX_ROWS ? maxLength : MAX_ROWS;
}

function tooLong(limit: LimitExceeded["limit"], maximum: number, unit: string): LimitExceeded {
  const message = `The touch is too long: the limit is ${grouped(maximum)} ${unit}`;
  return makeError({ _tag: "LimitExceeded", limit, maximum, message });
}

/** Gives up on a touch that has, or will have, too many changes or leads. */
export function checkSize(changes: number, most: number, leads = 0): void {
  if (changes > most) {
    fail(most === MAX_ROWS ? limitExceeded("rows") : tooLong("rows", most, "changes"));
  }
  if (leads > MAX_LEADS) fail(tooLong("steps", MAX_LEADS, "leads"));
}
