/** Writing a sequence of changes. */

import { Change } from "@handstroke/row";
import { Fault, readChange } from "./change_text.ts";
import { backwards, rotationsBetween } from "./rotations.ts";

/** A change without the first and last place, where a reader can infer them. */
export function abbreviate(change: Change): string {
  const full = Change.format(change);
  const readsBack = (text: string) => {
    const read = readChange(text, change.stage);
    return text !== "" && !(read instanceof Fault) && Change.Equivalence(read, change);
  };
  return [full.slice(1, -1), full.slice(0, -1), full.slice(1)].find(readsBack) ?? full;
}

/** Changes in a row, with a dot between two unless one is the cross. */
export function join(changes: ReadonlyArray<Change>, write: (change: Change) => string): string {
  const texts = changes.map(write);
  return texts.map((text, at) =>
    at > 0 && text !== "-" && texts[at - 1] !== "-" ? `.${text}` : text
  ).join("");
}

/**
 * The two halves that a comma would separate, if the changes are two palindromes that each turn on
 * a change. A single change goes last if it can, and else first, as the Council writes them.
 */
export function halves(changes: ReadonlyArray<Change>): Array<ReadonlyArray<Change>> | undefined {
  const length = changes.length;
  if (length % 2 === 1 || length <= 2) return undefined;
  const splits = rotationsBetween(backwards(changes), changes).filter((split) => split % 2 === 1);
  if (splits.length === 0) return undefined;
  const split = splits.includes(length - 1) ? length - 1 : splits[0];
  return [changes.slice(0, (split + 1) / 2), changes.slice(split, (length + split + 1) / 2)];
}
