/** The verdict in words, for every form of input and for a stream. */

import type { Verdict } from "@handstroke/block";
import { Stage } from "@handstroke/row";

type Judged = Verdict & { readonly isFinished?: boolean };

/** Whether a band can ring it. */
export function isSuccess({ isTrue, isRoundBlock, isFinished = isRoundBlock }: Judged): boolean {
  return isTrue && isFinished;
}

export function changesIn({ length }: Verdict): string {
  return `${length} ${length === 1 ? "change" : "changes"}`;
}

/** `failure` is a reason that the truth does not show. */
export function outcomeOf(verdict: Judged, failure?: string): string {
  if (failure !== undefined) return `fails, because ${failure}`;
  const { isTrue, isRoundBlock, isFinished = isRoundBlock } = verdict;
  const goal = isFinished === isRoundBlock ? "round" : "to its end row";
  // A touch that is true so far must not read as one that is fit to ring.
  return isFinished
    ? `${isTrue ? "true" : "false"}, and comes ${goal}`
    : `does not come ${goal}, ${isTrue ? "but is true so far" : "and is false"}`;
}

export function verdictLine(verdict: Judged, failure?: string): string {
  const bells = `${verdict.stage} bells (${Stage.name(verdict.stage)})`;
  return `${changesIn(verdict)} on ${bells}: ${outcomeOf(verdict, failure)}`;
}
