/** Finding every lead that can be reached from the start within the length. */

import { Row } from "@handstroke/row";
import { indexAt, indicesOf, packed } from "@handstroke/row/internal";
import type { Point } from "@handstroke/touch/internal";
import type { Parameters } from "../parameters.ts";
import { courseTest } from "./courses.ts";
import { END, FINISH, START } from "./graph.ts";
import { type Body, type Shapes, TooLarge } from "./shapes.ts";

export const MAX_NODES = 400_000;

export interface Link {
  readonly to: number;
  readonly label: number;
  readonly shift: number;
}

/** A node as it is found: a lead if it has a body, and else a junction. */
export interface Node {
  readonly head: Row;
  /** Whether an odd number of changes have gone before it, where that matters. */
  readonly isOdd: boolean;
  readonly body: Body | undefined;
  readonly isTurn: boolean;
  isForced: boolean;
  links: ReadonlyArray<Link>;
}

/** A key for a row. Thirteen places fit in a number, and tell fourteen bells. */
export function keyOf(row: Row): number | string {
  const { stage, lo, hi } = packed(row);
  return stage <= 8
    ? lo >> 1
    : stage <= 14
    ? (hi & 0xfffff) * 2 ** 32 + (lo >>> 0)
    : Row.format(row);
}

/** The least of the rows that a row becomes in the parts, and the power that leads back from it. */
export function reduced(row: Row, partHeads: ReadonlyArray<Row>): { head: Row; shift: number } {
  let least = { head: row, shift: 0 };
  for (let power = 1; power < partHeads.length; power++) {
    const head = Row.unsafeMul(partHeads[power], row);
    if (keyOf(head) < keyOf(least.head)) least = { head, shift: partHeads.length - power };
  }
  return least;
}

const NO_LINKS: ReadonlyArray<Link> = [];

/** `mayRepeat` lets the end row come inside, and `minds` strokes doubles the nodes if it must. */
export function explore(
  parameters: Parameters,
  shapes: Shapes,
  { mayRepeat, mindsStrokes }: { readonly mayRepeat: boolean; readonly mindsStrokes: boolean },
): Array<Node> {
  const { plan: { start, end, startAfter, observation }, partHeads, courseHeads } = parameters;
  const parts = partHeads.length;
  const most = Math.floor(parameters.length.max / parts);
  const isAllowed = courseTest(parameters, shapes);
  const ends = new Map(partHeads.map((head, power) => [keyOf(Row.unsafeMul(head, end)), power]));
  const home = indicesOf(start).indexOf(observation);
  const hasRotations = parts === 1 && startAfter === 0 && Row.Equivalence(start, end);

  const nodes: Array<Node> = [];
  const add = (head: Row, isOdd: boolean, body?: Body, isTurn = false) => {
    if (nodes.length === MAX_NODES) throw new TooLarge();
    return nodes.push({ head, isOdd, body, isTurn, isForced: false, links: NO_LINKS }) - 1;
  };
  const mayFinishAt = (offset: number) =>
    parts > 1 ? offset === startAfter : parameters.mayFinishAnywhere || offset === 0;

  /** The junctions to expand, by the rows before them. One may be here again, further on. */
  const waiting: Array<Array<{ node: number; points: Array<Point> }> | undefined> = [];
  const junctions = new Map<Point, Array<Map<number | string, number>>>();
  const expanded = new Set<number>();

  function junction(points: Array<Point>, head: Row, isOdd: boolean): number {
    const byStroke = junctions.get(points[0]) ?? [new Map(), new Map()];
    junctions.set(points[0], byStroke);
    const [{ offset, carried }] = points;
    const isTurn = hasRotations && offset === 0 && carried === undefined &&
      (courseHeads === undefined || indexAt(head, home) === observation);
    const node = byStroke[+isOdd].get(keyOf(head)) ?? add(head, isOdd, undefined, isTurn);
    byStroke[+isOdd].set(keyOf(head), node);
    return node;
  }

  function addLead(body: Body, { head, isOdd }: Node, before: number): number {
    const lead = add(head, isOdd, body);
    const rows = before + body.rows.length;
    const isOddAfter = mindsStrokes && isOdd !== (body.rows.length % 2 === 1);
    const links: Array<Link> = [];
    for (const { label, piece: { to: point }, lastRow } of body.shapes) {
      const { head: next, shift } = reduced(Row.unsafeMul(head, lastRow), partHeads);
      const points = shapes.after(point);
      const mayFinish = ends.has(keyOf(next)) && mayFinishAt(point.offset);
      if (!mayFinish && !points.some((point) => isAllowed(point, next))) continue;
      const to = junction(points, next, isOddAfter);
      links.push({ to, label, shift });
      (waiting[rows] ??= []).push({ node: to, points });
    }
    Object.assign(nodes[lead], { links, isForced: links.length === 1 });
    return lead;
  }

  function expand(node: number, points: Array<Point>, before: number): void {
    const from = nodes[node];
    const links: Array<Link> = [];
    const shift = node === START ? undefined : ends.get(keyOf(from.head));
    if (shift !== undefined && mayFinishAt(points[0].offset)) {
      links.push({ to: END, label: FINISH, shift });
    }
    let ways = links.length;
    for (const point of shift === undefined || mayRepeat ? points : []) {
      if (!isAllowed(point, from.head)) continue;
      const { whole, cut } = shapes.menu(point);
      ways += whole.length;
      for (const body of whole) {
        if (before + body.rows.length > most) continue;
        links.push({ to: addLead(body, from, before), label: body.label, shift: 0 });
      }
      for (const body of cut) {
        const [{ label, length, lastRow }] = body.shapes;
        if (!mayFinishAt(point.offset + length) || before + length > most) continue;
        const shift = ends.get(keyOf(Row.unsafeMul(from.head, lastRow)));
        if (shift === undefined) continue;
        const lead = add(from.head, from.isOdd, body);
        Object.assign(nodes[lead], { links: [{ to: END, label, shift }], isForced: true });
        links.push({ to: lead, label: body.label, shift: 0 });
        ways++;
      }
    }
    Object.assign(from, { links: links.sort((a, b) => a.label - b.label), isForced: ways === 1 });
  }

  add(start, false, undefined, hasRotations);
  add(end, false);
  waiting[0] = [{ node: START, points: shapes.starts() }];
  for (let before = 0; before < waiting.length; before++) {
    for (const { node, points } of waiting[before] ?? []) {
      if (!expanded.has(node)) expand(node, points, before);
      expanded.add(node);
    }
    waiting[before] = undefined;
  }
  return nodes;
}
