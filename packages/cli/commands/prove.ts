/** `handstroke prove`: whether a band can ring a touch. */

import { Block } from "@handstroke/block";
import { Report } from "@handstroke/prove/core";
import { type Arguments, type Command, Refusal } from "../command.ts";
import type { Io } from "../io/io.ts";
import { quote } from "../io/text.ts";
import { CALLING_HELP } from "../options/calling.ts";
import { FILE_HELP, reportOn, subjectOf, TOUCH_OPTIONS } from "../options/touch.ts";
import { allowOnly, optionalNumber } from "../options/values.ts";

const OPTIONS = {
  ...TOUCH_OPTIONS,
  stream: "flag",
  music: "flag",
  pattern: "list",
  json: "flag",
  rows: "flag",
  save: "text",
  "max-length": "text",
} as const;

type Options = Arguments<typeof OPTIONS>["options"];

const HELP = `Usage: handstroke prove FILE [options]
       handstroke prove TITLE [--calling TEXT | --leads TEXT | --courses TEXT] [options]

Proves a touch. FILE holds a calling table, rows, a Siril program or a composition in
TOML or JSON, and - is standard input. The exit status is 0 if a band can ring it,
1 if it is false or does not come round, and 2 for bad input.

  --json              Print the result as JSON
  --rows              Print only the rows, one on each line
  --music             Count the music too
  --pattern TEXT      Count the rows that match, such as "*5678"; may be repeated
  --save FILE.json    Write a table or a calling as a composition file
  --bells N           The number of bells, cover bells included
  --jumps             Accept rows that do not follow on, and calls that jump
  --max-length N      Refuse a touch of more than N changes
  --library FILE      Look titles up in this library too; may be repeated
  --stream            Take any number of bare rows, and report repeats without their lines

${FILE_HELP}

For a method:
  --method TITLE      The method, in place of the word TITLE
  --notation TEXT     Or by place notation, with --stage N
${CALLING_HELP}`;

/** Prints a Siril program's output a line at a time, as it comes. */
function printerOfLines(io: Io): { take(text: string): void; end(): void } {
  let unfinished = "";
  return {
    take(text) {
      const end = text.lastIndexOf("\n");
      if (end >= 0) io.print(unfinished + text.slice(0, end));
      unfinished = end >= 0 ? text.slice(end + 1) : unfinished + text;
    },
    end: () => unfinished !== "" && io.print(unfinished),
  };
}

function printRows(io: Io, report: Report): void {
  for (const [at, { block }] of report.findings.entries()) {
    if (at > 0) io.print("");
    if (!io.printEach(Block.rows(block), String) || !io.print(`${Block.leftoverRow(block)}`)) break;
  }
  if (!report.isSuccess) io.note(Report.verdict(report));
}

function save(io: Io, path: string, { source }: Report): void {
  if (source._tag !== "Composition") {
    throw new Refusal("--save applies only to a table, a composition or a calling");
  }
  io.writeFile(path, `${JSON.stringify(source.touch, undefined, 2)}\n`);
}

function checkOutput(options: Options): void {
  const stray = options.rows && ["json", "music", "pattern"].find((name) => name in options);
  if (stray) throw new Refusal(`--${stray} does not apply to --rows`);
  if (options.save !== undefined && !/\.json$/i.test(options.save)) {
    throw new Refusal(`--save takes a name that ends in .json, not ${quote(options.save)}`);
  }
}

export const command: Command<typeof OPTIONS> = {
  help: HELP,
  options: OPTIONS,
  async run({ words, options }, io) {
    const subject = subjectOf(io, words, options);
    if ((subject.path ?? subject.title ?? options.notation) === undefined) {
      throw new Refusal("Give a file, - for standard input, or a method's title: see --help");
    }
    const { json, rows, jumps, music, pattern: patterns } = options;
    const maxLength = optionalNumber(options, "max-length");
    if (options.stream && subject.path !== undefined) {
      allowOnly(options, ["stream", "json", "jumps", "max-length"], "--stream");
      const { proveAsStream } = await import("../io/stream.ts");
      return proveAsStream(io, subject.path, { json, jumps, maxLength });
    }
    checkOutput(options);
    const output = printerOfLines(io);
    const report = await reportOn(
      io,
      subject,
      options,
      ["json", "rows", "music", "pattern", "save", "max-length"],
      { music, patterns, maxLength, onOutput: json || rows ? undefined : output.take },
    ).finally(output.end);
    if (options.save !== undefined) save(io, options.save, report);
    if (json) io.printJson(Report.toJson(report));
    else if (rows) printRows(io, report);
    else io.print(Report.toText(report));
    return report.isSuccess ? 0 : 1;
  },
};
