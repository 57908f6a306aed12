/** The change between two packed rows, which start at the offsets `from` and `to`. */

/** Whether neighbours swap, at least one pair of them, and nothing else moves. */
export function isAdjacentAt(bytes: Uint8Array, stage: number, from: number, to: number): boolean {
  let swaps = 0;
  for (let place = 0; place < stage; place++) {
    if (bytes[from + place] === bytes[to + place]) continue;
    if (
      bytes[from + place] !== bytes[to + place + 1] || bytes[from + place + 1] !== bytes[to + place]
    ) return false;
    swaps++;
    place++;
  }
  return swaps > 0;
}

/** For each place of the next row, the place that its bell comes from. */
export function placesAt(bytes: Uint8Array, stage: number, from: number): Array<number> {
  const before = bytes.subarray(from, from + stage);
  return Array.from(bytes.subarray(from + stage, from + 2 * stage), (bell) => before.indexOf(bell));
}

/** The most places that any bell moves. */
export function longestJump(places: ReadonlyArray<number>): number {
  return Math.max(0, ...places.map((from, to) => Math.abs(from - to)));
}

/**
 * Whether a change jumps as the Council's jump methods do: each group of neighbours that is
 * disturbed is rotated. A lost row mostly sends bells both ways at once, which is no rotation. Where
 * it does rotate three bells, the swaps beside them cancel, and leave working bells lying still.
 */
export function isMethodJump(
  places: ReadonlyArray<number>,
  works: ReadonlyArray<boolean>,
): boolean {
  let widest = 0;
  for (let start = 0, end = 0, highest = 0; end < places.length; end++) {
    highest = Math.max(highest, places[end]);
    if (highest > end) continue;
    for (let at = start; at < end; at++) {
      if (places[at + 1] !== (places[at] === end ? start : places[at] + 1)) return false;
    }
    widest = Math.max(widest, end + 1 - start);
    start = end + 1;
  }
  const liesStill = (place: number): boolean => places[place] === place && works[place];
  return widest > 3 || widest === 3 && !places.some((_, at) => liesStill(at) && liesStill(at + 1));
}
