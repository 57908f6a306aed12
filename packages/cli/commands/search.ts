/** `handstroke search`. */

import { readSearch, type Search } from "@handstroke/search";
import { type Arguments, type Command, orRefuse, Refusal } from "../command.ts";
import { nameOf } from "../io/files.ts";
import type { Io } from "../io/io.ts";
import { quote } from "../io/text.ts";
import { LIBRARY_OPTION, methodOf, openLibrary } from "../options/library.ts";
import { ANYTIME_OPTIONS, runAnytime } from "./search_anytime.ts";
import { type Request, runExact } from "./search_exact.ts";
import { EXACT_HELP, EXACT_OPTIONS } from "./search_exact_options.ts";

const WITHOUT_FILE = { method: "text", notation: "text", stage: "text", length: "text" } as const;

const OPTIONS = {
  best: "text",
  time: "text",
  threads: "text",
  json: "flag",
  ...WITHOUT_FILE,
  ...ANYTIME_OPTIONS,
  ...EXACT_OPTIONS,
  ...LIBRARY_OPTION,
} as const;

type Options = Arguments<typeof OPTIONS>["options"];

const help = `Usage: handstroke search FILE [options]
       handstroke search --method TITLE --length LENGTH [options]
       handstroke search worker --queue URL [--threads N]

Finds the best true compositions. It stops after 10 seconds, or at Ctrl-C, or when it
has proved that none is better. FILE is a search file in TOML or JSON.

  --method TITLE     The method, or --notation TEXT with --stage N
  --length LENGTH    A number, a range such as 1250-1300, quarter, half or peal
  --time S           Stop after S seconds
  --best N           Find the N best. With no --time, go on until they are proved so
  --steps N          Stop after N steps. With --threads 1, the result is always the same
  --seed N           Search in another order
  --memory MB        The most memory to use. The default is 1000
  --threads N        How many threads to use. The default is one for each core
  --json             Print JSON
  --library FILE     Look titles up in a file of methods too

To look at every composition:
${EXACT_HELP}

The exit status is 0 if something is found, and 1 if nothing is.`;

function lengthOf(text: string): Search["length"] {
  const [, min, max = min] = /^(\d{1,9})(?:\s*(?:-|–|\.\.|to)\s*(\d{1,9}))?$/.exec(text) ?? [];
  if (min !== undefined) return { min: Number(min), max: Number(max) };
  const named = (["quarter peal", "half peal", "peal"] as const)
    .find((name) => [name, name.split(" ")[0]].includes(text.toLowerCase().replace("-", " ")));
  if (named !== undefined) return named;
  throw new Refusal(`--length takes a number, a range, quarter, half or peal, not ${quote(text)}`);
}

async function requestOf(io: Io, path: string | undefined, options: Options): Promise<Request> {
  if (path === undefined) {
    if (options.length === undefined) {
      throw new Refusal("Give a search file, or --method and --length: see --help");
    }
    const search = {
      method: await methodOf(io, options.method, options),
      length: lengthOf(options.length),
    };
    return { search, source: undefined, library: undefined };
  }
  const stray = Object.keys(WITHOUT_FILE).find((name) => name in options);
  if (stray !== undefined) throw new Refusal(`--${stray} does not apply to a search file`);
  const source = nameOf(path);
  const search = orRefuse(readSearch(io.readFile(path)), source);
  const title = typeof search.method === "string" && !search.methods ? search.method : undefined;
  return { search, source, library: await openLibrary(io, options.library, title) };
}

export const command: Command<typeof OPTIONS> = {
  help,
  options: OPTIONS,
  async run({ words: [path, extra], options }, io) {
    if (extra !== undefined) throw new Refusal("Give one search file: see --help");
    if (path === "worker") return (await import("./search_queue.ts")).runWorker(options, io);
    const [exact, anytime] = [EXACT_OPTIONS, ANYTIME_OPTIONS].map((names) =>
      Object.keys(names).find((name) => name in options)
    );
    if (exact && anytime) throw new Refusal(`--${anytime} does not go with --${exact}`);
    const request = await requestOf(io, path, options);
    // The exact search proves on every core, but cannot rank by what does not add up lead by lead.
    const { rank, workWeight } = request.search;
    const isProof = options.best !== undefined && options.time === undefined && !anytime &&
      rank !== "score a row" && !workWeight;
    return exact || isProof ? runExact(request, options, io) : runAnytime(request, options, io);
  },
};
