/** Appendix C of the Framework. */

import { Change, Row, type Stage } from "@handstroke/row";
import { readRow } from "@handstroke/row/internal";

const knownLeadHeads: Array<Array<Row> | undefined> = [];

/** The lead heads of Plain Bob from rounds, rung by the bells above the first `hunts`. */
export function plainBobLeadHeads(stage: Stage, hunts: 1 | 2 = 1): ReadonlyArray<Row> {
  const known = knownLeadHeads[2 * stage + hunts];
  if (known) return known;
  const bells = Array.from({ length: stage }, (_, bell) => bell);
  const working = bells.slice(hunts);
  const coursing = [
    ...working.filter((_, at) => at % 2 === 0).reverse(),
    ...working.filter((_, at) => at % 2 === 1),
  ];
  coursing.forEach((bell, at) => bells[bell] = coursing[(at + 1) % coursing.length]);
  return knownLeadHeads[2 * stage + hunts] = Row.closureFromRounds(readRow(bells, 0, stage));
}

/** The code for the `count`th lead head in one direction: the last letter goes on with numbers. */
function nth(letters: string, count: number): string {
  const extra = count - letters.length;
  return extra > 0 ? `${letters.at(-1)}${extra}` : letters[count - 1];
}

/** The code for a lead head and the changes beside it, whatever the paths of the hunt bells. */
export function codeFor(changes: ReadonlyArray<Change>, head: Row): string | undefined {
  const { stage } = head;
  const hunts = Row.bells(head)[1] === 1 ? 2 : 1;
  const working = stage - hunts;
  if (working < 2) return undefined;
  const leads = plainBobLeadHeads(stage, hunts).findIndex((row) => Row.Equivalence(row, head));
  if (leads <= 0) return undefined;

  const change = hunts === 1 ? changes[changes.length - 1] : changes[0];
  const isMade = (places: Array<number>) =>
    Change.kind(change) !== "jump" && Change.places(change).join() === places.join();
  const isOdd = working % 2 === 1;
  const [near, far] = hunts === 1 ? [[0, 1], [0]] : [[2], []];
  const isNear = isMade(isOdd ? near : [...near, stage - 1]);
  if (!isNear && !isMade(isOdd ? [...far, stage - 1] : far)) return undefined;

  const [up, down] = isOdd
    ? isNear ? ["abc", "fed"] : ["ghj", "mlk"]
    : isNear
    ? ["p", "q"]
    : ["r", "s"];
  // Grandsire's lead heads come in the opposite order to Plain Bob's.
  if (leads <= working / 2) return nth(hunts === 1 ? up : down, leads);
  return nth(hunts === 1 ? down : up, working - leads);
}
