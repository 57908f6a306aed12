/** What a command is. */

import type { Io } from "./io/io.ts";

export { orRefuse, Refusal } from "./refusal.ts";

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
  run(args: Arguments<Kinds>, io: Io): Status | Promise<Status>;
}
