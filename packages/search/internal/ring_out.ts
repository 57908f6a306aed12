/** From a path of the graph to a composition, which is rung, proved and scored afresh. */

import { rowIn } from "@handstroke/block/internal";
import { Music } from "@handstroke/music";
import { guaranteed } from "@handstroke/row/internal";
import { type Composition, Touch } from "@handstroke/touch";
import type { Found } from "../search.ts";
import { joinOf } from "./graph/joins.ts";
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
  let index = 0;
  for (const { piece, length } of shapes) {
    score += length * weighCourse(piece.from, rowIn(Touch.plainBlock(touch), index));
    index += length;
  }
  return score;
}

/** The shapes of each part. They are the same, but for any call that varies to join the parts. */
function partsOf(built: Built, links: ReadonlyArray<number>): Array<Array<Shape>> {
  const join = joinOf(built.graph, links);
  return join?.steps.map((step) => shapesOn(built, links.toSpliced(join.at, 2, ...step))) ??
    Array(built.graph.parts).fill(shapesOn(built, links));
}

/** The settings with the shortest calling that is rung again and again. */
function compositionOf(
  all: Array<Array<Shape>>,
  length: number,
  parameters: Parameters,
): Composition {
  const isSame = (a: Array<Shape>, b: Array<Shape>) => a.every((shape, at) => shape === b[at]);
  const period = 1 +
    all.findIndex((_, last) =>
      all.length % (last + 1) === 0 && all.every((part, at) => isSame(part, all[at % (last + 1)]))
    );
  const last = all[0][all[0].length - 1];
  const isCut = last.length < last.piece.block.length;
  const leads = all.slice(0, period).reduce((leads, [first, ...rest]) => {
    // A part that starts within a lead shares that lead with the part before.
    const shared = isCut ? leads.pop()?.symbols ?? [] : [];
    return [...leads, { ...first, symbols: [...shared, ...first.symbols] }, ...rest];
  }, []);
  const parts = all.length / period;
  return {
    ...parameters.settings,
    leads: leadsOf(leads, parameters) + (isCut && parts > 1 ? ">" : ""),
    ...parts > 1 && { parts },
    ...isCut && { length },
  };
}

/** Throws if the touch is not what the search took it for, since that is a defect of the search. */
export function ringOut(parameters: Parameters, built: Built, links: ReadonlyArray<number>): Found {
  const { plan, tunes, callWeights } = parameters;
  const parts = partsOf(built, links);
  const shapes = parts.flat();
  const length = shapes.reduce((sum, shape) => sum + shape.length, 0);
  const composition = compositionOf(parts, length, parameters);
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
  const total = guaranteed(music).total + weights + courseScore(touch, shapes, built) +
    changeWeight * (summary?.changesOfMethod ?? 0) +
    workIn(built.graph, links) * (built.graph.work?.weight ?? 0);
  const score = Math.round(total * 1e6) / 1e6 + 0;
  return { score, length, composition, touch };
}
