/** Telling the forms of input apart. */

import { isTable } from "@handstroke/touch/table";
import type { Format } from "../options.ts";

const SAMPLE = 1 << 14;
const COMMENTS = /^(?:(?:\/\/|#).*\s*|\/\*[^]*?\*\/\s*)*/;
const JSON_OBJECT = /^\{\s*["/]/;
const ROW_LIST = /"rows"\s*:\s*\[/;
const TOML =
  /^[ \t]*(?:version|method|calling|leads|courses)[ \t]*=[ \t]*(?:\d+[ \t]*(?:#.*)?$|["'{])/m;
const SIRIL =
  /^[ \t]*(?:[\w%!-]+[ \t]*=[ \t]*[&+][-x.\w]|prove[ \t]+[&+(\w].*;|import[ \t]+")|;[ \t]*prove[ \t]/im;
const SIRIL_BELLS_AND_PROVE = [
  /^[ \t]*\d+[ \t]+bells\b/im,
  /^[ \t]*(?:prove\b|\w+[ \t]*=.*[&+][-x\d])/im,
];

/** The signs of each form are ASCII, so dropping all else reads them in any encoding. */
function startOf(input: string | Uint8Array): string {
  const start = typeof input === "string"
    ? input.slice(0, SAMPLE)
    : new TextDecoder().decode(input.subarray(0, SAMPLE));
  return start.replace(/[^\t-~]+/g, "").trimStart();
}

/**
 * The form of some text, by the ending of its name or else by how it starts.
 *
 * ```ts
 * import { formatOf } from "@handstroke/prove";
 * import assert from "node:assert/strict";
 *
 * assert.equal(formatOf("6 bells\nprove 5(&-16-16-16,+12)"), "siril");
 * assert.equal(formatOf("", "peal.toml"), "composition");
 * ```
 */
export function formatOf(input: string | Uint8Array, name: string | undefined = ""): Format {
  if (/\.[gm]?sir(il)?$/i.test(name)) return "siril";
  const start = startOf(input);
  if (JSON_OBJECT.test(start.replace(COMMENTS, ""))) {
    return ROW_LIST.test(start) ? "complib" : "composition";
  }
  if (/\.(toml|json)$/i.test(name)) return "composition";
  if (isTable(input)) return "table";
  if (SIRIL.test(start) && !/^version[ \t]*=[ \t]*\d+\s/m.test(start)) return "siril";
  if (TOML.test(start)) return "composition";
  return SIRIL_BELLS_AND_PROVE.every((sign) => sign.test(start)) ? "siril" : "rows";
}
