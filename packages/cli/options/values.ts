/** The values of options. */

import { Bell, Stage } from "@handstroke/row";
import { orRefuse, Refusal } from "../command.ts";
import { quote } from "../io/text.ts";

/** The value of an option that is a whole number, no less than `minimum`. */
export function wholeNumber(name: string, text: string, minimum = 1): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new Refusal(`--${name} takes a whole number from ${minimum}, not ${quote(text)}`);
}

/** The same, for an option that need not be given. */
export function optionalNumber<Name extends string>(
  options: { readonly [Key in NoInfer<Name>]?: string },
  name: Name,
  minimum = 1,
): number | undefined {
  const text = options[name];
  return text === undefined ? undefined : wholeNumber(name, text, minimum);
}

/** The value of an option that is one of a few words, if it is given. */
export function choiceOption<const Choice extends string>(
  name: string,
  text: string | undefined,
  choices: ReadonlyArray<Choice>,
): Choice | undefined {
  const choice = choices.find((choice) => choice === text);
  if (text === undefined || choice !== undefined) return choice;
  const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  throw new Refusal(`--${name} takes ${listed}, not ${quote(text)}`);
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
