/**
 * Parsing and running Siril programs.
 *
 * @module
 */

import { decodeText, type NotText } from "@handstroke/parse";
import { type InvalidArgument, type LimitExceeded, Stage } from "@handstroke/row";
import { invalidArgument, isIndex } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type {
  ImportFailed,
  InvalidSiril,
  SirilLimitExceeded,
  StageNotSet,
  UnsupportedSiril,
} from "./errors.ts";
import { attempt } from "./internal/fault.ts";
import { runScript } from "./internal/interpreter.ts";
import { checkSize, parseScript } from "./internal/statements.ts";
import type { Script } from "./internal/syntax.ts";
import type { ParseOptions, RunOptions } from "./options.ts";
import type { Run } from "./touch.ts";

export type { Position } from "./errors.ts";
export type { Import, ParseOptions, RunOptions } from "./options.ts";
export type { Notice, Origin, Outcome, Run, Touch, Use } from "./touch.ts";

declare const TypeId: unique symbol;

/** A parsed program with all that it imports. It can be run any number of times. */
export interface Program {
  /** @ignore */
  readonly [TypeId]: typeof TypeId;
}

class ParsedProgram {
  readonly #script: Script;

  constructor(script: Script) {
    this.#script = script;
  }

  static scriptOf(program: Program): Script {
    return (program as unknown as ParsedProgram).#script;
  }
}

/** The ways in which a program can fail to be read. */
export type ParseError =
  | InvalidSiril
  | UnsupportedSiril
  | StageNotSet
  | ImportFailed
  | LimitExceeded
  | NotText
  | InvalidArgument;

/** The ways in which a run can fail. A false touch is a result, and not one of these. */
export type RunError = InvalidSiril | SirilLimitExceeded | InvalidArgument;

/** The budget of a run that is given no other. A peal takes from 6,000 steps. */
export const DEFAULT_STEPS = 5_000_000;

/**
 * Reads a Siril or MicroSiril program, and the files that it imports.
 *
 * ```ts
 * import { Siril } from "@handstroke/siril";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const library = { file: "bob.sir", source: "p = &x1x1x1, +2" };
 * const resolve = (name: string) =>
 *   name === "bob" ? Either.right(library) : Either.left("no such file");
 * assert.ok(Either.isRight(Siril.parse('import "bob"; prove 5p', { bells: 6, resolve })));
 *
 * const { message } = Either.getOrThrow(Either.flip(Siril.parse("6 bells; p = +18")));
 * assert.equal(message, "Line 1, column 16: Place 8 is outside Minor");
 * ```
 */
export function parse(
  source: string | Uint8Array,
  options: ParseOptions = {},
): Either.Either<Program, ParseError> {
  const { bells } = options;
  if (bells !== undefined && !(isIndex(bells, Stage.MAX + 1) && bells >= 2)) {
    return Either.left(invalidArgument("bells", bells, `a whole number from 2 to ${Stage.MAX}`));
  }
  return attempt<void, ParseError>(() => checkSize(source)).pipe(
    Either.flatMap(() => decodeText(source)),
    Either.flatMap(({ text }) => attempt<Script, ParseError>(() => parseScript(text, options))),
    Either.map((script) => new ParsedProgram(script) as unknown as Program),
  );
}

/**
 * Runs a program, and gives what it printed and the truth of each touch that it proved.
 *
 * ```ts
 * import { Siril } from "@handstroke/siril";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const program = Either.getOrThrow(Siril.parse('4 bells; p = &x1x1, +2, "@"; prove 3p'));
 * const { output, touches } = Either.getOrThrow(Siril.run(program));
 * assert.equal(output, "1342\n1423\n1234\n");
 * assert.deepEqual([touches[0].outcome, touches[0].length], ["true", 24]);
 * ```
 */
export function run(program: Program, options: RunOptions = {}): Either.Either<Run, RunError> {
  const { extents = 1, steps = DEFAULT_STEPS, maxLength = 1 } = options;
  for (const [name, value] of Object.entries({ extents, steps, maxLength })) {
    if (!Number.isSafeInteger(value) || value < 1) {
      return Either.left(invalidArgument(name, value, "a whole number from 1 up"));
    }
  }
  return attempt(() => runScript(ParsedProgram.scriptOf(program), options, steps));
}
