/** What each link adds to a composition: rows of a method, music, and the weights of calls. */

import { Block } from "@handstroke/block";
import { counterOf } from "@handstroke/music/internal";
import { Row } from "@handstroke/row";
import { guaranteed } from "@handstroke/row/internal";
import type { Parameters } from "../parameters.ts";
import { isDue, type Slow } from "../slow.ts";
import { courseWeigher } from "./courses.ts";
import type { Node } from "./explore.ts";
import { type Graph, START, type Tally } from "./graph.ts";
import type { Shapes } from "./shapes.ts";

/**
 * A lead's music is that of its rows after the first, with the last. It lies on the link that
 * leaves the lead, because the last row depends on the call.
 */
export function* scoresOf(
  parameters: Parameters,
  nodes: ReadonlyArray<Node>,
  shapes: Shapes,
  isScored: boolean,
): Slow<Pick<Graph, "tallies" | "scores">> {
  const { plan: { entries, start, end, startStroke }, partHeads, length } = parameters;
  const linkCount = nodes.reduce((count, { links }) => count + links.length, 0);
  const tunes = parameters.tunes.filter(({ count }) => isScored || count !== undefined)
    .map((tune) => ({ ...tune, amounts: new Int32Array(linkCount) }));
  const methods = parameters.methodRows.map((bounds): Tally => ({
    ...bounds,
    isMethod: true,
    amounts: new Int32Array(linkCount),
  }));
  const scores = new Float64Array(linkCount);
  const firsts = new Set(Row.Equivalence(start, end) ? [] : nodes[START].links.map(({ to }) => to));
  const otherStroke = startStroke === "backstroke" ? "handstroke" : "backstroke";

  const weighCourse = courseWeigher(parameters, shapes);
  const scheme = tunes.flatMap(({ scheme }) => scheme);
  const amountsOf = tunes.flatMap(({ scheme, amounts }) => scheme.map(() => amounts));
  const countIn = counterOf(scheme, start.stage);
  const blocks = shapes.all.map(({ piece, length }) => guaranteed(Block.take(piece.block, length)));
  let link = 0;
  const hear = (category: number): void => {
    amountsOf[category][link]++;
    scores[link] += scheme[category].weight ?? 1;
  };
  for (const [node, { head, isOdd, body, links }] of nodes.entries()) {
    if (isDue(node)) yield;
    for (const { to, label, changes = 0 } of links) {
      scores[link] = changes * (parameters.search.changeWeight ?? 0);
      const next = nodes[to].body;
      if (next !== undefined) {
        methods[entries.indexOf(next.from.entry)].amounts[link] = next.rows.length *
          partHeads.length;
      }
      for (const partHead of body === undefined ? [] : partHeads) {
        const { piece, symbols, length } = shapes.all[label];
        for (const symbol of symbols) scores[link] += parameters.callWeights.get(symbol) ?? 0;
        const first = Row.unsafeMul(partHead, head);
        if (isScored) scores[link] += length * weighCourse(piece.from, first);
        if (tunes.length === 0) continue;
        const block = guaranteed(Block.preMul(blocks[label], first));
        countIn(block, firsts.has(node) ? 0 : 1, isOdd ? otherStroke : startStroke, hear);
      }
      link++;
    }
  }

  const canBind = ({ min, max }: Tally) =>
    max < length.max || min > (entries.length === 1 ? length.min : 0);
  return {
    tallies: [
      ...methods.filter(canBind),
      ...tunes.flatMap(({ count, amounts }) =>
        count ? [{ ...count, isMethod: false, amounts }] : []
      ),
    ],
    scores: isScored ? scores : undefined,
  };
}
