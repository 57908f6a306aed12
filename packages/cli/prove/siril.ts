/** Proving the touches of a Siril program. */

import type { Proof } from "@handstroke/block";
import type { Stage } from "@handstroke/row";
import { Siril } from "@handstroke/siril";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import { Refusal } from "../command.ts";
import { nameOf, readFile } from "../files.ts";
import { host } from "../host.ts";
import { counted, grouped, inline, print, progress } from "../terminal.ts";
import type { Finding } from "./finding.ts";

/** What the command line says about a program. */
export interface SirilOptions {
  readonly bells?: Stage;
  readonly extents?: number;
  readonly microSiril?: boolean;
  readonly steps?: number;
  readonly json?: boolean;
}

const ENDINGS = ["", ".gsir", ".sir", ".siril"];
const OUTSIDE = "it is outside the program's folder";
const FAILINGS: Partial<Record<Siril.Outcome, string>> = {
  tooShort: "it is shorter than the program's rows statement asks",
  tooLong: "it is longer than the program's rows statement allows",
  stopped: "the program stopped the proof, with $$ or a break outside any repeat",
};

/** Finds an import in the folder of the program at `path`, or below it. */
function resolve(path: string, name: string): Either.Either<Siril.Import, string> {
  if (/^[/\\]|^[a-z]:|(^|[/\\])\.\.($|[/\\])/i.test(name)) return Either.left(OUTSIDE);
  let cause = "there is no such file in the program's folder";
  for (const ending of ENDINGS) {
    try {
      const isPosix = host.realPath(".").startsWith("/");
      const folder = host.realPath(`${path.replace(isPosix ? /[^/]*$/ : /[^/\\]*$/, "")}.`)
        .replace(isPosix ? /\/?$/ : /\\?$/, isPosix ? "/" : "\\");
      const real = host.realPath(folder + name + ending);
      if (real.startsWith(folder)) {
        return Either.right({ file: real.slice(folder.length), source: readFile(real) });
      }
      cause = OUTSIDE;
    } catch (error) {
      if (error instanceof Refusal) cause = error.message;
      else if ((error as { code?: string }).code !== "ENOENT") cause = (error as Error).message;
    }
  }
  return Either.left(cause);
}

function refusal(path: string, error: Siril.ParseError | Siril.RunError): Refusal {
  const advice = error._tag === "StageNotSet"
    ? " (--bells N)"
    : error._tag === "LimitExceeded" && error.limit === "steps"
    ? ". If it is not in an endless loop, raise the budget with --steps"
    : "";
  return new Refusal(`${nameOf(path)}: ${error.message}${advice}`);
}

/** Runs a program, and prints its output a line at a time as it comes, unless under `--json`. */
function runAloud(program: Siril.Program, { extents, steps, json }: SirilOptions) {
  let unfinished = "";
  const printLines = (text: string) => {
    const end = text.lastIndexOf("\n");
    if (end >= 0) print(unfinished + text.slice(0, end));
    unfinished = end >= 0 ? text.slice(end + 1) : unfinished + text;
  };
  const run = Siril.run(program, {
    extents,
    steps,
    onOutput: json ? undefined : printLines,
    onProgress: (steps) => progress(`${grouped(steps)} steps`),
  });
  if (unfinished !== "") print(unfinished);
  return run;
}

function lineOf({ line, file }: Siril.Position): string {
  return file === undefined ? `line ${line}` : `line ${line} of ${file}`;
}

function locate(touch: Siril.Touch, index: number): string {
  return Option.match(touch.originOf(index), {
    onNone: () => "the start",
    onSome: ({ definitions, change, stroke, ...position }) => {
      const chain = definitions.map(({ name, count }) => `${name} #${count}`).join(" > ");
      const block = `change ${change + 1} of the block at ${lineOf(position)}`;
      return `row ${index} (${stroke}; ${
        chain && `${chain}; `
      }${block}, column ${position.column})`;
    },
  });
}

function remarksOn(touch: Siril.Touch, proof: Proof): Array<string> {
  const { outcome, sirilOutcome, extents, isComplete } = touch;
  const times = extents === 1 ? "once" : counted(extents, "time");
  return [
    sirilOutcome === "false" && !isComplete &&
    'The proof stopped early. The line "conflict =" lets it go on past a false row',
    sirilOutcome === "false" && proof.isTrue &&
    `The Framework accepts these rows, but the program allows each only ${times}: ` +
      "an extents statement or --extents allows more",
    sirilOutcome !== "false" && outcome === "false" &&
    (extents === 1
      ? "Siril does not count the start row, but the Framework does"
      : `No row comes more than the ${times} that the program allows, ` +
        "but the Framework needs whole extents and, beyond those, different rows"),
  ].filter((remark) => typeof remark === "string");
}

function findingOf(path: string, touch: Siril.Touch, extra: Finding["extra"]): Finding {
  const { outcome, sirilOutcome, repeats, line, file } = touch;
  const { block, proof } = Option.getOrThrowWith(
    Option.all({ block: touch.block, proof: touch.proof }),
    () => new Refusal(`${nameOf(path)}: the touch at ${lineOf(touch)} has no changes`),
  );
  // A script may look no further than `isTrue` and `isRoundBlock`, so no failing touch has both.
  const isTrue = proof.isRoundBlock ? outcome === "true" : outcome !== "false";
  return {
    block,
    proof: { ...proof, isTrue, repeats },
    failure: FAILINGS[sirilOutcome],
    locate: (index) => locate(touch, index),
    remarks: remarksOn(touch, proof),
    extra: { outcome, sirilOutcome, isTrueByFramework: proof.isTrue, line, file, ...extra },
  };
}

/** A finding for each `prove` in a program. */
export function proveSiril(
  path: string,
  bytes: Uint8Array,
  options: SirilOptions,
): ReadonlyArray<Finding> {
  const { bells, json, microSiril = /\.msir(il)?$/i.test(path) } = options;
  const { output, touches } = Siril.parse(bytes, {
    bells,
    microSiril,
    resolve: (name) => resolve(path, name),
  }).pipe(
    Either.flatMap((program) => runAloud(program, options)),
    Either.getOrThrowWith((error) => refusal(path, error)),
  );
  if (touches.length === 0) {
    const advice = microSiril
      ? "it has no definition"
      : "add a prove statement, or use --microsiril to prove the first definition";
    throw new Refusal(`${nameOf(path)}: the program proves nothing: ${advice}`);
  }
  // The report's JSON leads with the first failure, or else the last touch.
  const leading = touches.find(({ outcome }) => outcome !== "true") ?? touches.at(-1);
  return touches.map((touch) => ({
    ...findingOf(path, touch, json && touch === leading ? { output } : {}),
    preface: touches.length > 1 ? `The touch at ${inline(lineOf(touch))}` : undefined,
  }));
}
