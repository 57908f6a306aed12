import { Block, type Verdict } from "@handstroke/block";
import { Diagram } from "@handstroke/diagram";
import { Method } from "@handstroke/method";
import { Music } from "@handstroke/music";
import { parseNotation, readRows } from "@handstroke/parse";

import { quote } from "@handstroke/row/internal";
import { type Call, type Composition, standardCalls, Touch } from "@handstroke/touch";

import { allowOnly, bellOption, bellsOption, wholeNumber } from "../arguments.ts";
import { CALLING_HELP, CALLING_OPTIONS } from "../calling_options.ts";
import { type Arguments, type Command, orRefuse, Refusal } from "../command.ts";
import { compositionOfOptions, touchOf } from "../composition_options.ts";
import { nameOf, readFile, writeFile } from "../files.ts";
import { host } from "../host.ts";
import { load } from "../lazy.ts";
import { LIBRARY_OPTION, methodOf } from "../library_option.ts";
import { categoryOf } from "../music_table.ts";
import { formatOf } from "../prove/format.ts";
import { note, printRendered, wantsColour } from "../terminal.ts";

const OPTIONS = {
  ...CALLING_OPTIONS,
  ...LIBRARY_OPTION,
  notation: "text",
  stage: "text",
  format: "text",
  bells: "text",
  "lead-length": "text",
  grid: "flag",
  calls: "flag",
  bell: "list",
  "no-numbers": "flag",
  music: "flag",
  pattern: "list",
  "column-length": "text",
  title: "text",
  width: "text",
  theme: "text",
  output: "text",
} as const;

type Options = Arguments<typeof OPTIONS>["options"];

const HELP = `Usage: handstroke draw TITLE [--grid | --calls | a calling] [options]
       handstroke draw --notation TEXT --stage N [--grid | --calls | a calling] [options]
       handstroke draw FILE [options]

Draws the blue line of a method, or a touch. FILE holds rows or a composition in
TOML or JSON, and - is standard input. A touch that is false or does not come round
is still drawn, and the exit status is 1.

  -o, --output FILE   Write SVG to FILE.svg, or with - to standard output
  --theme THEME       The colours of the SVG: auto, light or dark
  --width N           Wrap the columns at N characters, or in SVG at N pixels
  --title TEXT        The heading
  --bell BELL         Follow this bell, if not the tenor; may be repeated
  --no-numbers        Draw the lines alone
  --music             Mark the musical rows
  --pattern TEXT      Mark the rows that match, such as "*5678"; may be repeated
  --column-length N   The most changes in a column
  --library FILE      Look titles up in this library too; may be repeated

For a method:
  --grid              Draw every bell through one lead
  --calls             Draw the bob and single; takes --bob, --single and --call-style

For a touch of a method:
${CALLING_HELP}
  --bells N           The number of bells, cover bells included; also for a file of rows

For a file:
  --format FORMAT     rows or composition, if its name and start do not show it
  --lead-length N     Rule a file of rows off every N changes`;

const ALWAYS = ["output", "theme", "width", "title"];
const LINES = ["bell", "no-numbers"];
const COLUMNS = [...LINES, "music", "pattern", "column-length"];
const OWN_CALLS = ["bob", "single", "call-style"];

/** A diagram, and the truth of the touch if it is of one. */
interface Drawing {
  readonly diagram: Diagram;
  readonly verdict?: Verdict;
}

function countOf(
  options: Options,
  name: "width" | "column-length" | "lead-length",
  least = 1,
): number | undefined {
  const text = options[name];
  return text === undefined ? undefined : wholeNumber(name, text, least);
}

/** The music to mark. What counts against a touch, such as 87s at backstroke, is not music. */
function musicOf(block: Block, { music, pattern = [] }: Options): Music.Scheme | undefined {
  if (!music && pattern.length === 0) return undefined;
  const stage = Music.workingStage(block);
  const own = pattern.map((text) => categoryOf(text, stage, block.stage));
  return [...music ? Music.standard(stage).filter(({ weight = 1 }) => weight > 0) : [], ...own];
}

/** What the options ask of a diagram of rows like these. */
function lineOptions(options: Options, block: Block): Diagram.LineOptions {
  return {
    title: options.title,
    bells: options.bell?.map((text) => bellOption("bell", text)),
    numbers: !options["no-numbers"],
    music: musicOf(block, options),
    columnLength: countOf(options, "column-length", 2),
  };
}

async function drawComposition(
  composition: Composition,
  options: Options,
  name?: string,
): Promise<Drawing> {
  const { touch } = await touchOf(composition, options.library, name);
  const asked = lineOptions(options, Touch.plainBlock(touch));
  const { observation } = composition;
  const diagram = Diagram.touch(touch, {
    ...asked,
    title: asked.title ?? composition.title,
    bells: asked.bells ?? (observation === undefined ? undefined : [observation]),
  });
  return { diagram: orRefuse(diagram, name), verdict: Touch.prove(touch) };
}

