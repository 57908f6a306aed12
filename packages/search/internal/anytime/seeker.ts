/** One thread's search: ever wider beams over whole compositions, and re-ringing between them. */

import { END, START } from "../graph/graph.ts";
import { listAt } from "../lists.ts";
import { Beam } from "./beam.ts";
import type { Best } from "./best.ts";
import { linksOf, movesOf } from "./network.ts";
import { LENGTH, type Paths } from "./paths.ts";
import { between, seeded } from "./random.ts";
import { Distances, type Reach } from "./reach.ts";
import { Reringer, type Workshop } from "./rering.ts";

const FIRST_WIDTH = 60;
const WIDENING = 1.17;
/** The steps of re-ringing for each step of a sweep: to polish, and to grow where the sweep failed. */
const POLISHING = 0.6;
const GROWING = 6;
/** A block that has not improved for this many stretches is given up, at first. */
const PATIENCE = 400;
/** The share of sweeps that leave the music aside, until there is a first composition. */
const BARE_SHARE = 0.35;

/** How one thread is to search. */
export interface Brief {
  readonly seed: number;
  /** The bytes that its beams may take. */
  readonly memory: number;
  /** Whether to leave the growing of a first composition to other threads, and keep to beams. */
  readonly hasHelp: boolean;
}

/** What differs from one sweep to the next. */
interface Style {
  /** The last moves, which are kept back. */
  readonly ending: ReadonlyArray<number>;
  /** The price of what a usual lead rules out, and the noise, as shares of the scale. */
  readonly thrift: number;
  readonly noise: number;
  readonly hope: number;
  readonly fading: number;
  /** If it is given, the sweep only tries to be long enough, and this stands for all scores. */
  readonly callPrice?: number;
}

function mean(values: Float64Array | Int32Array, of = (value: number): number => value): number {
  let sum = 0;
  for (const value of values) sum += of(value);
  return sum / Math.max(values.length, 1);
}

export class Seeker {
  readonly #shop: Workshop;
  #favourite: Style & { readonly value: number } | undefined;
  readonly #work: Generator<void>;

