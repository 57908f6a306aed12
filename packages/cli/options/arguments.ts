/** Reading the command line. */

import { parseArgs } from "node:util";
import { type Arguments, type OptionKinds, Refusal } from "../command.ts";
import { quote } from "../io/text.ts";
import { suggestion } from "./nearest.ts";

const SHORT: Readonly<Record<string, { short: string }>> = {
  help: { short: "h" },
  output: { short: "o" },
};

/** Sorts arguments into options and other words. After `--`, all are words. */
export function readArguments<Kinds extends OptionKinds>(
  args: ReadonlyArray<string>,
  kinds: Kinds,
): Arguments<Kinds> {
  const names = Object.keys(kinds);
  const { positionals, tokens } = parseArgs({
    args: [...args],
    options: Object.fromEntries(names.map((name) => [
      name,
      { type: kinds[name] === "flag" ? "boolean" : "string", ...SHORT[name] } as const,
    ])),
    // The strict parser refuses a value that starts with a dash, as place notation does.
    strict: false,
    tokens: true,
  });
  const spelt = names.map((name) => `--${name}`);
  const options: Record<string, true | string | Array<string>> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, value, inlineValue } = token;
    if (!names.includes(name)) {
      const given = args[token.index].replace(/=.*/s, "");
      throw new Refusal(`Unknown option ${quote(given)}${suggestion(given, spelt)}`);
    }
    const earlier = options[name];
    if (kinds[name] === "flag") {
      if (value !== undefined) throw new Refusal(`--${name} takes no value`);
      options[name] = true;
    } else if (value === undefined || (!inlineValue && spelt.includes(value))) {
      throw new Refusal(`--${name} needs a value`);
    } else if (kinds[name] === "list") {
      options[name] = Array.isArray(earlier) ? [...earlier, value] : [value];
    } else if (earlier === undefined) options[name] = value;
    else throw new Refusal(`--${name} is given twice`);
  }
  return { words: positionals, options: options as Arguments<Kinds>["options"] };
}
