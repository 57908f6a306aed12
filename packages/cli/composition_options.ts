/** A composition from options, and its touch, for the commands that take one. */

import type { Method } from "@handstroke/method";

import { Row, type Stage } from "@handstroke/row";
import { quote } from "@handstroke/row/internal";
import { type Composition, Touch } from "@handstroke/touch";
import { bellOption, wholeNumber } from "./arguments.ts";
import type { CallingOptions } from "./calling_options.ts";
import { orRefuse, Refusal } from "./command.ts";
import { findMethod } from "./library_option.ts";

/** The composition that options give for a method, on a number of bells if that is given. */
export function compositionOfOptions(
  method: Method | string,
  options: CallingOptions,
  stage?: Stage,
): Composition {
  const { calling, leads, courses, bob, single, parts, observation, start } = options;
  const style = options["call-style"];
  const startAfter = options["start-after"];
  if (style !== undefined && style !== "near" && style !== "far") {
    throw new Refusal(`--call-style takes near or far, not ${quote(style)}`);
  }
  return {
    ...{ method, calling, leads, courses, stage },
    calls: { ...bob === undefined ? {} : { b: bob }, ...single === undefined ? {} : { s: single } },
    callStyle: style,
    parts: parts === undefined || parts === "auto" ? parts : wholeNumber("parts", parts),
    observation: observation === undefined ? undefined : bellOption("observation", observation),
    start: start === undefined ? undefined : orRefuse(Row.parse(start), "--start"),
    startAfter: startAfter === undefined ? undefined : wholeNumber("start-after", startAfter, 0),
  };
}

/** A composition with its titles looked up in the user's libraries, and its touch. */
export async function touchOf(
  composition: Composition,
  libraries: ReadonlyArray<string> | undefined,
  name?: string,
): Promise<{ touch: Touch; composition: Composition }> {
  const found = (source: Method | string) =>
    typeof source === "string" ? findMethod(source, libraries) : source;
  const methods: Array<[string, Method]> = [];
  for (const [key, source] of Object.entries(composition.methods ?? {})) {
    methods.push([key, await found(source)]);
  }
  const first = composition.method;
  const method = first === undefined || methods.some(([key]) => key === first)
    ? first
    : await found(first);
  const resolved = { ...composition, method, methods: Object.fromEntries(methods) };
  return { touch: orRefuse(Touch.fromComposition(resolved), name), composition: resolved };
}
