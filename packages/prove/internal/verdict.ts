/** The verdict in words, for every form of input and for a stream. */

import type { Verdict } from "@handstroke/block";
import { Stage } from "@handstroke/row";

/** Whether a band can ring it. */
export function isSuccess({ isTrue, isRoundBlock }: Verdict): boolean {
  return isTrue && isRoundBlock;
}

export function changesIn({ length }: Verdict): string {
  return `${length} ${length === 1 ? "change" : "changes"}`;
}

/** `failure` is a reason that the truth does not show. */
export function outcomeOf({ isTrue, isRoundBlock }: Verdict, failure?: string): string {
  if (failure !== undefined) return `fails, because ${failure}`;
  // A touch that is true so far must not read as one that is fit to ring.
  return isRoundBlock
    ? `${isTrue ? "true" : "false"}, and comes round`
    : `does not come round, ${isTrue ? "but is true so far" : "and is false"}`;
}

export function verdictLine(verdict: Verdict, failure?: string): string {
  const bells = `${verdict.stage} bells (${Stage.name(verdict.stage)})`;
  return `${changesIn(verdict)} on ${bells}: ${outcomeOf(verdict, failure)}`;
}
