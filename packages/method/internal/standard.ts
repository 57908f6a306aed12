/** The built-in methods. Each notation is in the form that `Method.notation` writes. */

import type { Stage } from "@handstroke/row";
import { BELL_NAMES } from "@handstroke/row/internal";
import type { Entry } from "./shelves.ts";
import { LIST } from "./standard_list.ts";
import { joinTitle, keyOf } from "./titles.ts";

/** The notation of one change, from places counted from 1. */
const made = (...places: Array<number>) => places.map((place) => BELL_NAMES[place - 1]).join("");

/** Changes in a row, with the dots that they need. */
const joined = (changes: Array<string>) => changes.join(".").replace(/\.?-\.?/g, "-");

function range(first: number, last: number, step = 1): Array<number> {
  return Array.from(
    { length: Math.floor((last - first) / step) + 1 },
    (_, at) => first + at * step,
  );
}

/** So many changes of plain hunting. */
function hunting(n: number, count: number): Array<string> {
  const pair = n % 2 === 0 ? ["-", made(1, n)] : [made(n), "1"];
  return range(0, count - 1).map((at) => pair[at % 2]);
}

const plainBob = (n: number) => `${joined(hunting(n, n))},${n % 2 === 0 ? "12" : made(1, 2, n)}`;
const grandsire = (n: number) =>
  `${n % 2 === 0 ? made(3, n) : "3"},${joined(hunting(n, n + 1).slice(1))}`;
const trebleBob = (start: string) => (n: number) =>
  `${start}${made(1, n)}${`-12-${made(1, n)}`.repeat(n / 2 - 1)},${made(1, n)}`;

/** Cambridge's places below the treble in one section, counted from 0. */
const below = (section: number) =>
  section === 0 ? [] : section % 2 === 0 ? [1, section] : [section];

/** A right-place method with Cambridge's work above the treble, and these places below it. */
const cambridgeAbove = (under: (section: number, n: number) => Array<number>) => (n: number) => {
  const above = (at: number) => at % 2 === 1 ? [at + 3] : at < n - 4 ? [at + 3, n] : [];
  const sections = range(0, n - 2).map((at) => made(...under(at, n), ...above(at)));
  return `-${sections.join("-")}-${made(n - 1, n)},12`;
};

const yorkshire = cambridgeAbove((at) => below(at < 2 ? at : at - 2));

function lincolnshire(n: number): string {
  const sections = range(0, n - 5).map((at) => at % 2 === 0 ? made(at + 3, n) : made(1, at + 3));
  const rest = [made(1, n - 4), made(n - 3, n), made(n - 5, n - 2), made(n - 1, n)];
  return `-${[...sections, ...rest].join("-")},12`;
}

function bristol(n: number): string {
  const middle = range(7, n - 3, 2).map((at) =>
    `${made(at, n)}.${made(at - 2, at + 1)}.${made(1, at - 1)}-`
  );
  const [fifths, front, back] = [made(5, n), made(1, n - 4), made(1, n)];
  return `-${fifths}-14.${fifths}-${fifths}.36.14-${middle.join("")}${front}.${
    made(n - 3, n)
  }-${front}-${back},${back}`;
}

const evens = (first: number, last = 16) => range(first, last, 2);

/** A name, the words for its class, its stages, and its notation on each. */
const FAMILIES: ReadonlyArray<[string, string, Array<number>, (n: number) => string]> = [
  ["Plain", "Bob", range(4, 16), plainBob],
  ["", "Little Bob", evens(6), (n) => `-${made(1, n)}-14,12`],
  ["Grandsire", "", range(4, 16), grandsire],
  ["Stedman", "", range(5, 15, 2), (n) => `3.1.${made(n)}.3.1.3,1`],
  ["Erin", "", range(5, 15, 2), (n) => `${made(n)},3.1.3`],
  ["Original", "", range(3, 12), (n) => joined(hunting(n, 2))],
  ["Kent", "Treble Bob", evens(4), trebleBob("34-34.")],
  ["Oxford", "Treble Bob", evens(4, 14), trebleBob("-34-")],
  ["Cambridge", "Surprise", evens(6), cambridgeAbove(below)],
  ["Yorkshire", "Surprise", evens(8), yorkshire],
  ["Lincolnshire", "Surprise", evens(8), lincolnshire],
  ["Bristol", "Surprise", evens(8), bristol],
];

function entry(name: string, descriptor: string, stage: number, source: string): Entry {
  const title = joinTitle(name, descriptor, stage as Stage);
  return { key: keyOf(title), title, name, stage: stage as Stage, source };
}

/** An entry for each built-in method. */
export function standardEntries(): Array<Entry> {
  const listed = LIST.trim().split("\n\n").flatMap((section) => {
    const [heading, ...lines] = section.split("\n");
    const [stage, ...descriptor] = heading.split(" ");
    return lines.map((line) => line.split(": "))
      .map(([name, notation]) => entry(name, descriptor.join(" "), Number(stage), notation));
  });
  return FAMILIES.flatMap(([name, descriptor, stages, notation]) =>
    stages.map((stage) => entry(name, descriptor, stage, notation(stage)))
  ).concat(listed);
}
