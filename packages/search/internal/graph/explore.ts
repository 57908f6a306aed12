/** Finding every lead that can be reached from the start within the length. */

import { Row } from "@handstroke/row";
import { indexAt, indicesOf } from "@handstroke/row/internal";
import type { Entry, Point } from "@handstroke/touch/internal";
import type { Parameters } from "../parameters.ts";
import { isDue, type Slow } from "../slow.ts";
import { courseTest } from "./courses.ts";
import { END, FINISH, START } from "./graph.ts";
import { homeward } from "./homeward.ts";
import { inversesOf, keyOf, reduced } from "./row_keys.ts";
import { type Body, type Shapes, TooLarge } from "./shapes.ts";

/** With this many nodes, it is worth finding out which rows are too far from the end. */
const MANY_NODES = 20_000;

export interface Link {
  to: number;
  readonly label: number;
  readonly shift: number;
  /** How many changes of method it makes, in all the parts. */
  readonly changes?: number;
}

/** A node as it is found: a lead if it has a body, and else a junction. */
export interface Node {
  readonly head: Row;
  /** Whether an odd number of changes have gone before it, where that matters. */
  readonly isOdd: boolean;
  readonly body: Body | undefined;
  readonly isTurn: boolean;
  /** The fewest changes before it. */
  before: number;
  isForced: boolean;
  links: ReadonlyArray<Link>;
}

const NO_LINKS: ReadonlyArray<Link> = [];

interface Limits {
  /** The most changes in a part. */
  readonly most: number;
  /** Whether the end row may come inside. */
  readonly mayRepeat: boolean;
  /** Whether a lead at one stroke is another node than at the other. */
  readonly mindsStrokes: boolean;
  readonly maxNodes: number;
}

/** What a junction remembers, where changes of method are scored or restricted. */
interface Past {
  /** The methods of the first lead, if another part is to follow, and of the last. */
  readonly first: Entry | undefined;
  readonly last: Entry;
  readonly mayChange: boolean;
}

/** Whether what may follow a lead, or what that scores, depends on the lead's method. */
export function mindsMethods({ search, plan, partHeads }: Parameters): boolean {
  const endsWithinLead = partHeads.length > 1 && plan.startAfter > 0;
  return plan.entries.length > 1 &&
    (search.changesOfMethod === "at calls" || !!search.changeWeight || endsWithinLead);
}

