/** Choosing the command, and turning how it ends into an exit status. */

import { quote } from "@handstroke/row/internal";
import { readArguments } from "./arguments.ts";
import { type Command, Refusal, type Status } from "./command.ts";
import { endProgress, note, print } from "./terminal.ts";

const VERSION = "0.1.0";

// Each command is loaded only when it is run, because start-up is most of a command's time.
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ["prove", () => import("./commands/prove.ts")],
  ["method", () => import("./commands/method.ts")],
  ["library", () => import("./commands/library.ts")],
  ["group", () => import("./commands/group.ts")],
  ["draw", () => import("./commands/draw.ts")],
]);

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
  const load = COMMANDS.get(name);
  if (load === undefined) throw new Refusal(`Unknown command ${quote(name)}: see --help`);
  const { command } = await load();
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
