/** `handstroke library`: downloading and searching the library of methods. */

import { Library, Method, type MethodClass } from "@handstroke/method";
import { CLASSES } from "@handstroke/method/internal";
import { quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { stageOption } from "../arguments.ts";
import { type Arguments, type Command, orRefuse, Refusal } from "../command.ts";
import { load } from "../lazy.ts";
import { downloadHint, LIBRARY_OPTION, openLibrary } from "../library_option.ts";
import { note, print, printJson, table } from "../terminal.ts";

const DOWNLOAD_OPTIONS = { url: "text", timeout: "text", retries: "text" } as const;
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

search lists the methods that have all the words in their titles.

  --stage N          Only on this number of bells, or a name such as Minor
  --class CLASS      Only of this class, such as Surprise or "Treble Bob", or
                     Principle, Little, Differential or Jump
  --notation TEXT    Only with these changes, started anywhere. Needs --stage
  --library FILE     Search this library file too. May be repeated

  --json             Print JSON`;

function classOption(text: string): Library.Criteria {
  const choices: Array<[string, Library.Criteria]> = [
    ...CLASSES.map((name): [MethodClass, Library.Criteria] => [name, { class: name }]),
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

async function matching(words: string, options: Options): Promise<Array<Method>> {
  const stage = options.stage === undefined ? undefined : stageOption("stage", options.stage);
  const classes = options.class === undefined ? {} : classOption(options.class);
  const whole = await openLibrary(options.library);
  const library = Library.filter(whole, { words, stage, ...classes });
  const { notation } = options;
  if (notation === undefined) return Library.methods(library);
  if (stage === undefined) throw new Refusal("--notation needs --stage");
  return orRefuse(
    Library.findByNotation(library, { notation, stage, rotations: true }),
    "--notation",
  );
}

async function nothingFound(words: string, options: Options): Promise<string> {
  const near = Either.match(Library.find(await openLibrary(options.library), words), {
    onLeft: (error) => error._tag === "UnknownMethod" ? error.nearest : [],
    onRight: (method) => [Method.title(method)],
  });
  return `No method matches${
    near.length > 0 ? `. Nearest: ${near.join(", ")}` : ""
  }${downloadHint()}`;
}

async function search(words: string, options: Options): Promise<void> {
  const found = (await matching(words, options)).map((method) => ({
    title: Method.title(method),
    ...method.toJSON(),
  }));
  if (options.json) printJson(found);
  else if (found.length > 0) print(table(found.map(({ title, notation }) => [title, notation])));
  if (found.length === 0) note(await nothingFound(words, options));
}

export const command: Command<typeof OPTIONS> = {
  help: HELP,
  options: OPTIONS,
  async run({ words: [action, ...words], options }) {
    if (action !== "download" && action !== "search") {
      const given = action === undefined ? "" : `, not ${quote(action)}`;
      throw new Refusal(`Give download or search${given}: see --help`);
    }
    const others = action === "download" ? SEARCH_OPTIONS : DOWNLOAD_OPTIONS;
    const stray = Object.keys(others).find((name) => name in options);
    if (stray) throw new Refusal(`--${stray} does not go with library ${action}`);
    if (action === "search") await search(words.join(" "), options);
    else if (words.length === 0) await (await load("library_download")).download(options);
    else {throw new Refusal(
        `library download takes no ${quote(words[0])}: give an address with --url`,
      );}
    return 0 as const;
  },
};
