/** A touch that a table has given, as a composition. */

import * as Either from "effect/Either";
import type { Composition } from "../../composition.ts";
import { fromComposition, type Touch } from "../../touch.ts";
import { refuse, type Spot } from "./refusal.ts";
import type { Lead, Ringing } from "./ringing/whole_touch.ts";

function textOf(leads: ReadonlyArray<Lead>): string {
  const words: Array<string> = [];
  let plain = 0;
  const isSpaced = leads.some(({ entry }) => entry.key.length > 1);
  for (const [at, { entry: { key }, symbols }] of leads.entries()) {
    const calls = symbols.map((symbol) => symbol === "b" ? "-" : symbol).join("+");
    if (key !== "") words.push(key + (isSpaced && /^[^-]/.test(calls) ? " " : "") + calls);
    else if (calls !== "") words.push(calls);
    else if (++plain && (leads[at + 1]?.symbols.length ?? 1) > 0) {
      words.push(plain > 1 ? `${plain}p` : "p");
      plain = 0;
    }
  }
  return words.join(" ");
}

/** Leaves out the calls that are never made, which a reading defines only in case. */
function withCallsUsed(
  { calls = {}, ...settings }: Composition,
  leads: ReadonlyArray<Lead>,
): Composition {
  const used = new Set(leads.flatMap(({ symbols }) => symbols));
  const kept = Object.entries(calls).filter(([symbol]) => used.has(symbol));
  return kept.length > 0 ? { ...settings, calls: Object.fromEntries(kept) } : settings;
}

/** The composition of a ringing, in parts if they are all alike, and its touch. */
export function compositionOf(
  given: Composition,
  { leads, parts, length }: Ringing,
  spot: Spot,
): { composition: Composition; touch: Touch } {
  const settings = withCallsUsed(given, leads);
  const [size] = parts;
  const isAlike = parts.length > 1 && leads.length >= size &&
    leads.every(({ entry, symbols }, at) =>
      entry === leads[at % size].entry && symbols.join() === leads[at % size].symbols.join()
    );
  const callings: Array<Composition> = [
    ...isAlike ? [{ leads: textOf(leads.slice(0, size)), parts: parts.length }] : [],
    { leads: textOf(leads) },
  ];
  for (const calling of callings) {
    const composition = { ...settings, ...calling };
    const touch = Either.getOrUndefined(fromComposition(composition));
    if (touch?.length === length) return { composition, touch };
  }
  refuse(spot, `The touch cannot be stopped after ${length} changes`);
}
