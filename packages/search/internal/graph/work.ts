/** The work that each lead rings. */

import { Row } from "@handstroke/row";
import { indexAt } from "@handstroke/row/internal";
import { ListsBuilder } from "../lists.ts";
import type { Parameters } from "../parameters.ts";
import type { Node } from "./explore.ts";
import type { Work } from "./graph.ts";

/** Only whole leads count. A bell that starts every lead in one place has no work to ring. */
export function workOf(parameters: Parameters, nodes: ReadonlyArray<Node>): Work | undefined {
  const { search: { allTheWork = false, workWeight = 0 }, plan: { entries, start }, partHeads } =
    parameters;
  if (!allTheWork && workWeight === 0) return undefined;
  const headsOf = ({ head, body }: Node): Array<Row> =>
    body === undefined || body.rows.length < body.from.entry.lead.length
      ? []
      : partHeads.map((partHead) => Row.unsafeMul(partHead, head));
  const heads = nodes.flatMap(headsOf);
  const places = Array.from({ length: start.stage }, (_, place) => place)
    .filter((place) => heads.some((head) => indexAt(head, place) !== indexAt(heads[0], place)));
  const bells = places.map((place) => indexAt(heads[0], place));
  const size = places.length;
  const byNode = new ListsBuilder();
  for (const node of nodes) {
    for (const head of headsOf(node)) {
      const method = entries.indexOf(node.body!.from.entry);
      places.forEach((place, at) =>
        byNode.add((method * size + at) * size + bells.indexOf(indexAt(head, place)))
      );
    }
    byNode.endList();
  }
  const count = Math.max(entries.length * size * size, 1);
  return { count, byNode: byNode.build(), isRequired: allTheWork, weight: workWeight / count };
}
