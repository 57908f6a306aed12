/** What differs from one sweep of the beam to the next. No one choice suits every search. */

import { END, START } from "../graph/graph.ts";
import { listAt } from "../lists.ts";
import { between } from "./random.ts";
import type { Workshop } from "./rering.ts";

/** The share of sweeps that leave the music aside, until there is a first composition. */
const BARE_SHARE = 0.35;
/** The share that lean toward the leads of the best composition, once there is one. */
const GUIDED_SHARE = 0.35;

export interface Style {
  /** The last moves, which are kept back. */
  readonly ending: ReadonlyArray<number>;
  /** The price of what a usual lead rules out, as a share of the scale, and how much of it fades. */
  readonly thrift: number;
  readonly fading: number;
  /** The price of falling a lead behind with a method or a count, and the noise, as such shares. */
  readonly pacing: number;
  readonly noise: number;
  readonly hope: number;
  /** What each move adds to a path's rank besides its score. */
  readonly bias?: Float64Array | undefined;
}

/** Some true moves that lead to the end, chosen backwards at random, and the musical more often. */
function endingOf({ paths, random, scale }: Workshop, size: number): Array<number> {
  const { network: { into, from, lead, score }, falseness, bits } = paths;
  const moves: Array<number> = [];
  for (let junction = END; moves.length < size; junction = from[moves[0]]) {
    const record = paths.recordOf(moves);
    const [drawn] = Array.from(listAt(into, junction))
      .filter((move) => from[move] !== START && falseness.isFree(record, bits, lead[move]))
      .map((move) => ({
        move,
        luck: (junction === END ? 0 : score[move]) - scale * Math.log(-Math.log(random())),
      }))
      .sort((a, b) => b.luck - a.luck);
    if (drawn === undefined) break;
    moves.unshift(drawn.move);
  }
  return moves;
}

/** It only tries to be long enough. With few calls it rings whole courses, which leave most room. */
function bare(shop: Workshop): Style {
  const { paths: { network: { score, lead } }, random, scale } = shop;
  const thrift = between(random, 2, 20);
  const callPrice = scale * thrift * between(random, 0.3, 0.7);
  return {
    ending: endingOf(shop, random() < 0.6 ? 0 : between(random, 1, 4)),
    thrift,
    fading: random(),
    pacing: thrift * between(random, 0.2, 4),
    noise: 0.2 * random(),
    hope: 0,
    // The first move of a lead is its plain one.
    bias: score.map((score, move) => -score - (lead[move - 1] === lead[move] ? callPrice : 0)),
  };
}

/** A pull toward the leads of some moves, which lets a sweep ring most of them in another order. */
function pullOf({ paths, random, scale }: Workshop, moves: ReadonlyArray<number>): Float64Array {
  const { lead } = paths.network;
  const pull = scale * between(random, 0.1, 1.5);
  const liked = new Set(moves.map((move) => lead[move]));
  return Float64Array.from(lead, (one) => liked.has(one) ? pull : 0);
}

/** A style at random, or else one like the `favourite`. `leader` is the best composition so far. */
export function styleFor(
  shop: Workshop,
  leader: ReadonlyArray<number> | undefined,
  favourite: Style | undefined,
): Style {
  const { random } = shop;
  if (leader === undefined && random() < BARE_SHARE) return bare(shop);
  const like = random() < 0.5 ? favourite : undefined;
  const isKept = like !== undefined && random() < 0.6;
  const ending = leader !== undefined && random() < 0.5
    ? leader.slice(-Math.ceil(between(random, 3, 0.7 * leader.length)))
    : isKept
    ? like.ending
    : endingOf(shop, random() < 0.6 ? between(random, 1, leader ? 10 : 2.5) : 0);
  const pacing = random() < 0.4 ? 0 : between(random, 0.2, 4);
  return {
    ending,
    thrift: like ? like.thrift * between(random, 0.6, 1.6) : between(random, 0.1, 4),
    fading: 1,
    pacing,
    noise: 0.4 * random() ** 2,
    hope: like && random() < 0.5 ? like.hope : random(),
    bias: leader && random() < GUIDED_SHARE ? pullOf(shop, leader) : undefined,
  };
}
