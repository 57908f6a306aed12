/** `handstroke library`: downloading and searching the library of methods. */

import { Library, Method, METHOD_CLASSES, type MethodClass } from "@handstroke/method";
import * as Either from "effect/Either";
import { type Arguments, type Command, orRefuse, Refusal } from "../command.ts";
import type { Io } from "../io/io.ts";
import { counted, labelled, quote } from "../io/text.ts";
import { downloadHint, LIBRARY_OPTION, openLibrary } from "../options/library.ts";
import { suggestion } from "../options/nearest.ts";
import { optionalNumber, stageOption } from "../options/values.ts";

const DOWNLOAD_OPTIONS = { url: "text", timeout: "text", retries: "text", force: "flag" } as const;
const SEARCH_OPTIONS = {
  stage: "text",
  class: "text",
  notation: "text",
  ...LIBRARY_OPTION,
} as const;
const OPTIONS = { ...DOWNLOAD_OPTIONS, ...SEARCH_OPTIONS, json: "flag" } as const;
type Options = Arguments<typeof OPTIONS>["options"];

const HELP = `Usage: handstroke library download [options]
       handstroke library search [WORDS] [options]

download fetches the Central Council's library into your cache folder, or into
the folder that HANDSTROKE_CACHE names. If it fails, the old copy is kept.

  --url ADDRESS      Fetch this library file instead
  --timeout SECONDS  How long each attempt may take (default 60)
  --retries N        How many more attempts to make (default 2)
  --force            Replace the old copy even with a much smaller one

search lists the methods that have all the words in their titles.

  --stage N          Only on this number of bells, or a name such as Minor
  --class CLASS      Only of this class, such as Surprise or "Treble Bob", or
                     Principle, Little, Differential or Jump
  --notation TEXT    Only with these changes, started anywhere. Needs --stage
  --library FILE     Search this library file too. May be repeated

  --json             Print JSON`;

function classOption(text: string): Library.Criteria {
  const choices: Array<[string, Library.Criteria]> = [
    ...METHOD_CLASSES.map((name): [MethodClass, Library.Criteria] => [name, { class: name }]),
    ["Principle", { isPrinciple: true }],
    ["Little", { isLittle: true }],
    ["Differential", { isDifferential: true }],
    ["Jump", { isJump: true }],
  ];
  const key = (name: string) => name.toLowerCase().replace(/[\s-]/g, "");
  const choice = choices.find(([name]) => key(name) === key(text));
  if (choice) return choice[1];
  throw new Refusal(
    `--class takes one of ${choices.map(([name]) => name).join(", ")}, not ${quote(text)}`,
  );
}

function matching(whole: Library, words: string, options: Options): Array<Method> {
  const stage = options.stage === undefined ? undefined : stageOption("stage", options.stage);
  const classes = options.class === undefined ? {} : classOption(options.class);
  const library = Library.filter(whole, { words, stage, ...classes });
  const { notation } = options;
  if (notation === undefined) return Library.methods(library);
  if (stage === undefined) throw new Refusal("--notation needs --stage");
  return orRefuse(
    Library.findByNotation(library, { notation, stage, rotations: true }),
    "--notation",
  );
}

function nothingFound(whole: Library, words: string): string {
  const near = Either.match(Library.find(whole, words), {
    onLeft: (error) => error._tag === "UnknownMethod" ? error.nearest : [],
    onRight: (method) => [Method.title(method)],
  });
  return `No method matches${near.length > 0 ? `. Nearest: ${near.join(", ")}` : ""}`;
}

async function search(io: Io, words: string, options: Options): Promise<void> {
  const whole = await openLibrary(io, options.library);
  const found = matching(whole, words, options).map((method) => ({
    title: Method.title(method),
    ...method.toJSON(),
  }));
  if (options.json) io.printJson(found);
  else if (found.length > 0) {
    io.print(labelled(found.map(({ title, notation }) => [title, notation])));
  }
  if (found.length === 0) io.note(nothingFound(whole, words) + downloadHint(io));
}

async function download(io: Io, options: Options): Promise<void> {
  const seconds = optionalNumber(options, "timeout");
  const { library, path, problemCount } = await (await import("../io/download.ts")).download(io, {
    url: options.url,
    force: options.force,
    timeout: seconds && 1000 * seconds,
    retries: optionalNumber(options, "retries", 0),
  });
  const methods = Library.size(library);
  if (options.json) io.printJson({ methods, problemCount, path });
  else io.print(`Saved ${counted(methods, "method")} in ${path}`);
}

export const command: Command<typeof OPTIONS> = {
  help: HELP,
  options: OPTIONS,
  async run({ words: [action, ...words], options }, io) {
    if (action !== "download" && action !== "search") {
      const given = action === undefined ? "" : `, not ${quote(action)}`;
      const advice = suggestion(action ?? "", ["download", "search"]);
      throw new Refusal(`Give download or search${given}${advice}`);
    }
    const others = action === "download" ? SEARCH_OPTIONS : DOWNLOAD_OPTIONS;
    const stray = Object.keys(others).find((name) => name in options);
    if (stray) throw new Refusal(`--${stray} does not go with library ${action}`);
    if (action === "download" && words.length > 0) {
      throw new Refusal(`library download takes no ${quote(words[0])}: give an address with --url`);
    }
    await (action === "search" ? search(io, words.join(" "), options) : download(io, options));
    return 0 as const;
  },
};
