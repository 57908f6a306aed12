import { quote } from "@handstroke/row/internal";
import { Refusal } from "../command.ts";

const FORMATS = ["rows", "siril", "composition"] as const;

/** The kinds of file that can be proved. */
export type Format = typeof FORMATS[number];

const SAMPLE = 1 << 14;
const COMPOSITION =
  /^\{\s*"|^[ \t]*(?:version|method|calling|leads|courses)[ \t]*=[ \t]*(?:\d+[ \t]*(?:#.*)?$|["'{])/m;
const SIRIL =
  /^[ \t]*(?:[\w%!-]+[ \t]*=[ \t]*[&+][-x.\w]|prove[ \t]+[&+(\w].*;|import[ \t]+")|;[ \t]*prove[ \t]/im;
const SIRIL_BELLS_AND_PROVE = [/^[ \t]*\d+[ \t]+bells\b/im, /^[ \t]*prove\b/im];

/** The format of a file: as `--format` says, or else by its ending, or else by how it starts. */
export function formatOf(path: string, bytes: Uint8Array, given: string | undefined): Format {
  if (given !== undefined) {
    const format = FORMATS.find((format) => format === given);
    if (format === undefined) {
      throw new Refusal(`--format takes ${FORMATS.join(", ")}, not ${quote(given)}`);
    }
    return format;
  }
  if (/\.[gm]?sir(il)?$/i.test(path)) return "siril";
  if (/\.(toml|json)$/i.test(path)) return "composition";
  // The signs are ASCII, so dropping all else reads them in any encoding.
  const start = new TextDecoder().decode(bytes.subarray(0, SAMPLE)).replace(/[^\t-~]+/g, "")
    .trimStart();

  if (SIRIL.test(start) && !/^version[ \t]*=[ \t]*\d+\s/m.test(start)) return "siril";
  if (COMPOSITION.test(start)) return "composition";
  return SIRIL_BELLS_AND_PROVE.every((sign) => sign.test(start)) ? "siril" : "rows";
}
