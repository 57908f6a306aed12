/** Sections 4.C to 4.E of the Framework. */

import { codeFor } from "@handstroke/parse/internal";
import { Block } from "@handstroke/block";
import { storeOf } from "@handstroke/block/internal";
import { Change, Row } from "@handstroke/row";
import { indexAt, rowOf } from "@handstroke/row/internal";
import type { Classification, MethodClass } from "../classification.ts";

/** The kinds of hunt path, in the order in which they decide a method's class. */
const KINDS = ["Plain", "Treble Dodging", "Treble Place", "Alliance", "Hybrid"] as const;

/** Every class, as a title or a filter spells it. */
export const CLASSES: ReadonlyArray<MethodClass> = [
  "Place",
  "Bob",
  "Treble Bob",
  "Surprise",
  "Delight",
  "Treble Place",
  "Alliance",
  "Hybrid",
];

interface Hunt {
  readonly path: Uint8Array;
  readonly kind: typeof KINDS[number];
  readonly lowest: number;
  readonly isLittle: boolean;
}

/** The place of a bell in each row of a lead, without the next lead head. */
export function pathIn(lead: Block, bell: number): Uint8Array {
  const { bytes, stage } = storeOf(lead);
  const path = new Uint8Array(lead.length);
  for (let at = 0; at < path.length; at++) path[at] = bytes.indexOf(bell, at * stage) - at * stage;
  return path;
}

/** Whether two loops pass through the same places in the same order, wherever they start. */
export function isSameLoop(a: Uint8Array, b: Uint8Array): boolean {
  const { length } = a;
  // Two candidate starts, each moved past every start that the comparison has ruled out.
  let [i, j, matched] = [0, 0, 0];
  while (i < length && j < length && matched < length) {
    const difference = a[(i + matched) % length] - b[(j + matched) % length];
    if (difference > 0) i += matched + 1;
    if (difference < 0) j += matched + 1;
    matched = difference === 0 ? matched + 1 : 0;
  }
  return matched === length;
}

function huntOf(path: Uint8Array, stage: number): Hunt {
  const blows = new Array<number>(stage).fill(0);
  let placesMade = 0;
  for (let at = 0; at < path.length; at++) {
    blows[path[at]]++;
    if (path[at] === path[(at + 1) % path.length]) placesMade++;
  }
  const counts = blows.filter((count) => count > 0);
  const isEven = counts.every((count) => count === counts[0]);
  const kind = (): Hunt["kind"] => {
    if (counts.length === 1) return "Treble Place";
    if (isEven && counts[0] === 2) return "Plain";
    if (!isSameLoop(path, path.slice().reverse())) return "Hybrid";
    if (!isEven) return "Alliance";
    return placesMade === 2 ? "Treble Dodging" : placesMade > 2 ? "Treble Place" : "Hybrid";
  };
  const lowest = blows.findIndex((count) => count > 0);
  return { path, kind: kind(), lowest, isLittle: counts.length < stage };
}

/** A bell turns round without making a place just when one pair swaps twice running. */
function plainClass(changes: ReadonlyArray<Change>): MethodClass {
  const hasPoint = changes.some((change, at) => {
    const [row, next] = [rowOf(change), rowOf(changes[(at + 1) % changes.length])];
    for (let place = 0; place < row.stage; place++) {
      if (indexAt(row, place) > place && indexAt(next, place) > place) return true;
    }
    return false;
  });
  return hasPoint ? "Bob" : "Place";
}

function makesInternalPlace(change: Change): boolean {
  return Change.places(change).some((place) => place > 0 && place < change.stage - 1);
}

function dodgingClass(changes: ReadonlyArray<Change>, hunts: ReadonlyArray<Hunt>): MethodClass {
  const crossSections = changes.filter((_, at) =>
    hunts.some(({ path, lowest }) =>
      (path[at] - lowest) >> 1 !== (path[(at + 1) % path.length] - lowest) >> 1
    )
  );
  const internal = crossSections.filter(makesInternalPlace).length;
  return internal === 0 ? "Treble Bob" : internal === crossSections.length ? "Surprise" : "Delight";
}

function huntClass(changes: ReadonlyArray<Change>, hunts: ReadonlyArray<Hunt>): MethodClass {
  const { kind } = hunts[0];
  if (kind === "Plain") return plainClass(changes);
  if (kind !== "Treble Dodging") return kind;
  const full = hunts.filter((hunt) => !hunt.isLittle);
  return dodgingClass(changes, full.length > 0 ? full : hunts);
}

/** The classes of the method that has these changes and this lead. */
export function classify(changes: ReadonlyArray<Change>, lead: Block): Classification {
  const cycles = Row.cycles(Block.leftoverRow(lead));
  const working = cycles.filter((cycle) => cycle.length > 1);
  const hunts = cycles.filter((cycle) => cycle.length === 1)
    .map(([bell]) => huntOf(pathIn(lead, bell), lead.stage));
  const isJump = changes.some((change) => Change.kind(change) === "jump");
  const kind = KINDS.find((kind) => !isJump && hunts.some((hunt) => hunt.kind === kind));
  const deciding = kind === undefined ? hunts : hunts.filter((hunt) => hunt.kind === kind);
  return {
    class: kind && huntClass(changes, deciding),
    isPrinciple: hunts.length === 0,
    isLittle: hunts.length > 0 && deciding.every((hunt) => hunt.isLittle),
    isDifferential: working.some((cycle) => cycle.length !== working[0].length),
    isJump,
  };
}

/** The code of a method, if it has one. Grandsire's codes need both hunt bells on one path. */
export function leadHeadCodeOf(changes: ReadonlyArray<Change>, lead: Block): string | undefined {
  const head = Block.leftoverRow(lead);
  const pathsDiffer = Row.bells(head)[1] === 1 && !isSameLoop(pathIn(lead, 0), pathIn(lead, 1));
  return pathsDiffer ? undefined : codeFor(changes, head);
}
