/** `handstroke search`. */

import { readSearch } from "@handstroke/search";
import { type Command, orRefuse, Refusal } from "../command.ts";
import { nameOf } from "../io/files.ts";
import { LIBRARY_OPTION, openLibrary } from "../options/library.ts";
import { runExact } from "./search_exact.ts";
import { EXACT_HELP, EXACT_OPTIONS } from "./search_exact_options.ts";

const OPTIONS = {
  best: "text",
  time: "text",
  threads: "text",
  json: "flag",
  ...EXACT_OPTIONS,
  ...LIBRARY_OPTION,
} as const;

const help = `Usage: handstroke search FILE [options]
       handstroke search worker --queue URL [--threads N]

Finds the compositions that a search file describes.

  --best N           Find the N highest-scoring, and prove that none is better
${EXACT_HELP}
  --time S           Stop after S seconds
  --threads N        How many threads to use. The default is one for each core
  --json             Print JSON
  --library FILE     Look titles up in a file of methods too

The exit status is 0 if something is found, and 1 if nothing is.`;

export const command: Command<typeof OPTIONS> = {
  help,
  options: OPTIONS,
  async run({ words, options }, io) {
    if (words.length !== 1) throw new Refusal("Give one search file: see --help");
    const [path] = words;
    if (path === "worker") return (await import("./search_queue.ts")).runWorker(options, io);
    const source = nameOf(path);
    const search = orRefuse(readSearch(io.readFile(path)), source);
    const title = typeof search.method === "string" && !search.methods ? search.method : undefined;
    return runExact(
      { search, source, library: await openLibrary(io, options.library, title) },
      options,
      io,
    );
  },
};
