import { Row } from "@handstroke/row";
import { storedComposition } from "@handstroke/touch/internal";
import type { Parameters } from "./parameters.ts";

/** The version of the search file. */
export const SEARCH_VERSION = 1;

/** A search as the JSON of a file, with its methods written out so that it needs no library. */
export function storedSearch({ search, settings }: Parameters): string {
  const { length, callWeights, courseHeads, partHead, methodRows, finish, music } = search;
  const {
    courseWeights,
    coursingWeight,
    changesOfMethod,
    changeWeight,
    allTheWork,
    workWeight,
    rank,
  } = search;
  return JSON.stringify({
    ...storedComposition({ ...settings, title: undefined, composer: undefined }),
    ...{ version: SEARCH_VERSION, length, callWeights, courseHeads, methodRows, finish, music },
    ...{
      courseWeights,
      coursingWeight,
      changesOfMethod,
      changeWeight,
      allTheWork,
      workWeight,
      rank,
    },
    partHead: partHead && [partHead].flat().map(Row.format),
  });
}
