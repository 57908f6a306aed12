/** What each link adds to a composition: rows of a method, music, and the weights of calls. */

import { Block } from "@handstroke/block";
import { Music, Pattern } from "@handstroke/music";
import { Row, type Stroke } from "@handstroke/row";
import { guaranteed } from "@handstroke/row/internal";
import type { Parameters } from "../parameters.ts";
import { audible, courseWeigher } from "./courses.ts";
import type { Node } from "./explore.ts";
import { type Graph, START, type Tally } from "./graph.ts";
import type { Shapes } from "./shapes.ts";

/** How often each category comes in a block, with or without its first row. */
function countsIn(
  block: Block,
  scheme: Music.Scheme,
  firstStroke: Stroke,
  first: { readonly row: Row; readonly isCounted: boolean },
): Array<number> {
  // `Music.score` counts the first row unless the block is round.
  const correction = +first.isCounted - +!Block.isRoundBlock(block);
  return guaranteed(Music.score(block, scheme, { firstStroke })).counts.map(({ count }, at) => {
    const { patterns = [], stroke = firstStroke } = scheme[at];
    const isMusical = stroke === firstStroke &&
      patterns.some((one) => Pattern.matches(one, first.row));
    return isMusical ? count + correction : count;
  });
}

/**
 * A lead's music is that of its rows after the first, with the last. It lies on the link that
 * leaves the lead, because the last row depends on the call.
 */
export function scoresOf(
  parameters: Parameters,
  nodes: ReadonlyArray<Node>,
  shapes: Shapes,
  isScored: boolean,
): Pick<Graph, "tallies" | "scores"> {
  const { plan: { entries, start, end, startStroke }, partHeads, heard, length } = parameters;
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
  let link = 0;
  nodes.forEach(({ head, isOdd, body, links }, node) => {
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
        const block = guaranteed(Block.preMul(guaranteed(Block.take(piece.block, length)), first));
        const opening = { row: audible(first, heard), isCounted: firsts.has(node) };
        const stroke = isOdd ? otherStroke : startStroke;
        for (const { scheme, amounts } of tunes) {
          countsIn(block, scheme, stroke, opening).forEach(
            (count, at) => {
              amounts[link] += count;
              scores[link] += count * (scheme[at].weight ?? 1);
            },
          );
        }
      }
      link++;
    }
  });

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
