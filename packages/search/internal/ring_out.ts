/** From a path of the graph to a composition, which is rung, proved and scored afresh. */

import { rowIn } from "@handstroke/block/internal";
import { Music } from "@handstroke/music";
import { guaranteed } from "@handstroke/row/internal";
import { type Composition, Touch } from "@handstroke/touch";
import type { Found } from "../search.ts";
import { workIn } from "./graph/judge.ts";
import type { Built } from "./graph/build.ts";
import { START } from "./graph/graph.ts";
import type { Shape } from "./graph/shapes.ts";
import type { Parameters } from "./parameters.ts";

function shapesOn({ graph, shapes }: Built, links: ReadonlyArray<number>): Array<Shape> {
  return links.flatMap((link, at) => {
    const from = at === 0 ? START : graph.links.items[links[at - 1]];
    return graph.lengths[from] > 0 ? [shapes[graph.labels[link]]] : [];
  });
}

function leadsOf(shapes: ReadonlyArray<Shape>, { plan: { entries } }: Parameters): string {
  const calls = shapes.map(({ symbols }) => symbols.join("+"));
  if (entries.length === 1) {
    const isBare = calls.every((call) => /^[bs]?$/.test(call)) && entries[0].key === "";
    return calls.map((call) => call || "p").join(isBare ? "" : " ");
  }
  return shapes.map(({ piece: { from: { entry: { key } } } }, at) => {
    const call = calls[at] === "b" ? "-" : calls[at];
    const mayBeKey = entries.some((other) => other.key !== key && other.key.startsWith(key));
    return call !== "" && mayBeKey ? `${key} ${call}` : key + call;
  }).join(" ");
}

function courseScore(touch: Touch, shapes: ReadonlyArray<Shape>, { weighCourse }: Built): number {
  let score = 0;
  for (let index = 0, at = 0; index < touch.length; at++) {
    const { piece, length } = shapes[at % shapes.length];
    score += length * weighCourse(piece.from, rowIn(Touch.plainBlock(touch), index));
    index += length;
  }
  return score;
}

/** Throws if the touch is not what the search took it for, since that is a defect of the search. */
export function ringOut(parameters: Parameters, built: Built, links: ReadonlyArray<number>): Found {
  const { settings, partHeads: { length: parts }, plan, tunes, callWeights } = parameters;
  const shapes = shapesOn(built, links);
  const length = parts * shapes.reduce((sum, shape) => sum + shape.length, 0);
  const last = shapes[shapes.length - 1];
  const isCut = last.length < last.piece.block.length;
  const composition: Composition = {
    ...settings,
    leads: leadsOf(shapes, parameters) + (isCut && parts > 1 ? ">" : ""),
    ...parts > 1 && { parts },
    ...isCut && { length },
  };
  const touch = guaranteed(Touch.fromComposition(composition));
  const { isTrue, isFinished } = Touch.prove(touch);
  const { allTheWork, changeWeight = 0 } = parameters.search;
  const summary = allTheWork || changeWeight !== 0 ? Touch.summary(touch) : undefined;
  if (!isTrue || !isFinished || touch.length !== length || allTheWork && !summary?.isAllTheWork) {
    throw new TypeError(`The search found ${composition.leads}, which fails its proof`);
  }
  const scheme = tunes.flatMap(({ scheme }) => scheme);
  const music = Music.score(Touch.plainBlock(touch), scheme, { firstStroke: plan.startStroke });
  const weights = shapes.flatMap(({ symbols }) => symbols)
    .reduce((sum, symbol) => sum + (callWeights.get(symbol) ?? 0), 0);
  // Sums of weights such as 0.1 would otherwise differ in their last digits.
  const total = guaranteed(music).total + parts * weights + courseScore(touch, shapes, built) +
    changeWeight * (summary?.changesOfMethod ?? 0) +
    workIn(built.graph, links) * (built.graph.work?.weight ?? 0);
  const score = Math.round(total * 1e6) / 1e6 + 0;
  return { score, length, composition, touch };
}
