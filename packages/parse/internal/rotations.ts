/** Comparing sequences of changes as cycles, in linear time. */

import { Change } from "@handstroke/row";

/**
 * Each `k`, in order, for which `a[i]` is `b[(i + k) % length]` throughout. It is Knuth, Morris and
 * Pratt's search for `a` in `b` written twice.
 */
export function rotationsBetween(
  a: ReadonlyArray<Change>,
  b: ReadonlyArray<Change>,
): Array<number> {
  const length = a.length;
  const found: Array<number> = [];
  if (length !== b.length) return found;
  const borders = new Int32Array(length + 1);
  const step = (matched: number, next: Change) => {
    while (matched > 0 && (matched === length || !Change.Equivalence(a[matched], next))) {
      matched = borders[matched];
    }
    return Change.Equivalence(a[matched], next) ? matched + 1 : 0;
  };
  for (let at = 1; at < length; at++) borders[at + 1] = step(borders[at], a[at]);
  for (let at = 0, matched = 0; at < 2 * length - 1; at++) {
    matched = step(matched, b[at % length]);
    if (matched === length) found.push(at + 1 - length);
  }
  return found;
}

/** The changes that undo these: each inverted, in the opposite order. */
export function backwards<C extends Change>(changes: ReadonlyArray<C>): Array<C> {
  return changes.map((change) =>
    Change.kind(change) === "jump" ? Change.inverse(change) as C : change
  ).reverse();
}