  constructor(
    paths: Paths,
    readonly reach: Reach,
    readonly best: Best,
    { seed, memory, hasHelp }: Brief,
  ) {
    const { network } = paths;
    const random = seeded(seed);
    const usual = mean(network.score);
    this.#shop = {
      paths,
      random,
      distances: new Distances(paths),
      beam: new Beam(paths, random),
      scale: Math.sqrt(mean(network.score, (score) => (score - usual) ** 2)) +
          Math.abs(network.graph.work?.weight ?? 0) || 1,
      usualLength: mean(network.length),
      offer(rank, moves) {
        if (rank > best.floor) best.offer(linksOf(network, moves()));
      },
    };
    this.#work = this.#search(this.#shop.beam.widestIn(memory), hasHelp);
  }

  get steps(): number {
    return this.#shop.beam.steps;
  }

  /** Does a millisecond or so of work. */
  advance(): void {
    this.#work.next();
  }

  /** Some true moves that lead to the end, chosen backwards at random, and the musical more often. */
  #ending(size: number): Array<number> {
    const { paths, random, scale } = this.#shop;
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

  /** A style at random, or else one like that of the best sweep so far. */
  #style(): Style {
    const { random } = this.#shop;
    if (this.best.finds.length === 0 && random() < BARE_SHARE) {
      const thrift = between(random, 2, 20);
      const callPrice = thrift * between(random, 0.3, 0.7);
      const ending = this.#ending(random() < 0.6 ? 0 : between(random, 1, 4));
      return { ending, thrift, fading: random(), hope: 0, noise: 0.2 * random(), callPrice };
    }
    const like = random() < 0.5 ? this.#favourite : undefined;
    const isKept = like !== undefined && random() < 0.6;
    return {
      ending: isKept ? like.ending : random() < 0.7 ? this.#ending(between(random, 1, 10)) : [],
      thrift: like ? like.thrift * between(random, 0.6, 1.6) : between(random, 0.1, 4),
      hope: like && random() < 0.5 ? like.hope : random(),
      noise: 0.4 * random() ** 2,
      fading: 1,
    };
  }

  /**
   * A beam from the start, which gives the best round block that it came to. A beam uses up its ways
   * home, so some sweeps keep one back.
   */
  *#sweep(width: number, style: Style): Generator<void, Array<number> | undefined> {
    const { paths, beam, random, scale, usualLength, offer, distances } = this.#shop;
    const { network, falseness } = paths;
    const { graph, unit, lead } = network;
    const { ending, thrift, noise, hope, fading, callPrice } = style;
    const record = paths.recordOf(ending);
    const to = ending.length === 0 ? END : network.from[ending[0]];
    const longest = Math.floor(graph.length.max / unit) - record[LENGTH];
    if (to !== END) beam.steps += distances.measure(to, longest, record);
    const perChange = scale / (usualLength * unit);
    const strictness = perChange * between(random, 0.2, 4);
    const price = scale / falseness.usualCost * thrift;
    let found: { value: number; moves: Array<number> } | undefined;
    yield* beam.run({
      from: START,
      to,
      record,
      score: paths.scoreOf(ending),
      longest,
      canArrive: to === END
        ? (junction, length) => junction === END || this.reach(junction, length)
        : (junction, length) => length + distances.nearest[junction] <= longest,
      width,
      price: graph.repeats > 1 ? perChange * between(random, 0.25, 4) : price,
      fading: graph.repeats > 1 ? 0 : fading,
      strictness,
      isFirm: true,
      hope,
      noise: scale * noise,
      // With few calls it rings whole courses, which leave the most room.
      bias: callPrice !== undefined
        ? network.score.map((score, move) =>
          -score - (lead[move - 1] === lead[move] ? callPrice * scale : 0)
        )
        : undefined,
      arrive(record, score, moves) {
        const [rank, shortfall] = [paths.rankOf(record, score), paths.shortfall(record)];
        const whole = (): Array<number> => [...moves(), ...ending];
        if (shortfall === 0) offer(rank, whole);
        if (rank - perChange * shortfall <= (found?.value ?? -Infinity)) return;
        const block = whole();
        const value = rank - perChange * (shortfall + paths.shortOfJoin(block));
        if (value > (found?.value ?? -Infinity)) found = { value, moves: block };
      },
    });
    if (
      callPrice === undefined && found !== undefined &&
      found.value > (this.#favourite?.value ?? -Infinity)
    ) {
      this.#favourite = { ...style, value: found.value };
    }
    return found?.moves;
  }

  /** Re-rings for some steps, cooling from a heat. */
  *#rering(reringer: Reringer, steps: number, heat: number): Generator<void> {
    const { beam } = this.#shop;
    for (const end = beam.steps + steps; beam.steps++ < end; yield) {
      yield* reringer.step(heat * (end - beam.steps) / steps + 0.1);
    }
  }

  /** One re-ringer polishes what the beams find. The other grows blocks of its own, mostly where they find nothing. */
  *#search(widest: number, hasHelp: boolean): Generator<void> {
    const { paths, beam, random } = this.#shop;
    const [polisher, grower] = [new Reringer(this.#shop), new Reringer(this.#shop)];
    let patience = PATIENCE;
    for (
      let width = FIRST_WIDTH;;
      width = Math.min(width * (this.best.finds.length > 0 ? WIDENING : WIDENING ** 2), widest)
    ) {
      const began = beam.steps;
      const swept = yield* this.#sweep(Math.ceil(width), this.#style());
      const spent = Math.max(beam.steps - began, 20 * width);
      const isComposition = swept !== undefined &&
        paths.shortfall(paths.recordOf(swept)) + paths.shortOfJoin(swept) === 0;
      const [leader] = this.best.finds;
      if (leader !== undefined) {
        const isFresh = isComposition && random() > 0.3;
        polisher.adopt(isFresh ? swept : movesOf(paths.network, leader.links));
        yield* this.#rering(polisher, spent * POLISHING, between(random, 1, 3));
      }
      const growing = isComposition || hasHelp && leader === undefined ? 0.1 : GROWING;
      for (const end = beam.steps + spent * growing; beam.steps < end;) {
        yield* this.#rering(grower, 2000, 2);
        if (grower.stalled < patience) continue;
        grower.adopt([]);
        patience *= 1.1;
      }
    }
  }
}
