/** New blocks made from the parts of an old one. */

import type { Row, Stage } from "@handstroke/row";
import type { Block } from "../block.ts";
import { translate } from "./kernels.ts";
import { annotationOf, makeBlock, storeOf, tabulate } from "./store.ts";

/** The rows from `from` to `to`, the last as the leftover with the annotation given. */
export function slice<A, B, S extends Stage>(
  block: Block<A, S>,
  from: number,
  to: number,
  leftover: B,
): Block<A | B, S> {
  const { bytes, annotations, stage } = storeOf<A | B>(block);
  const rows = bytes.slice(from * stage, (to + 1) * stage);
  return makeBlock(block.stage, to - from, rows, annotations?.slice(from, to), leftover);
}

/** The block with every row pre-multiplied by a row of its stage. */
export function transposed<A, S extends Stage>(block: Block<A, S>, row: Row): Block<A, S> {
  const { bytes, annotations, leftover } = storeOf(block);
  const out = new Uint8Array(bytes.length);
  translate(row, bytes, out, 0);
  return makeBlock(block.stage, block.length, out, annotations, leftover);
}

/** The block with one annotation replaced, at an index from 0 to the length. */
export function reannotated<A, B, S extends Stage>(
  block: Block<A, S>,
  index: number,
  annotation: B,
): Block<A | B, S> {
  const store = storeOf<A | B>(block);
  const { bytes, length } = store;
  if (index === length) return makeBlock(block.stage, length, bytes, store.annotations, annotation);
  const annotations = tabulate(length, (at) => at === index ? annotation : annotationOf(store, at));
  return makeBlock(block.stage, length, bytes, annotations, store.leftover);
}

/** The block with cover bells added up to a stage that is no lower than its own. */
export function covered<A, S extends Stage>(block: Block<A, Stage>, stage: S): Block<A, S> {
  const { bytes, annotations, leftover, length, stage: from } = storeOf(block);
  const out = new Uint8Array((length + 1) * stage);
  for (let index = 0; index <= length; index++) {
    for (let place = 0; place < stage; place++) {
      out[index * stage + place] = place < from ? bytes[index * from + place] : place;
    }
  }
  return makeBlock(stage, length, out, annotations, leftover);
}
