/** From parameters to a graph. */

import { Row } from "@handstroke/row";
import { factorial, makeError } from "@handstroke/row/internal";
import type { InvalidComposition } from "@handstroke/touch";
import * as Either from "effect/Either";
import type { SearchTooLarge } from "../../errors.ts";
import { type Lists, ListsBuilder } from "../lists.ts";
import type { Parameters } from "../parameters.ts";
import { productsOf } from "../part_heads.ts";
import { refuse } from "../settings.ts";
import { isDue, type Slow } from "../slow.ts";
import { type CourseWeigher, courseWeigher, keepsCourses } from "./courses.ts";
import { distancesTo } from "./distances.ts";
import { explore, mindsMethods, type Node } from "./explore.ts";
import { END, FINISH, type Graph, START } from "./graph.ts";
import { inversesOf, keyOf, reduced } from "./row_keys.ts";
import { scoresOf } from "./scores.ts";
import { workOf } from "./work.ts";
import { type Shape, Shapes, TooLarge } from "./shapes.ts";

/** No graph is built larger than this many bytes allow, since it would also take too long. */
export const DEFAULT_MEMORY = 1e9;
// What each costs in all, from the building of the graph to the search of it.
const BYTES_A_NODE = 2500;
const BYTES_A_DIFFERENT_ROW = 660;
const BYTES_A_LISTED_ROW = 160;

/** A graph, and the shapes that the labels of its leads' links stand for. */
export interface Built {
  readonly graph: Graph;
  readonly shapes: ReadonlyArray<Shape>;
  readonly weighCourse: CourseWeigher;
}

/** The nodes that lie on some way to the end within the length, with their links numbered again. */
function useful(nodes: ReadonlyArray<Node>, most: number): Array<Node> {
  const lengths = nodes.map(({ body }) => body?.rows.length ?? 0);
  const after = distancesTo([END], linksOf(nodes), lengths);
  const kept = [...nodes.keys()].filter((at) => at <= END || nodes[at].before + after[at] <= most);
  const numbers = new Int32Array(nodes.length).fill(-1);
  kept.forEach((node, at) => numbers[node] = at);
  return kept.map((node) => {
    const links = nodes[node].links.filter(({ to }) => numbers[to] >= 0);
    for (const link of links) link.to = numbers[link.to];
    return Object.assign(nodes[node], { links });
  });
}

function linksOf(nodes: ReadonlyArray<Node>): Lists {
  const links = new ListsBuilder();
  for (const node of nodes) {
    for (const { to } of node.links) links.add(to);
    links.endList();
  }
  return links.build();
}

function* rowsOf(
  nodes: ReadonlyArray<Node>,
  { partHeads, plan }: Parameters,
  memory: number,
): Slow<Pick<Graph, "rows" | "rowCount" | "products" | "rowParts">> {
  const numbers = new Map<number | string, number>();
  const [rows, rowParts] = [new ListsBuilder(), new ListsBuilder()];
  const [products, inverses] = [productsOf(partHeads), inversesOf(partHeads)];
  const add = (row: Row) => {
    const { head, part } = reduced(row, partHeads);
    if (products !== undefined) rowParts.add(inverses[part]);
    const key = keyOf(head);
    const number = numbers.get(key) ?? numbers.size;
    if (number === numbers.size) numbers.set(key, number);
    rows.add(number);
  };
  for (const [node, { head, body }] of nodes.entries()) {
    if (isDue(node)) yield;
    for (const row of body?.rows ?? []) add(Row.unsafeMul(head, row));
    if (node === END && !Row.Equivalence(plan.start, plan.end)) add(plan.end);
    rows.endList();
    if (numbers.size * BYTES_A_DIFFERENT_ROW > memory || rows.size * BYTES_A_LISTED_ROW > memory) {
      throw new TooLarge();
    }
  }
  return {
    rows: rows.build(),
    rowCount: numbers.size,
    products,
    rowParts: products && rowParts.build().items,
  };
}

/** Starting again at a turn renames the bells, which can only matter to the course heads. */
function isSymmetric(nodes: ReadonlyArray<Node>, parameters: Parameters): boolean {
  const { start, first, entries } = parameters.plan;
  return nodes[START].isTurn && !mindsMethods(parameters) &&
    (first === undefined || entries.length === 1) &&
    nodes.every(({ head, isTurn, links }) =>
      isTurn
        ? keepsCourses(parameters, Row.unsafeMul(start, Row.inverse(head))) &&
          links.every(({ to, label }) => to !== END || label === FINISH)
        : links.every(({ to }) => to !== END)
    );
}

function* assemble(
  parameters: Parameters,
  isScored: boolean,
  memory: number,
): Slow<Either.Either<Built, InvalidComposition>> {
  const { plan: { start, end }, partHeads: { length: parts }, length, moving, tunes } = parameters;
  const extent = Number(factorial(moving));
  const repeats = Math.ceil((length.max + (Row.Equivalence(start, end) ? 0 : 1)) / extent);
  const mindsStrokes = tunes.some(({ scheme, count }) =>
    (isScored || count !== undefined) && scheme.some(({ stroke, wraps }) => stroke ?? wraps)
  );
  const shapes = new Shapes(parameters);
  const most = Math.floor(length.max / parts);
  const nodes = useful(
    yield* explore(parameters, shapes, {
      most,
      mayRepeat: repeats > 1,
      mindsStrokes,
      maxNodes: memory / BYTES_A_NODE,
    }),
    most,
  );
  const mayEndOdd = nodes.some(({ isOdd, body, links }) =>
    links.some(({ to }) => to === END) && isOdd !== ((body?.rows.length ?? 0) % 2 === 1)
  );
  if (mindsStrokes && parts > 1 && mayEndOdd) {
    return refuse("music", "It cannot go by stroke when a part may have an odd number of changes");
  }
  const allLinks = nodes.flatMap((node) => node.links);
  const graph: Graph = {
    lengths: Int32Array.from(nodes, ({ body }) => body?.rows.length ?? 0),
    ...yield* rowsOf(nodes, parameters, memory),
    links: linksOf(nodes),
    labels: Int32Array.from(allLinks, ({ label }) => label),
    shifts: Int32Array.from(allLinks, ({ shift }) => shift),
    isForced: Uint8Array.from(nodes, ({ isForced }) => +isForced),
    isTurn: Uint8Array.from(nodes, ({ isTurn }) => +isTurn),
    isSymmetric: repeats === 1 && isSymmetric(nodes, parameters),
    parts,
    length: { min: Math.ceil(length.min / parts), max: most },
    extent: extent / parts,
    repeats,
    work: workOf(parameters, nodes),
    isByRow: parameters.search.rank === "score a row",
    ...yield* scoresOf(parameters, nodes, shapes, isScored),
  };
  return Either.right({
    graph,
    shapes: shapes.all,
    weighCourse: courseWeigher(parameters, shapes),
  });
}

/** Builds the graph. A count needs no scores, so they are left out unless asked for. */
export function* buildGraph(
  parameters: Parameters,
  isScored: boolean,
  memory: number = DEFAULT_MEMORY,
): Slow<Either.Either<Built, InvalidComposition | SearchTooLarge>> {
  try {
    return yield* assemble(parameters, isScored, Math.min(memory, DEFAULT_MEMORY));
  } catch (thrown) {
    if (!(thrown instanceof TooLarge)) throw thrown;
    return Either.left(makeError<SearchTooLarge>({
      _tag: "SearchTooLarge",
      message: "The search can reach too many leads: restrict courseHeads, allow fewer calls " +
        "or methods, or give a partHead",
    }));
  }
}
