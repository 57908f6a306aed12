/** False course heads, and their groups from Appendix E of the Framework. */

import { Block } from "@handstroke/block";
import { type Bell, type LimitExceeded, Row, type Stage } from "@handstroke/row";
import { guaranteed, indexAt, indicesOf, limitExceeded } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { plainBobLeadHeads } from "@handstroke/parse/internal";

/** The most pairs of rows that are compared. Their number grows as the square of a length. */
const MAX_PAIRS = 1_000_000;

/** Each group, and the orders of bells 2 to 6 in it: in course, then out of course. */
const GROUPS = `A 23456
B 24365 25436 32456 23654 43256
C 25634 42365 34265
D 32546 46253 53426 63452 24356
E 32465 43265 25364 24635
F 45236 32654 26345 24563
G 56423 63542
H 53462 63425 56243 62543 46523 36542
I 54632 65324
K 65432 53624
K1 46352 52346 64253 34526
K2 64325 54362
L1 26543
L2 42563 36245
M 23564 23645 25463 26435
N 34562 62345 46325 54263
N1 62435 53264 43625 35462
N2 65234 45632 52634 35624
O 52643 36524 65243 46532 63524 53642 56432 65423
P1 54326 64352
P2 56342 64523
R 45623 56234 35642 62534
S 52364 34625 64235 45362
T 24536 25346 36452 43526 62453 26354 53246 24653 32564 32645 46235 45263
U1 34256 42356 43652 63254 52436 35426
U2 35264 42635
a1 23465
a2 23546 26453
b 26534 25643
c 35246 42536 42653 36254
d 34652 45326 62354 54236
e 36425 52463 43562 63245
f 54623 56324 65342 64532`;

/** A member of each group of Major that has none with the tenors together. */
const SPLIT_GROUPS = { X: "12576438", Y: "12675348", Z: "14576238" };

function byPlaces(rows: ReadonlyArray<Row>, bells: ReadonlyArray<number>): Map<string, Array<Row>> {
  const sets = new Map<string, Array<Row>>();
  for (const row of rows) {
    const indices = indicesOf(row);
    const places = bells.map((bell) => indices.indexOf(bell)).join();
    const set = sets.get(places);
    if (set) set.push(row);
    else sets.set(places, [row]);
  }
  return sets;
}

/** Each row with the `fixed` bells at home from which `moved` would share a row with `home`. */
export function falseHeads<S extends Stage>(
  home: Block<unknown, S>,
  moved: Block<unknown, S>,
  fixed: ReadonlyArray<Bell>,
): Either.Either<Array<Row<S>>, LimitExceeded> {
  const refusal = Either.left(limitExceeded("rows", MAX_PAIRS));
  if (Math.max(home.length, moved.length) > MAX_PAIRS) return refusal;
  const targets = byPlaces(Block.rows(home), fixed);
  const pairs = [...byPlaces(Block.rows(moved), fixed)]
    .map(([places, rows]) => [targets.get(places) ?? [], rows.map(Row.inverse)]);
  if (pairs.reduce((sum, [a, b]) => sum + a.length * b.length, 0) > MAX_PAIRS) return refusal;
  const heads = new Map<string, Row>();
  for (const [rows, inverses] of pairs) {
    for (const row of rows) {
      for (const inverse of inverses) {
        const head = Row.unsafeMul(row, inverse);
        heads.set(Row.format(head), head);
      }
    }
  }
  return Either.right([...heads.values()] as Array<Row<S>>);
}

/** The course heads, with the tenor at home, that are false just when this lead head is. */
function courseHeads(head: Row, leadHeads: ReadonlyArray<Row>): Array<Row> {
  const tenor = head.stage - 1;
  return leadHeads.flatMap((right) => {
    const bell = indexAt(head, indexAt(right, tenor));
    const left = leadHeads.find((left) => indexAt(left, bell) === tenor);
    return left ? [Row.unsafeMul(Row.unsafeMul(left, head), right)] : [];
  });
}

const groupsByStage: Array<Map<string, string> | undefined> = [];

/** The group of each course head that has one. The tenors are together in all but X, Y and Z. */
function groupsOn(stage: Stage): Map<string, string> {
  const groups = new Map<string, string>();
  const tenors = Row.format(Row.rounds(stage)).slice(6);
  for (const [name, ...orders] of GROUPS.split("\n").map((line) => line.split(" "))) {
    for (const order of orders) groups.set(`1${order}${tenors}`, stage === 8 ? name[0] : name);
  }
  if (stage > 8) return groups;
  const leadHeads = plainBobLeadHeads(stage);
  const leadEnd = Row.literal("13254768");
  for (const [name, text] of Object.entries(SPLIT_GROUPS)) {
    const row = guaranteed(Row.parse(text));
    for (const a of [row, Row.inverse(row)]) {
      for (const b of [a, Row.unsafeMul(leadEnd, a)]) {
        for (const c of [b, Row.unsafeMul(b, leadEnd)]) {
          for (const head of courseHeads(c, leadHeads)) groups.set(Row.format(head), name);
        }
      }
    }
  }
  return groups;
}

/** The groups of a method as the Council writes them, if they are defined for it. */
export function falseGroups(lead: Block): string | undefined {
  const { stage } = lead;
  if (stage < 8 || stage % 2 === 1) return undefined;
  const leadHead = Block.leftoverRow(lead);
  if (plainBobLeadHeads(stage).findIndex((row) => Row.Equivalence(row, leadHead)) <= 0) {
    return undefined;
  }
  const leadHeads = Row.closure(leadHead);
  const heads = falseHeads(lead, lead, [0 as Bell]);
  if (Either.isLeft(heads)) return undefined;

  const groups = groupsByStage[stage] ??= groupsOn(stage);
  const found = { even: new Set<string>(), odd: new Set<string>() };
  if (!Block.allDistinct(lead)) found.even.add("A");
  for (const head of heads.right.filter((head) => !Row.isRounds(head))) {
    for (const row of courseHeads(head, leadHeads)) {
      const group = groups.get(Row.format(row));
      if (group) found[stage === 8 ? "even" : Row.parity(row)].add(group);
    }
  }
  const [even, odd] = [found.even, found.odd].map((names) =>
    [...names].sort().sort((a, b) => Number(a in SPLIT_GROUPS) - Number(b in SPLIT_GROUPS)).join("")
  );
  return stage === 8 ? even : `${even}/${odd}`;
}
