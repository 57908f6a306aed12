/** Why a search can have no composition, where that can be seen at once. */

import { hasRivals } from "../graph/joins.ts";
import { reachesEveryPart } from "../graph/judge.ts";
import { grouped } from "@handstroke/row/internal";
import { END, START } from "../graph/graph.ts";
import type { Parameters } from "../parameters.ts";
import type { Bounds } from "../settings.ts";
import type { Network } from "./network.ts";
import type { Reach } from "./reach.ts";

function changes({ min, max }: Bounds): string {
  return `${min === max ? "" : `${grouped(min)} to `}${grouped(max)} changes`;
}

/** What the settings alone rule out. */
export function obstacleIn(
  { length, methodRows, partHeads: { length: parts } }: Parameters,
): string | undefined {
  const [least, most] = (["min", "max"] as const).map((end) =>
    methodRows.reduce((sum, rows) => sum + rows[end], 0)
  );
  if (least > length.max) {
    return `The methods need ${grouped(least)} rows in all, which is more than the length`;
  }
  if (most < length.min) {
    return `The methods may have only ${grouped(most)} rows in all, which is less than the length`;
  }
  if (Math.floor(length.max / parts) * parts < length.min) {
    return `No touch of ${changes(length)} divides into ${parts} parts`;
  }
}

function reachesPartEnd({ graph, starts, to, shift }: Network): boolean {
  const seen = new Set([START * graph.parts]);
  for (const state of seen) {
    const [junction, before] = [Math.floor(state / graph.parts), state % graph.parts];
    if (junction === END && reachesEveryPart(graph, before)) return true;
    for (let move = starts[junction]; move < starts[junction + 1]; move++) {
      seen.add(to[move] * graph.parts + (before + shift[move]) % graph.parts);
    }
  }
  return false;
}

/** What the graph rules out. */
export function obstacleOn(
  network: Network,
  reach: Reach,
  { length }: Parameters,
): string | undefined {
  const { graph: { parts, products, rowCount, extent, tallies }, unit } = network;
  const within = "With these methods, calls and courses";
  if (parts > 1 && !reachesPartEnd(network)) {
    return `${within}, no part of that length reaches the part head`;
  }
  if (products !== undefined && !hasRivals(network.graph)) {
    return `${within}, the parts cannot be joined: no one calling gives all these part heads, ` +
      "and no call takes a part into another";
  }
  if (!reach(START, 0)) {
    const step = unit * parts > 1 ? `. Every length is a multiple of ${unit * parts}` : "";
    return `${within}, no touch of ${changes(length)} comes round${step}`;
  }
  if (rowCount < extent && rowCount * parts < length.min) {
    return `${within}, only ${grouped(rowCount * parts)} different rows can be rung`;
  }
  const moves = length.max / parts / unit /
    network.length.reduce((least, one) => Math.min(least, one));
  const short = tallies.find(({ amounts, min }) =>
    amounts.reduce((most, one) => Math.max(most, one)) * moves < min
  );
  return short &&
    `${within}, ${short.isMethod ? "a method cannot have" : "the music cannot come in"} ${
      grouped(short.min)
    } rows`;
}
