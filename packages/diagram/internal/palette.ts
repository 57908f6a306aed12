/** The colours of an SVG. */

import type { Theme } from "../options.ts";
import type { Trace } from "./scene.ts";

/** A colour on light paper, and its counterpart on dark. */
export type Colour = readonly [light: string, dark: string];

export const PAPER: Colour = ["#ffffff", "#14181f"];
export const INK: Colour = ["#22262c", "#dde2e9"];
export const FAINT: Colour = ["#646c77", "#98a2b0"];
export const STRIPE: Colour = ["#f1f3f6", "#1e242d"];
export const FALSE: Colour = ["#b3141c", "#ff9c94"];
export const FALSE_BAND: Colour = ["#ffd5d2", "#5c2226"];
export const MUSIC: Colour = ["#7d5c00", "#ecd06f"];
export const MUSIC_BAND: Colour = ["#fff0ad", "#453b12"];

const HUNT: Colour = ["#d8232a", "#ff6f68"];
const WORKING: ReadonlyArray<Colour> = [
  ["#1747d6", "#66a8ff"],
  ["#0f8438", "#52cf7a"],
  ["#b023b5", "#e988f0"],
  ["#b86200", "#ffae45"],
  ["#00808f", "#45d3e0"],
  ["#5b34a8", "#ab97ff"],
  ["#6f7a00", "#cdd84f"],
  ["#3d4654", "#c3cbd8"],
  ["#1f8f76", "#9af0d2"],
  ["#77452a", "#cfa183"],
  ["#2878ad", "#a9dcff"],
];

/** The colour of a bell's line. */
export function colourOf({ ink }: Trace): Colour {
  return ink === "hunt" ? HUNT : WORKING[ink % WORKING.length];
}

/**
 * The attributes that set some colours. A renderer that does not know `light-dark`, or a page that
 * forbids styles, falls back on the light colours, paper and ink alike.
 */
export function paint(theme: Theme, colours: { fill?: Colour; stroke?: Colour }): string {
  const entries = Object.entries(colours);
  const fixed = entries.map(([name, pair]) => `${name}="${pair[theme === "dark" ? 1 : 0]}"`).join(
    " ",
  );
  if (theme !== "auto") return fixed;
  return `${fixed} style="${
    entries.map(([name, pair]) => `${name}:light-dark(${pair})`).join(";")
  }"`;
}
