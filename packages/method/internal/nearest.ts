/** The titles to offer for one that is not in the library. */

import { Stage } from "@handstroke/row";
import type { Entry } from "./shelves.ts";
import { keyOf } from "./titles.ts";

const MAX_OFFERED = 5;

/** The number of letters to add, drop or alter to turn `a` into `b`, or more than `most`. */
function distance(a: string, b: string, most: number, costs: Int32Array): number {
  if (Math.abs(a.length - b.length) > most) return most + 1;
  for (let j = 0; j <= a.length; j++) costs[j] = j;
  for (let i = 0; i < b.length; i++) {
    let diagonal = costs[0]++;
    let least = costs[0];
    for (let j = 1; j <= a.length; j++) {
      const altered = diagonal + (a.charCodeAt(j - 1) === b.charCodeAt(i) ? 0 : 1);
      diagonal = costs[j];
      costs[j] = Math.min(altered, diagonal + 1, costs[j - 1] + 1);
      least = Math.min(least, costs[j]);
    }
    if (least > most) return least;
  }
  return costs[a.length];
}

/** The titles that have all these words and more, and those that are a few letters away. */
export function nearestTitles(
  entries: ReadonlyArray<Entry>,
  words: ReadonlyArray<string>,
): Array<string> {
  const key = words.join("");
  const most = Math.min(2 + (key.length >> 3), key.length >> 1);
  const costs = new Int32Array(key.length + 1);
  const near: Array<{ title: string; score: number }> = [];
  for (const entry of entries) {
    const hasWords = entry.key.startsWith(words[0]) &&
      words.every((word) => entry.key.includes(word));
    const score = hasWords ? 1 - key.length / entry.key.length : Math.min(
      distance(key, entry.key, most, costs),
      // A slip in a short form is far from the whole title, but near to the name and stage.
      entry.key[0] === key[0] ? distance(key, shortKey(entry), most, costs) : Infinity,
    );
    if (score <= most) near.push({ title: entry.title, score });
  }
  near.sort((a, b) => a.score - b.score);
  const best = near.filter(({ score }) => score < near[0].score + 2).map(({ title }) => title);
  return [...new Set(best)].slice(0, MAX_OFFERED);
}

function shortKey({ name, stage }: Entry): string {
  return keyOf(name + Stage.name(stage));
}
