/** One thread's search: ever wider beams over whole compositions, and re-ringing between them. */

import { END, START } from "../graph/graph.ts";
import { Beam } from "./beam.ts";
import type { Best } from "./best.ts";
import { Knitter, suitsKnitting } from "./knitter.ts";
import { linksOf, movesOf } from "./network.ts";
import { LENGTH, type Paths } from "./paths.ts";
import { between, seeded } from "./random.ts";
import { Distances, type Reach } from "./reach.ts";
import { Reringer, type Workshop } from "./rering.ts";
import { type Style, styleFor } from "./style.ts";

const FIRST_WIDTH = 60;
const WIDENING = 1.17;
const WIDE = 1000;
/** The steps of re-ringing for each step of a sweep, to polish. */
const POLISHING = 2;
/** And to grow: after a sweep that succeeds, and else by whether growing has come nearer than sweeps. */
const GROWING = { idle: 0.1, behind: 0.5, ahead: 6 };
/** And to knit, after a sweep that fails. */
const KNITTING = 1;
/** A block that has not improved for this many stretches is given up, at first. */
const PATIENCE = 400;

/** How one thread is to search. */
export interface Brief {
  readonly seed: number;
  /** The bytes that its beams may take. */
  readonly memory: number;
}

/** A round block that a sweep came to, and how far it is from being a composition. */
interface Swept {
  readonly moves: Array<number>;
  readonly shortfall: number;
  readonly value: number;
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
    { seed, memory }: Brief,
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
    this.#work = this.#search(this.#shop.beam.widestIn(memory));
  }

  get steps(): number {
    return this.#shop.beam.steps;
  }

  /** The moves of the best composition so far. */
  get #leader(): Array<number> | undefined {
    const [leader] = this.best.finds;
    return leader && movesOf(this.#shop.paths.network, leader.links);
  }

  /** Does a millisecond or so of work. */
  advance(): void {
    this.#work.next();
  }

  /**
   * A beam from the start, which gives the best round block that it came to. A beam uses up its ways
   * home, so some sweeps keep one back.
   */
  *#sweep(width: number, style: Style): Generator<void, Swept | undefined> {
    const { paths, beam, random, scale, usualLength, offer, distances } = this.#shop;
    const { network, falseness } = paths;
    const { graph, unit } = network;
    const { ending, thrift, noise, hope, fading, pacing, bias } = style;
    const record = paths.recordOf(ending);
    const to = ending.length === 0 ? END : network.from[ending[0]];
    const longest = Math.floor(graph.length.max / unit) - record[LENGTH];
    if (to !== END) beam.steps += distances.measure(to, longest, record);
    const perChange = scale / (usualLength * unit);
    const price = scale / falseness.usualCost * thrift;
    let found: Swept | undefined;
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
      strictness: perChange * pacing,
      isFirm: true,
      hope,
      noise: scale * noise,
      bias,
      arrive(record, score, moves) {
        const [rank, shortfall] = [paths.rankOf(record, score), paths.shortfall(record)];
        const whole = (): Array<number> => [...moves(), ...ending];
        if (shortfall === 0) offer(rank, whole);
        if (rank - perChange * shortfall <= (found?.value ?? -Infinity)) return;
        const block = whole();
        const inAll = shortfall + paths.shortOfJoin(block);
        const value = rank - perChange * inAll;
        if (value > (found?.value ?? -Infinity)) found = { moves: block, shortfall: inAll, value };
      },
    });
    if (
      bias === undefined && found !== undefined &&
      found.value > (this.#favourite?.value ?? -Infinity)
    ) {
      this.#favourite = { ...style, value: found.value };
    }
    return found;
  }

  /** Re-rings for some steps, cooling from a heat. */
  *#rering(reringer: Reringer, steps: number, heat: number): Generator<void> {
    const { beam } = this.#shop;
    for (const end = beam.steps + steps; beam.steps++ < end; yield) {
      yield* reringer.step(heat * (end - beam.steps) / steps + 0.1);
    }
  }

  /** Knits round blocks for some steps, and for one block at least. */
  *#knit(knitter: Knitter, steps: number): Generator<void> {
    const { paths, beam, offer } = this.#shop;
    for (const end = beam.steps + steps; beam.steps < end;) {
      const moves = yield* knitter.knit();
      beam.steps += knitter.steps + moves.length + 1;
      const record = paths.recordOf(moves);
      if (paths.shortfall(record) === 0) {
        offer(paths.rankOf(record, paths.scoreOf(moves)), () => moves);
      }
    }
  }

  /** A first composition needs a wide beam, and then more tries rather than more width. */
  #widening(width: number): number {
    return WIDENING ** (this.best.finds.length > 0 ? 1 : width < WIDE ? 2 : 0.5);
  }

  /** One re-ringer polishes what the beams find, and the other grows blocks of its own. */
  *#search(widest: number): Generator<void> {
    const { paths, beam, random } = this.#shop;
    const [polisher, grower] = [new Reringer(this.#shop), new Reringer(this.#shop)];
    const knitter = suitsKnitting(paths.network) ? new Knitter(paths.network, random) : undefined;
    let patience = PATIENCE;
    let [nearestSwept, nearestGrown] = [Infinity, Infinity];
    for (
      let width = FIRST_WIDTH;;
      width = Math.min(width * this.#widening(width), widest)
    ) {
      const began = beam.steps;
      const swept = yield* this.#sweep(
        Math.ceil(width),
        styleFor(this.#shop, this.#leader, this.#favourite),
      );
      const spent = Math.max(beam.steps - began, 20 * width);
      const isComposition = swept?.shortfall === 0;
      nearestSwept = Math.min(nearestSwept, swept?.shortfall ?? Infinity);
      if (knitter !== undefined && !isComposition) yield* this.#knit(knitter, spent * KNITTING);
      const leader = this.#leader;
      if (leader !== undefined) {
        const isFresh = isComposition && random() > 0.3;
        polisher.adopt(isFresh ? swept.moves : leader);
        yield* this.#rering(polisher, spent * POLISHING, between(random, 1.5, 5));
      }
      const growing =
        GROWING[isComposition ? "idle" : nearestGrown <= nearestSwept ? "ahead" : "behind"];
      for (const end = beam.steps + spent * growing; beam.steps < end;) {
        yield* this.#rering(grower, 2000, 2);
        nearestGrown = Math.min(nearestGrown, grower.shortfall);
        if (grower.stalled < patience) continue;
        grower.adopt([]);
        patience *= 1.1;
      }
    }
  }
}
