import { allowOnly, bellsOption, wholeNumber } from "../arguments.ts";
import { CALLING_HELP, CALLING_OPTIONS } from "../calling_options.ts";
import { type Arguments, type Command, Refusal, type Status } from "../command.ts";
import { nameOf, readFile } from "../files.ts";
import { load } from "../lazy.ts";
import type { Finding } from "../prove/finding.ts";
import { formatOf } from "../prove/format.ts";
import { isSuccess, jsonOf, textOf } from "../prove/report.ts";
import { print, printJson } from "../terminal.ts";

const OPTIONS = {
  ...CALLING_OPTIONS,
  method: "text",
  notation: "text",
  stage: "text",
  library: "list",
  format: "text",
  stream: "flag",
  bells: "text",
  extents: "text",
  microsiril: "flag",
  steps: "text",
  music: "flag",
  pattern: "list",
  json: "flag",
} as const;

type Options = Arguments<typeof OPTIONS>["options"];

const HELP = `Usage: handstroke prove FILE [options]
       handstroke prove --method TITLE [--calling TEXT | --leads TEXT | --courses TEXT] [options]

Proves a touch. FILE holds rows, a Siril program or a composition in TOML or JSON,
and - is standard input. The exit status is 0 if the touch is true and comes round,
1 if it is false or does not come round, and 2 for bad input.

  --json              Print the result as JSON
  --music             Count the music too
  --pattern TEXT      Count the rows that match, such as "*5678"; may be repeated
  --bells N           The number of bells, cover bells included
  --library FILE      Look titles up in this library too; may be repeated

For a file:
  --format FORMAT     rows, siril or composition, if its name and start do not show it
  --stream            Take any number of bare rows, and report repeats without their lines

For Siril:
  --extents N         Allow each row N times
  --microsiril        Read it as MicroSiril does
  --steps N           The budget of steps

For a method:
  --method TITLE      The method, by title
  --notation TEXT     Or by place notation, with --stage N
${CALLING_HELP}`;

const COMMON = ["json", "music", "pattern"];

async function proveFile(path: string, options: Options): Promise<ReadonlyArray<Finding>> {
  const bytes = readFile(path);
  const bells = bellsOption(options);
  const format = formatOf(path, bytes, options.format ?? (options.microsiril && "siril"));
  const allow = (what: string, ...more: Array<string>) =>
    allowOnly(options, [...COMMON, "format", ...more], what);
  if (format === "rows") {
    allow("a file of rows", "bells");
    return [(await load("prove/rows")).proveRows(nameOf(path), bytes, bells)];
  }
  if (format === "composition") {
    allow("a composition file", "library");
    return [
      await (await load("prove/touch")).proveComposition(nameOf(path), bytes, options.library),
    ];
  }
  allow("a Siril program", "bells", "extents", "microsiril", "steps");
  const [extents, steps] = (["extents", "steps"] as const).map((name) =>
    options[name] === undefined ? undefined : wholeNumber(name, options[name])
  );
  const { microsiril: microSiril, json } = options;
  return (await load("prove/siril")).proveSiril(path, bytes, {
    bells,
    extents,
    steps,
    microSiril,
    json,
  });
}

async function report(findings: ReadonlyArray<Finding>, options: Options): Promise<Status> {
  const musicOf = options.music || options.pattern
    ? (await load("music_table")).musicReport
    : undefined;
  const music = findings.map(({ block, firstStroke }) =>
    musicOf?.(block, { firstStroke, patterns: options.pattern })
  );
  const failed = findings.findIndex((finding) => !isSuccess(finding));
  if (options.json) {
    // Of several proofs, the first that fails speaks for them all.
    const proofs = findings.map((finding, at) => ({ ...jsonOf(finding), music: music[at]?.json }));
    printJson({ ...proofs.at(failed), proofs: proofs.length > 1 ? proofs : undefined });
  } else {
    print(
      findings.flatMap((finding, at) => [textOf(finding), music[at]?.text ?? []].flat()).join(
        "\n\n",
      ),
    );
  }
  return failed < 0 ? 0 : 1;
}

export const command: Command<typeof OPTIONS> = {
  help: HELP,
  options: OPTIONS,
  async run({ words, options }) {
    if (words.length > 1) {
      throw new Refusal("Give one file, and put quotes round a title or a calling");
    }
    if (words.length === 0) {
      if (options.method === undefined && options.notation === undefined) {
        throw new Refusal("Give a file, - for standard input, or --method: see --help");
      }
      const ofMethod = ["method", "notation", "stage", "library", "bells"];
      allowOnly(options, [...COMMON, ...Object.keys(CALLING_OPTIONS), ...ofMethod], "a calling");
      return report([await (await load("prove/touch")).proveCalling(options)], options);
    }
    if (!options.stream) return report(await proveFile(words[0], options), options);
    allowOnly(options, ["stream", "json"], "--stream");
    const { proveAsStream } = await load("prove/stream");
    return proveAsStream(words[0], options.json ?? false);
  },
};
