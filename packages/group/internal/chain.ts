/**
 * A stabiliser chain, built by the deterministic Schreier–Sims method in the form of Knuth's
 * "Efficient representation of perm groups" (1991).
 *
 * Level `k` is the subgroup that leaves the first `k` bells at home. For each bell that this can
 * bring to place `k` it keeps one row that does so, a step. Every element is the product of one step
 * from each level in exactly one way. The levels are always in order of place, which is what lets
 * elements be listed in order and a coset's least row be found a place at a time.
 */

/** A row as bell indices. */
export type Bells = ReadonlyArray<number>;

/** The subgroup that leaves the bells before one place at home. */
export interface Level {
  /** Rows that generate it. */
  readonly generators: Array<Bells>;
  /** The bells that it can bring to the place. */
  readonly orbit: Array<number>;
  /** For each position in the orbit, a row with that bell in the place. */
  readonly steps: Array<Bells>;
}

/** `a × b`. */
export function times(a: Bells, b: Bells): Array<number> {
  const product = a.slice();
  for (let place = 0; place < b.length; place++) product[place] = a[b[place]];
  return product;
}

/** The inverse of a row. */
export function inverted(bells: Bells): Array<number> {
  const inverse = bells.slice();
  for (let place = 0; place < bells.length; place++) inverse[bells[place]] = place;
  return inverse;
}

/** A group, which grows as rows are added. */
export class Chain {
  readonly rounds: Bells;
  /** A level for each place. */
  readonly levels: ReadonlyArray<Level>;
  /** By place and bell, the position of that bell in the level's orbit, or -1. */
  readonly #positions: Int8Array;
  /** By place and bell, the inverse of the step that brings that bell there. */
  readonly #inverses: Uint8Array;
  readonly #work: Uint8Array;
  /** The place from which every element is as rounds. */
  #end = 0;

  constructor(stage: number, generators: Iterable<Bells> = []) {
    const rounds = Array.from({ length: stage }, (_, bell) => bell);
    this.rounds = rounds;
    this.levels = rounds.map((place) => ({ generators: [], orbit: [place], steps: [rounds] }));
    this.#positions = new Int8Array(stage ** 2).fill(-1);
    this.#inverses = new Uint8Array(stage ** 3);
    this.#work = new Uint8Array(stage);
    for (const place of rounds) this.#record(place, 0, rounds);
    for (const bells of generators) this.add(bells);
  }

  #record(place: number, position: number, step: Bells): void {
    const stage = step.length;
    const entry = place * stage + step[place];
    this.#positions[entry] = position;
    for (let at = 0; at < stage; at++) this.#inverses[entry * stage + step[at]] = at;
  }

  /** The rows added that were not already in the group. */
  get generators(): ReadonlyArray<Bells> {
    return this.levels[0]?.generators ?? [];
  }

  /** The levels that have more than one step. */
  branches(): Array<Level> {
    return this.levels.filter(({ orbit }) => orbit.length > 1);
  }

  order(): bigint {
    return this.branches().reduce((order, { orbit }) => order * BigInt(orbit.length), 1n);
  }

  /**
   * -1 if a row is not in the group. Otherwise a number below the order, which no
   * other element has so long as the order is a safe integer.
   */
  locate(bells: Bells): number {
    const work = this.#work;
    for (let place = 0; place < work.length; place++) work[place] = bells[place];
    return this.locatePacked(work, 0);
  }

  /** {@link locate} for the row at `offset`. */
  locatePacked(bytes: Uint8Array, offset: number): number {
    const positions = this.#positions;
    const inverses = this.#inverses;
    const work = this.#work;
    const stage = work.length;
    const end = this.#end;
    for (let place = end; place < stage; place++) if (bytes[offset + place] !== place) return -1;
    let index = 0;
    for (let place = 0; place < end; place++) {
      const entry = place * stage + bytes[offset + place];
      if (positions[entry] < 0) return -1;
      const size = this.levels[place].orbit.length;
      if (size === 1) continue;
      index = index * size + positions[entry];
      for (let later = place + 1, base = entry * stage; later < end; later++) {
        work[later] = inverses[base + bytes[offset + later]];
      }
      bytes = work;
      offset = 0;
    }
    return index;
  }

  /** Grows the group to hold a row, which it keeps. */
  add(bells: Bells): void {
    if (this.locate(bells) >= 0) return;
    this.#end = Math.max(this.#end, bells.findLastIndex((bell, place) => bell !== place) + 1);
    this.#grow(0, bells);
  }

  /** Adds a generator to a level. The levels after it are complete before and after. */
  #grow(place: number, generator: Bells): void {
    const { generators, orbit, steps } = this.levels[place];
    const stage = generator.length;
    generators.push(generator);
    const pending = steps.map((step) => times(generator, step));
    for (const row of pending) {
      const entry = place * stage + row[place];
      if (this.#positions[entry] < 0) {
        this.#record(place, orbit.length, row);
        orbit.push(row[place]);
        steps.push(row);
        for (const other of generators) pending.push(times(other, row));
      } else if (this.locate(row) < 0) {
        this.#grow(place + 1, row.map((bell) => this.#inverses[entry * stage + bell]));
      }
    }
  }
}

/** The least row of `row × group`, where the group has these branches. */
export function leastInCoset(branches: ReadonlyArray<Level>, row: Bells): Bells {
  for (const { orbit, steps } of branches) {
    let best = 0;
    for (let at = 1; at < orbit.length; at++) if (row[orbit[at]] < row[orbit[best]]) best = at;
    if (best > 0) row = times(row, steps[best]);
  }
  return row;
}