export function* explore(
  parameters: Parameters,
  shapes: Shapes,
  { most, mayRepeat, mindsStrokes, maxNodes }: Limits,
): Slow<Array<Node>> {
  const { plan: { start, end, startAfter, observation, entries }, partHeads, courseHeads } =
    parameters;
  const numberOf = (entry: Entry | undefined): number => entry ? entries.indexOf(entry) + 1 : 0;
  const parts = partHeads.length;
  const isAllowed = courseTest(parameters, shapes);
  const ends = new Map(partHeads.map((head, part) => [keyOf(Row.unsafeMul(head, end)), part]));
  const inverses = inversesOf(partHeads);
  const home = indicesOf(start).indexOf(observation);
  const hasRotations = parts === 1 && startAfter === 0 && Row.Equivalence(start, end);

  const nodes: Array<Node> = [];
  const add = (head: Row, isOdd: boolean, body?: Body, isTurn = false) => {
    if (nodes.length >= maxNodes) throw new TooLarge();
    return nodes.push({
      head,
      isOdd,
      body,
      isTurn,
      before: Infinity,
      isForced: false,
      links: NO_LINKS,
    }) - 1;
  };
  const mayFinishAt = (offset: number) =>
    parts > 1 ? offset === startAfter : parameters.mayFinishAnywhere || offset === 0;

  /** The junctions to expand, by the rows before them. One may be here again, further on. */
  const waiting: Array<Array<{ node: number; points: Array<Point> }> | undefined> = [];
  const junctions = new Map<Point, Array<Map<number | string, number>>>();
  const pasts = new Map<number, Past>();
  let toEnd: ((row: Row) => number) | undefined;

  function junction(points: Array<Point>, head: Row, isOdd: boolean, past?: Past): number {
    const byKind = junctions.get(points[0]) ?? [];
    junctions.set(points[0], byKind);
    const methods = past === undefined
      ? 0
      : numberOf(past.first) * (entries.length + 1) + numberOf(past.last);
    const known = byKind[4 * methods + 2 * Number(past?.mayChange ?? true) + +isOdd] ??= new Map();
    const [{ offset, carried }] = points;
    const isTurn = hasRotations && offset === 0 && carried === undefined &&
      (courseHeads === undefined || indexAt(head, home) === observation);
    const node = known.get(keyOf(head)) ?? add(head, isOdd, undefined, isTurn);
    known.set(keyOf(head), node);
    if (past !== undefined) pasts.set(node, past);
    return node;
  }

  function addLead(body: Body, { head, isOdd }: Node, before: number, first?: Entry): number {
    const lead = add(head, isOdd, body);
    const rows = before + body.rows.length;
    const isOddAfter = mindsStrokes && isOdd !== (body.rows.length % 2 === 1);
    const links: Array<Link> = [];
    let ways = 0;
    for (const { label, piece: { to: point }, lastRow, symbols } of body.shapes) {
      const { head: next, part } = reduced(Row.unsafeMul(head, lastRow), partHeads);
      const points = shapes.after(point);
      const mayFinish = ends.has(keyOf(next)) && mayFinishAt(point.offset);
      if (!mayFinish && !points.some((point) => isAllowed(point, next))) continue;
      ways++;
      if (rows + (toEnd?.(next) ?? 0) > most) continue;
      const { entry: last } = body.from;
      const mayChange = symbols.length > 0 || parameters.search.changesOfMethod !== "at calls";
      const past = { first: parts > 1 ? first ?? last : undefined, last, mayChange };
      const to = junction(points, next, isOddAfter, mindsMethods(parameters) ? past : undefined);
      links.push({ to, label, shift: inverses[part] });
      (waiting[rows] ??= []).push({ node: to, points });
    }
    Object.assign(nodes[lead], { before, links, isForced: ways === 1 });
    return lead;
  }

  function expand(node: number, points: Array<Point>, before: number): void {
    const from = nodes[node];
    const links: Array<Link> = [];
    const shift = node === START ? undefined : ends.get(keyOf(from.head));
    const past = pasts.get(node);
    const isChange = (entry: Entry | undefined): boolean =>
      !!past && !!entry && entry !== past.last;
    const mayRing = (entry: Entry | undefined): boolean => !isChange(entry) || !!past?.mayChange;
    if (shift !== undefined && mayFinishAt(points[0].offset) && mayRing(past?.first)) {
      links.push({ to: END, label: FINISH, shift, changes: +isChange(past?.first) * (parts - 1) });
    }
    let ways = links.length;
    for (const point of shift === undefined || mayRepeat ? points : []) {
      if (!isAllowed(point, from.head) || !mayRing(point.entry)) continue;
      const changes = +isChange(point.entry) * parts;
      const { whole, cut } = shapes.menu(point);
      ways += whole.length;
      for (const body of whole) {
        if (before + body.rows.length > most) continue;
        links.push({
          to: addLead(body, from, before, past?.first),
          label: body.label,
          shift: 0,
          changes,
        });
      }
      for (const body of cut) {
        const [{ label, length, lastRow }] = body.shapes;
        if (!mayFinishAt(point.offset + length) || before + length > most) continue;
        const shift = ends.get(keyOf(Row.unsafeMul(from.head, lastRow)));
        // A part that ends within a lead goes on in the same method.
        if (shift === undefined || (past?.first ?? point.entry) !== point.entry) continue;
        const lead = add(from.head, from.isOdd, body);
        Object.assign(nodes[lead], { before, links: [{ to: END, label, shift }], isForced: true });
        links.push({ to: lead, label: body.label, shift: 0, changes });
        ways++;
      }
    }
    links.sort((a, b) => a.label - b.label);
    Object.assign(from, { before, links, isForced: ways === 1 });
  }

  add(start, false, undefined, hasRotations);
  add(end, false);
  waiting[0] = [{ node: START, points: shapes.starts() }];
  for (let before = 0, round = 0; before < waiting.length; before++) {
    for (const { node, points } of waiting[before] ?? []) {
      if (isDue(round++)) yield;
      // Looking back reaches about as far as looking on has, so it is no help with a long touch.
      if (nodes.length > MANY_NODES && 3 * before > most) {
        toEnd ??= yield* homeward(parameters, shapes, most - before);
      }
      if (nodes[node].before > before) expand(node, points, before);
    }
    waiting[before] = undefined;
  }
  return nodes;
}
