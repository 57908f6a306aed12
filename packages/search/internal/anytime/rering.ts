/**
 * Improving a true round block by ringing one stretch of it again with a narrow beam. It need not
 * be a composition yet: what it lacks has a price, which rises for as long as it lacks anything.
 */

import { END, START } from "../graph/graph.ts";
import type { Beam } from "./beam.ts";
import { COST, HASH, LENGTH, type Paths } from "./paths.ts";
import { between, type Random } from "./random.ts";
import type { Distances } from "./reach.ts";

// In moves: the most that are taken out, that are added beyond those, and that go past the length.
const LONGEST_STRETCH = 60;
const MOST_ADDED = 40;
const MOST_OVER = 8;
const WIDEST = 128;
/** The highest price of a shortfall, as a multiple of the lowest. */
const STRICTEST = 128;
const NO_RECORD = new Int32Array(HASH + 1);

/** What the two kinds of search share. */
export interface Workshop {
  readonly paths: Paths;
  readonly beam: Beam;
  readonly distances: Distances;
  readonly random: Random;
  /** About how much the score of one move differs from another's. */
  readonly scale: number;
  /** The mean length of a move, in the network's units. */
  readonly usualLength: number;
  /** Takes a composition, if its rank is high enough. */
  offer(rank: number, moves: () => Array<number>): void;
}

interface Choice {
  readonly moves: Array<number>;
  readonly rank: number;
  readonly shortfall: number;
  /** How much it rules out, which leaves less room for what it lacks. */
  readonly cost: number;
}

const NOTHING: Choice = { moves: [], rank: -Infinity, cost: 0, shortfall: Number.MAX_SAFE_INTEGER };

export class Reringer {
  /** How many steps it has taken since it last had its best block. */
  stalled = 0;
  readonly #shop: Workshop;
  #block = NOTHING;
  #record = NOTHING;
  #strictness: number;

  constructor(shop: Workshop) {
    this.#shop = shop;
    this.#strictness = this.#leastStrictness * 8;
  }

  get #leastStrictness(): number {
    const { scale, usualLength, paths } = this.#shop;
    return scale / (usualLength * paths.network.unit) / 32;
  }

  #choiceOf(moves: Array<number>): Choice {
    if (moves.length === 0) return NOTHING;
    const { paths } = this.#shop;
    const record = paths.recordOf(moves);
    return {
      moves,
      rank: paths.rankOf(record, paths.scoreOf(moves)),
      shortfall: paths.shortfall(record) + paths.shortOfJoin(moves),
      cost: record[COST],
    };
  }

  /** How far its best block is from being a composition. */
  get shortfall(): number {
    return this.#record.shortfall;
  }

  /** Goes on from another round block. */
  adopt(moves: Array<number>): void {
    this.#record = this.#block = this.#choiceOf(moves);
    this.stalled = 0;
    this.#strictness = this.#leastStrictness * 8;
  }

  /** `temperature` is how far below the present block the next may be, as a share of the scale. */
  *step(temperature: number): Generator<void> {
    const { paths, beam, random, scale, usualLength, offer, distances } = this.#shop;
    const { network, falseness } = paths;
    const { moves } = this.#block;
    const size = Math.min(Math.round(between(random, 2, LONGEST_STRETCH)), moves.length);
    const cut = Math.max(
      0,
      Math.min(
        Math.floor(random() * (moves.length + size / 4) - size * 5 / 8),
        moves.length - size,
      ),
    );
    const [before, old, after] = [
      moves.slice(0, cut),
      moves.slice(cut, cut + size),
      moves.slice(cut + size),
    ];
    const rest = [...before, ...after];
    const record = paths.recordOf(rest);
    const oldLength = old.reduce((sum, move) => sum + network.length[move], 0);
    const oldHash = old.reduce(
      (hash, move) => hash + paths.hashWith(NO_RECORD, 0, move) | 0,
      record[HASH],
    );
    const room = network.graph.length.max / network.unit - record[LENGTH];
    const longest = Math.floor(
      Math.min(
        oldLength + usualLength * between(random, 4, moves.length === 0 ? 400 : MOST_ADDED),
        Math.max(room + usualLength * MOST_OVER * random(), oldLength),
      ),
    );
    const to = after.length === 0 ? END : network.from[after[0]];
    const { nearest } = distances;
    beam.steps += (distances.measure(to, longest, record) + moves.length) >> 1;

    const strictness = this.#strictness;
    const leeway = -(scale + 0.04 * strictness * usualLength * network.unit) * temperature *
      Math.log(1 - random());
    const isSingle = network.graph.repeats === 1;
    const price = isSingle ? strictness * usualLength * network.unit / falseness.usualCost : 0;
    const valueOf = ({ rank, shortfall, cost }: Omit<Choice, "moves">): number =>
      rank - strictness * shortfall - price * cost;
    let wanted = valueOf(this.#block) - leeway;
    yield* beam.run({
      from: old.length === 0 ? START : network.from[old[0]],
      to,
      record,
      score: paths.scoreOf(rest),
      longest,
      canArrive: (junction, length) => length + nearest[junction] <= longest,
      width: Math.round(between(random, 6, WIDEST)),
      price: isSingle ? price : strictness,
      fading: 0,
      strictness,
      isFirm: false,
      hope: random(),
      noise: scale * 0.3 * random(),
      bias: undefined,
      arrive: (arrived, score, stretch) => {
        if (arrived[HASH] === oldHash) return;
        const [rank, shortfall] = [paths.rankOf(arrived, score), paths.shortfall(arrived)];
        const whole = (): Array<number> => [...before, ...stretch(), ...after];
        if (shortfall === 0) offer(rank, whole);
        const cost = arrived[COST];
        if (valueOf({ rank, shortfall, cost }) <= wanted) return;
        const moves = whole();
        const choice = { moves, rank, shortfall: shortfall + paths.shortOfJoin(moves), cost };
        if (valueOf(choice) > wanted) [wanted, this.#block] = [valueOf(choice), choice];
      },
    });
    const gain = this.#record.shortfall - this.#block.shortfall ||
      this.#block.rank - this.#record.rank;
    [this.#record, this.stalled] = gain > 0 ? [this.#block, 0] : [this.#record, this.stalled + 1];
    const least = this.#leastStrictness;
    const change = this.#block.shortfall > 0 ? 1.03 : 0.97;
    this.#strictness = Math.min(Math.max(least, strictness * change), least * STRICTEST);
  }
}