async function drawFile(path: string, options: Options): Promise<Drawing> {
  const name = nameOf(path);
  const bytes = readFile(path);
  const format = formatOf(path, bytes, options.format);
  if (format === "siril") {
    throw new Refusal(`${name}: a Siril program cannot be drawn: give rows or a composition`);
  }
  if (format === "composition") {
    allowOnly(options, [...ALWAYS, ...COLUMNS, "format", "library"], "a composition file");
    return drawComposition(
      (await load("composition_file")).compositionOfFile(name, bytes),
      options,
      name,
    );
  }
  allowOnly(options, [...ALWAYS, ...COLUMNS, "format", "bells", "lead-length"], "a file of rows");
  const { block, notices } = orRefuse(readRows(bytes, { stage: bellsOption(options) }), name);
  for (const { message } of notices) note(`note: ${name}: ${message}`);
  const diagram = Diagram.block(block, {
    ...lineOptions(options, block),
    leadLength: countOf(options, "lead-length"),
  });
  return { diagram: orRefuse(diagram, name), verdict: Block.prove(block) };
}

/** The calls that a touch with these options would have, if they are not the standard ones. */
function callsOf(method: Method, options: Options): Array<Call> | undefined {
  if (!OWN_CALLS.some((name) => name in options)) return undefined;
  const composition = compositionOfOptions(method, options);
  // Stedman has the same call in either six, and one picture of it is enough.
  const standard = standardCalls(method, composition.callStyle).filter((call, at, all) =>
    all.findIndex(({ changes }) => `${changes}` === `${call.changes}`) === at
  );
  return Object.entries({ b: options.bob, s: options.single }).flatMap(([symbol, notation]) => {
    if (notation === undefined) {
      return standard.filter((call) => call.symbol === symbol);
    }
    // A call is made wherever a touch would make it.
    const touch = orRefuse(Touch.fromComposition({ ...composition, leads: symbol }));
    const [made] = Touch.courses(touch)[0].leads[0].calls;
    if (made === undefined) throw new Refusal("The method comes round before the call is made");
    const changes = orRefuse(parseNotation(made.notation, method.stage));
    return [{ symbol, changes, after: made.index, replaces: changes.length }];
  });
}

async function drawMethod(title: string | undefined, options: Options): Promise<Drawing> {
  const source = title === undefined ? ["notation", "stage"] : ["library"];
  const method = await methodOf(title, options);
  if (options.grid) {
    allowOnly(options, [...ALWAYS, ...source, "grid"], "--grid");
    return { diagram: orRefuse(Diagram.grid(method, { title: options.title })) };
  }
  if (options.calls) {
    allowOnly(options, [...ALWAYS, ...source, ...LINES, ...OWN_CALLS, "calls"], "--calls");
    const asked = { ...lineOptions(options, Method.lead(method)), calls: callsOf(method, options) };
    return { diagram: orRefuse(Diagram.calls(method, asked)) };
  }
  const isCalled = ["calling", "leads", "courses"].some((name) => name in options);
  if (!isCalled && !["start", "start-after", "bells"].some((name) => name in options)) {
    allowOnly(options, [...ALWAYS, ...source, ...COLUMNS], "a blue line");
    return { diagram: orRefuse(Diagram.line(method, lineOptions(options, Method.lead(method)))) };
  }
  const calling = isCalled ? Object.keys(CALLING_OPTIONS) : ["start", "start-after"];
  allowOnly(
    options,
    [...ALWAYS, ...source, ...COLUMNS, ...calling, "bells"],
    isCalled ? "a touch" : "a plain course",
  );
  return drawComposition(compositionOfOptions(method, options, bellsOption(options)), options);
}

/** Whether a word names a file. No title ends as the name of a file does. */
function isFile(word: string, { format }: Options): boolean {
  if (word === "-" || format !== undefined || /\.[a-z]\w*$/i.test(word)) return true;
  try {
    host.realPath(word);
    return true;
  } catch {
    return false;
  }
}

/** What writes a diagram where the options say. */
function writerOf(options: Options): (diagram: Diagram) => void {
  const { output, theme } = options;
  const width = countOf(options, "width");
  if (output === undefined) {
    if (theme !== undefined) throw new Refusal("--theme applies only to SVG: give -o FILE.svg");
    const asked = { width: width ?? host.columns(), colour: wantsColour() };
    return (diagram) => printRendered(orRefuse(Diagram.toText(diagram, asked)));
  }
  if (output !== "-" && !/\.svg$/i.test(output)) {
    throw new Refusal(
      `-o writes SVG, so it takes a name that ends in .svg, or -, not ${quote(output)}`,
    );
  }
  if (theme !== undefined && theme !== "auto" && theme !== "light" && theme !== "dark") {
    throw new Refusal(`--theme takes auto, light or dark, not ${quote(theme)}`);
  }
  return (diagram) => {
    const svg = orRefuse(Diagram.toSvg(diagram, { width, theme }));
    if (output === "-") printRendered(svg);
    else writeFile(output, svg);
  };
}

export const command: Command<typeof OPTIONS> = {
  help: HELP,
  options: OPTIONS,
  async run({ words, options }) {
    if (words.length > 1) {
      throw new Refusal("Give one title or file, and put quotes round a title or a calling");
    }
    const write = writerOf(options);
    const word = words.at(0);
    const { diagram, verdict } = word !== undefined && isFile(word, options)
      ? await drawFile(word, options)
      : await drawMethod(word, options);
    write(diagram);
    if (verdict === undefined || (verdict.isTrue && verdict.isRoundBlock)) return 0;
    if (options.output !== undefined) note(diagram.caption);
    return 1;
  },
};
