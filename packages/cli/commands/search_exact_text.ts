/** What an exact search prints. */

import type { Found } from "@handstroke/search";
import type { Progress } from "@handstroke/search/exact";
import { formatTable } from "@handstroke/touch/table";
import { counted, grouped } from "../io/text.ts";

/** What is reported when a search ends. */
export type Outcome = Pick<Progress, "isComplete" | "count" | "countUpToRotation" | "compositions">;

// deno-fmt-ignore
const UNITS = [["year", 31_557_600], ["day", 86_400], ["hour", 3600], ["minute", 60]] as const;

function duration(seconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => seconds >= 2 * size) ?? ["second", 1];
  const count = Math.ceil(seconds / size);
  return count > 1e6 ? "over a million years" : `about ${counted(count, unit)}`;
}

function totals({ count, countUpToRotation }: Outcome): string {
  const classes = countUpToRotation === undefined
    ? ""
    : `, ${grouped(countUpToRotation)} up to rotation`;
  return counted(count, "composition") + classes;
}

function shareDone({ share, secondsLeft }: Progress): string {
  if (secondsLeft === undefined) return "";
  return `${(Math.floor(share * 1000) / 10).toFixed(1)}% done, ${duration(secondsLeft)} left. `;
}

export function progressLine(progress: Progress, isBest: boolean): string {
  const best = progress.compositions[0]?.score ?? "none yet";
  return shareDone(progress) + (isBest ? `Best score: ${best}` : `Found ${totals(progress)}`);
}

/** The count, in words that never pass off part of a search as the whole. */
export function countText(progress: Outcome): string {
  if (!progress.isComplete) return `Stopped before the end, with ${totals(progress)} so far`;
  return progress.count === 0 ? "None: the search is complete" : totals(progress);
}

export function foundJson({ score, length, touch }: Found): unknown {
  return { score, length, composition: touch.toJSON() };
}

/** A composition on one line: its length, its score and its `leads`. */
export function foundLine({ score, length, composition: { leads, parts } }: Found): string {
  return `${length}\t${score}\t${leads}${parts === undefined ? "" : `\t${parts} parts`}`;
}

export function bestTables(compositions: ReadonlyArray<Found>): string {
  return compositions.map(({ score, touch }) => `Score ${score}\n${formatTable(touch)}`).join(
    "\n\n",
  );
}

export function bestVerdict(
  { isComplete, compositions }: Pick<Progress, "isComplete" | "compositions">,
): string {
  if (!isComplete) {
    return `Stopped before the end, so there may be ${compositions.length > 0 ? "better" : "some"}`;
  }
  return compositions.length === 0 ? "None: the search is complete" : "Proved: none is better";
}
