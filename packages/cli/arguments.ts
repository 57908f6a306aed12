/**
 * Reading the command line. `node:util` has a parser, but it refuses a value that starts with a
 * dash, as place notation does, and it is slow to load on Deno.
 */

import { Bell, Stage } from "@handstroke/row";
import { quote } from "@handstroke/row/internal";
import { type Arguments, type OptionKinds, orRefuse, Refusal } from "./command.ts";

const SHORT: Readonly<Record<string, string>> = { "-h": "--help", "-o": "--output" };

/** Sorts arguments into options and other words. After `--`, all are words. */
export function readArguments<Kinds extends OptionKinds>(
  args: ReadonlyArray<string>,
  kinds: Kinds,
): Arguments<Kinds> {
  const words: Array<string> = [];
  const options: Record<string, true | string | Array<string>> = {};
  for (let at = 0; at < args.length; at++) {
    if (args[at] === "--") {
      words.push(...args.slice(at + 1));
      break;
    }
    if (!/^-./.test(args[at])) {
      words.push(args[at]);
      continue;
    }
    const [, name = "", attached] = /^--([^=]+)(?:=([^]*))?$/.exec(SHORT[args[at]] ?? args[at]) ??
      [];
    if (!Object.hasOwn(kinds, name)) {
      throw new Refusal(`Unknown option ${quote(args[at])}: see --help`);
    }
    if (kinds[name] === "flag") {
      if (attached !== undefined) throw new Refusal(`--${name} takes no value`);
      options[name] = true;
      continue;
    }
    const value = attached ?? args[++at];
    const isOption = attached === undefined && value?.startsWith("--") &&
      Object.hasOwn(kinds, value.slice(2));
    if (value === undefined || isOption) throw new Refusal(`--${name} needs a value`);
    const earlier = options[name];
    if (kinds[name] === "list") {
      options[name] = Array.isArray(earlier) ? [...earlier, value] : [value];
    } else if (earlier === undefined) options[name] = value;
    else throw new Refusal(`--${name} is given twice`);
  }
  return { words, options: options as Arguments<Kinds>["options"] };
}

/** The value of an option that is a whole number, no less than `minimum`. */
export function wholeNumber(name: string, text: string, minimum = 1): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new Refusal(`--${name} takes a whole number from ${minimum}, not ${quote(text)}`);
}

/** The value of an option that is a stage, by number or by name. */
export function stageOption(name: string, text: string): Stage {
  return orRefuse(
    /^\d+$/.test(text) ? Stage.fromNumber(Number(text)) : Stage.fromName(text),
    `--${name}`,
  );
}

/** The value of an option that is a bell, by number or by name. */
export function bellOption(name: string, text: string): Bell {
  return orRefuse(
    /^\d\d$/.test(text) ? Bell.fromNumber(Number(text)) : Bell.fromName(text),
    `--${name}`,
  );
}

/** The value of `--bells`, if it is given. */
export function bellsOption({ bells }: { readonly bells?: string }): Stage | undefined {
  return bells === undefined ? undefined : stageOption("bells", bells);
}

/** Refuses an option that would do nothing, since the user must have meant something by it. */
export function allowOnly(options: object, allowed: ReadonlyArray<string>, what: string): void {
  const stray = Object.keys(options).find((name) => !allowed.includes(name));
  if (stray !== undefined) throw new Refusal(`--${stray} does not apply to ${what}`);
}
