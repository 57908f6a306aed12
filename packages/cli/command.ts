/** What a command is, and how one gives up. */

import * as Either from "effect/Either";

/** 0 is success, and 1 a touch that is false or does not come round. */
export type Status = 0 | 1;

/** An option takes no value, one value, or one value each time that it is given. */
export type OptionKinds = Readonly<Record<string, "flag" | "text" | "list">>;

/** The command line after the name of the command. */
export interface Arguments<Kinds extends OptionKinds> {
  readonly words: ReadonlyArray<string>;
  readonly options: {
    readonly [Name in keyof Kinds]?: { flag: true; text: string; list: Array<string> }[Kinds[Name]];
  };
}

/** One command, such as `prove`. */
export interface Command<Kinds extends OptionKinds = OptionKinds> {
  /** What `--help` prints. */
  readonly help: string;
  readonly options: Kinds;
  run(args: Arguments<Kinds>): Status | Promise<Status>;
}

/** Bad input or usage. It is thrown, and ends the command with its message and status 2. */
export class Refusal extends Error {}

/** The value of a result. An error ends the command, with the name of its source if there is one. */
export function orRefuse<A>(
  result: Either.Either<A, { readonly message: string }>,
  source?: string,
): A {
  if (Either.isRight(result)) return result.right;
  throw new Refusal(
    source === undefined ? result.left.message : `${source}: ${result.left.message}`,
  );
}
