/** Good compositions for an exact search to start from, since it prunes by the best so far. */

import type { Find } from "../../exact_types.ts";
import { type Graph, START } from "../graph/graph.ts";
import type { Slow } from "../slow.ts";
import { Best } from "./best.ts";
import { networkOf } from "./network.ts";
import { pathsOn } from "./paths.ts";
import { reachOf } from "./reach.ts";
import { Seeker } from "./seeker.ts";

const BRIEF = { seed: 0, memory: 1e8 };
const MOST_STEPS = 4e6;

export function* headStart(graph: Graph, count: number): Slow<Array<Find>> {
  const network = yield* networkOf(graph);
  const reach = yield* reachOf(network);
  if (!reach(START, 0)) return [];
  const seeker = new Seeker(yield* pathsOn(network), reach, new Best(graph, count), BRIEF);
  while (seeker.steps < Math.min(network.to.length ** 2, MOST_STEPS)) yield seeker.advance();
  return seeker.best.finds;
}
