import { stageOption, wholeNumber } from "../arguments.ts";
import { CALLING_HELP, CALLING_OPTIONS } from "../calling_options.ts";
import { type Arguments, type Command, orRefuse, Refusal, type Status } from "../command.ts";
import { nameOf, readFile } from "../files.ts";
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

/** Refuses an option that would do nothing, since the user must have meant something by it. */
function allowOnly(options: Options, allowed: ReadonlyArray<string>, what: string): void {
  const stray = Object.keys(options).find((name) => name !== "json" && !allowed.includes(name));
  if (stray !== undefined) throw new Refusal(`--${stray} does not apply to ${what}`);
}

const MUSIC = ["music", "pattern"];

async function proveFile(path: string, options: Options): Promise<ReadonlyArray<Finding>> {
  const bytes = readFile(path);
  const bells = options.bells === undefined ? undefined : stageOption("bells", options.bells);
  const format = options.microsiril && options.format === undefined
    ? "siril"
    : formatOf(path, bytes, options.format);
  if (format === "rows") {
    allowOnly(options, [...MUSIC, "format", "bells"], "a file of rows");
    const { proveRows } = await import("../prove/rows.ts");
    return [proveRows(nameOf(path), bytes, bells)];
  }
  if (format === "siril") {
    allowOnly(
      options,
      [...MUSIC, "format", "bells", "extents", "microsiril", "steps"],
      "a Siril program",
    );
    const { proveSiril } = await import("../prove/siril.ts");
    const [extents, steps] = (["extents", "steps"] as const).map((name) =>
      options[name] === undefined ? undefined : wholeNumber(name, options[name])
    );
    return proveSiril(path, bytes, {
      bells,
      extents,
      steps,
      microSiril: options.microsiril,
      json: options.json,
    });
  }
  allowOnly(options, [...MUSIC, "format", "library"], "a composition file");
  const { compositionOfFile, touchOf } = await import("../composition_options.ts");
  const { proveTouch } = await import("../prove/touch.ts");
  return [
    proveTouch(
      await touchOf(await compositionOfFile(nameOf(path), bytes), options.library, nameOf(path)),
    ),
  ];
}

async function proveCalling(options: Options): Promise<Finding> {
  const { method: title, notation, stage, bells } = options;
  const source = title === undefined ? ["notation", "stage"] : ["method", "library"];
  allowOnly(
    options,
    [...MUSIC, ...Object.keys(CALLING_OPTIONS), ...source, "bells"],
    `a method given by ${title === undefined ? "notation" : "title"}`,
  );
  const [{ compositionOfOptions, touchOf }, { proveTouch }, { Method }] = await Promise.all([
    import("../composition_options.ts"),
    import("../prove/touch.ts"),
    import("@handstroke/method"),
  ]);
  if (title === undefined && stage === undefined) throw new Refusal("--notation needs --stage");
  const method = title ??
    orRefuse(
      Method.fromNotation({
        name: "",
        notation: notation ?? "",
        stage: stageOption("stage", stage ?? ""),
      }),
      "--notation",
    );
  const composition = compositionOfOptions(
    method,
    options,
    bells === undefined ? undefined : stageOption("bells", bells),
  );
  return proveTouch(await touchOf(composition, options.library));
}

async function report(findings: ReadonlyArray<Finding>, options: Options): Promise<Status> {
  const musicOf = options.music || options.pattern
    ? (await import("../music_table.ts")).musicReport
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
      return report([await proveCalling(options)], options);
    }
    if (!options.stream) return report(await proveFile(words[0], options), options);
    allowOnly(options, ["stream"], "--stream");
    const { proveAsStream } = await import("../prove/stream.ts");
    return proveAsStream(words[0], options.json ?? false);
  },
};
