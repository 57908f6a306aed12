/** Choosing the command, and turning how it ends into an exit status. */

import { quote } from "@handstroke/row/internal";
import { readArguments } from "./arguments.ts";
import { type Command, Refusal, type Status } from "./command.ts";
import { command as prove } from "./commands/prove.ts";
import { load } from "./lazy.ts";
import { endProgress, note, print } from "./terminal.ts";

const VERSION = "0.1.0";

const OTHERS = ["method", "library", "group", "draw"] as const;

const HELP = `Usage: handstroke COMMAND [options]

  prove     Prove rows, a Siril program, a composition file or a calling
  method    Describe a method, given by title or by place notation
  library   Download or search the Central Council's library of methods
  group     Describe the group that some rows generate
  draw      Draw a method or a touch, in the terminal or as SVG

Each command has --help. The exit status is 0 for success, 1 for a touch that is
false or does not come round, and 2 for bad input or usage.`;

async function dispatch([name, ...rest]: ReadonlyArray<string>): Promise<Status> {
  if (name === undefined) throw new Refusal("Give a command, such as prove: see --help");
  if (name === "help" && rest.length > 0) return dispatch([...rest, "--help"]);
  if (["help", "--help", "-h", "--version"].includes(name)) {
    print(name === "--version" ? VERSION : HELP);
    return 0;
  }
  const other = OTHERS.find((other) => other === name);
  if (other === undefined && name !== "prove") {
    throw new Refusal(`Unknown command ${quote(name)}: see --help`);
  }
  const command: Command = other ? (await load(`commands/${other}`)).command : prove;
  const args = readArguments(rest, { ...command.options, help: "flag" });
  if (!args.options.help) return command.run(args);
  print(command.help);
  return 0;
}

/** Runs a command line, and gives its exit status. */
export async function run(args: ReadonlyArray<string>): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    // Left alone, a defect would exit with 1, which a script would take for a false touch.
    note(
      error instanceof Refusal
        ? `handstroke: ${error.message}`
        : `handstroke: internal error: ${error}`,
    );
    return 2;
  } finally {
    endProgress();
  }
}
