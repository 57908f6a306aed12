import { inverted, listAt, type Lists } from "../lists.ts";

/** The fewest rows from the beginning of each node to the end of one of `ends`. */
export function distancesTo(
  ends: ReadonlyArray<number>,
  links: Lists,
  lengths: ReadonlyArray<number>,
): Float64Array {
  const sources = inverted(links, lengths.length);
  const nearest = new Float64Array(lengths.length).fill(Infinity);
  for (const end of ends) nearest[end] = lengths[end];
  const changed = new Set(ends);
  for (const node of changed) {
    changed.delete(node);
    for (const from of listAt(sources, node)) {
      if (nearest[node] + lengths[from] >= nearest[from]) continue;
      nearest[from] = nearest[node] + lengths[from];
      changed.add(from);
    }
  }
  return nearest;
}
