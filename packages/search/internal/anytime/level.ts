/** The paths of one length: first those that are offered, and then the best of them in full. */

function grown<A extends Int32Array | Float64Array>(
  old: A,
  size: number,
  make: new (size: number) => A,
): A {
  if (old.length >= size) return old;
  const array = new make(Math.max(size, old.length * 1.5 | 0));
  array.set(old);
  return array;
}

/** Puts the values in an order that has the `rank`th highest at that index, and gives it. */
function select(values: Float64Array, count: number, rank: number): number {
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = values[low + high >> 1];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] > pivot) left++;
      while (values[right] < pivot) right--;
      if (left > right) break;
      const value = values[left];
      values[left++] = values[right];
      values[right--] = value;
    }
    if (rank <= right) high = right;
    else if (rank >= left) low = left;
    else break;
  }
  return values[rank];
}

let table = new Int32Array();
let sorted = new Float64Array();

/** The fields of an offer. */
export const [PARENT, MOVE, ADDED_COST, IDENTITY] = [0, 1, 2, 3];
export const OFFER = 4;

export class Level {
  count = 0;
  offers = new Int32Array(16 * OFFER);
  /** What each offer is ranked by. */
  keys = new Float64Array(16);
  /** No offer that is not above this can be among the best. */
  floor = -Infinity;
  cells = new Int32Array();
  scores = new Float64Array();
  /** The sum of the bias and the noise of each path's moves. */
  leanings = new Float64Array();
  /** Where its paths start in the beam's history. */
  first = 0;

  offer(parent: number, move: number, cost: number, identity: number, key: number): void {
    if (this.count === this.keys.length) {
      this.keys = grown(this.keys, this.count + 1, Float64Array);
      this.offers = grown(this.offers, this.keys.length * OFFER, Int32Array);
    }
    const at = this.count * OFFER;
    this.offers[at + PARENT] = parent;
    this.offers[at + MOVE] = move;
    this.offers[at + ADDED_COST] = cost;
    this.offers[at + IDENTITY] = identity;
    this.keys[this.count++] = key;
  }

  #move(from: number, to: number): void {
    for (let field = 0; field < OFFER; field++) {
      this.offers[to * OFFER + field] = this.offers[from * OFFER + field];
    }
    this.keys[to] = this.keys[from];
  }

  /** Keeps the best offer of each identity, and of those no more than `width`. */
  narrow(width: number): void {
    const { offers, keys } = this;
    const bits = 33 - Math.clz32(this.count);
    table = grown(table, 1 << bits, Int32Array).fill(0, 0, 1 << bits);
    let kept = 0;
    for (let at = 0; at < this.count; at++) {
      const identity = offers[at * OFFER + IDENTITY];
      let slot = Math.imul(identity, 0x9e3779b1) >>> 32 - bits;
      while (table[slot] !== 0 && offers[(table[slot] - 1) * OFFER + IDENTITY] !== identity) {
        slot = slot + 1 & (1 << bits) - 1;
      }
      if (table[slot] === 0) table[slot] = ++kept;
      else if (keys[at] <= keys[table[slot] - 1]) continue;
      this.#move(at, table[slot] - 1);
    }
    this.count = kept;
    if (kept <= width) return;
    sorted = grown(sorted, kept, Float64Array);
    for (let at = 0; at < kept; at++) sorted[at] = keys[at];
    this.floor = select(sorted, kept, width);
    this.count = 0;
    for (let at = 0; at < kept; at++) if (keys[at] > this.floor) this.#move(at, this.count++);
  }

  makeRoom(stride: number): void {
    if (this.scores.length >= this.count) return;
    this.scores = new Float64Array(Math.max(this.count, Math.min(this.scores.length * 2, 4096)));
    this.leanings = new Float64Array(this.scores.length);
    this.cells = new Int32Array(this.scores.length * stride);
  }
}
