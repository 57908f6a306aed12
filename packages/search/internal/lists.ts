/** Many lists of numbers in two flat arrays. */

/** List `n` is the items from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function listAt({ starts, items }: Lists, at: number): Int32Array {
  return items.subarray(starts[at], starts[at + 1]);
}

/** The indices of the items of list `at`. */
export function indicesAt({ starts }: Pick<Lists, "starts">, at: number): Array<number> {
  return Array.from({ length: starts[at + 1] - starts[at] }, (_, item) => starts[at] + item);
}

/** Makes lists one after another. */
export class ListsBuilder {
  readonly #starts = [0];
  #items = new Int32Array(1024);
  /** The number of items in all. */
  size = 0;

  add(item: number): void {
    if (this.size === this.#items.length) {
      const grown = new Int32Array(Math.ceil(this.size * 1.5));
      grown.set(this.#items);
      this.#items = grown;
    }
    this.#items[this.size++] = item;
  }

  endList(): void {
    this.#starts.push(this.size);
  }

  build(): Lists {
    return { starts: Int32Array.from(this.#starts), items: this.#items.slice(0, this.size) };
  }
}

/** For each of `count` items, the lists that hold it, in order. */
export function inverted({ starts, items }: Lists, count: number): Lists {
  const holders = { starts: new Int32Array(count + 1), items: new Int32Array(items.length) };
  for (const item of items) holders.starts[item + 1]++;
  for (let item = 0; item < count; item++) holders.starts[item + 1] += holders.starts[item];
  const next = holders.starts.slice();
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let at = starts[list]; at < starts[list + 1]; at++) {
      holders.items[next[items[at]]++] = list;
    }
  }
  return holders;
}
