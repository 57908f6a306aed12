/** Searches with known counts. SMC and a plain counter agree on all but Grandsire, which SMC lacks. */

import { readSearch } from "@handstroke/search";
import * as Either from "effect/Either";

export const textOf = (file) => Deno.readTextFileSync(new URL(file, import.meta.url));

export const searchIn = (file) => Either.getOrThrow(readSearch(textOf(file)));

export const COUNTS = textOf("counts.tsv").trim().split("\n").slice(1).map((line) => {
  const [file, count, classes] = line.split("\t");
  return { file, totals: { count: Number(count), countUpToRotation: Number(classes) } };
});
