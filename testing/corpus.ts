/** The public data that the corpus checks read in place. `HANDSTROKE_SHARED` names its folder. */

import { fileURLToPath } from "node:url";

const SHARED = Deno.env.get("HANDSTROKE_SHARED") ??
  fileURLToPath(new URL("../../shared", import.meta.url));

/** The path of a file such as `corpus/peals/expected.tsv`. */
export function sharedPath(name: string): string {
  return `${SHARED}/${name}`;
}

/** The cells of each line of a tab-separated file, without its header. */
export function tsv(path: string | URL): Array<Array<string>> {
  return Deno.readTextFileSync(path).split(/\r?\n/).slice(1).filter((line) => line !== "").map((
    line,
  ) => line.split("\t"));
}
