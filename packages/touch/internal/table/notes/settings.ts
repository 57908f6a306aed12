/** Notes that give one setting, such as the kind of calls or the observation bell. */

import { NUMBER, numberOf } from "../text/lexicon.ts";
import { type Notes, say, type Settings } from "./notes.ts";
import type { Sentence } from "./sentences.ts";
import { startOf } from "./start_notes.ts";

type Form = readonly [RegExp, (word: string) => Partial<Settings>];

const whole = (...patterns: Array<string>) => new RegExp(`^(?:${patterns.join("|")})$`, "i");
const ROW = "(\\d\\d[\\dA-Z]*|[A-Z]+\\d[\\dA-Z]*|\\d[A-Z]+\\d[\\dA-Z]*)";

const FORMS: ReadonlyArray<Form> = [
  [
    whole("(?:use |with |all )?(near|far) (?:calls|bobs(?: and singles)?)"),
    (style) => ({ callStyle: /far/i.test(style) ? "far" : "near" }),
  ],
  [
    whole(
      `(?:use |with |all )?(${NUMBER})'?s?[- ]place (?:calls|bobs)(?: throughout)?`,
      `(?:all )?(?:calls|bobs) are (${NUMBER})'?s?[- ]place(?: bobs| calls)?`,
    ),
    (place) => ({ bobPlace: numberOf(place) }),
  ],
  [
    whole(
      `(?:the )?(${NUMBER}) (?:is |as )?(?:the )?obs(?:ervation)?(?: bell)?`,
      `obs(?:ervation)?(?: bell)?(?::| is| =)? (?:the )?(${NUMBER})`,
      `called from the (${NUMBER})`,
    ),
    (bell) => ({ observation: numberOf(bell) }),
  ],
  [
    whole(`(?:ring|rung|call|called) (${NUMBER}) times(?: in all)?`),
    (count) => ({ parts: numberOf(count) }),
  ],
  [
    whole("(\\d[\\d,]*) (?:changes|rows)", "(?:length|total):? (\\d[\\d,]*)"),
    (length) => ({ length: numberOf(length) }),
  ],
  [
    whole("stop after (\\d[\\d,]*) changes?"),
    (length) => ({ length: numberOf(length), isCutShort: true }),
  ],
  [whole("rung on (\\d+) bells"), (bells) => ({ bells: Number(bells) })],
  [whole("called every (\\d+) changes?"), (changes) => ({ division: Number(changes) })],
  [whole(`start (?:from|at) ${ROW}`), (startRow) => ({ startRow })],
  [whole(`(?:finish|end) (?:at|in) ${ROW}`), (endRow) => ({ endRow })],
];

function settingsIn(text: string): Partial<Settings> {
  for (const [pattern, settingsOf] of FORMS) {
    const word = pattern.exec(text)?.slice(1).find(Boolean);
    if (word !== undefined) return settingsOf(word);
  }
  const { isAtBackstroke, ...start } = startOf(text) ?? {};
  return {
    ...isAtBackstroke !== undefined && { isAtBackstroke },
    ...Object.keys(start).length > 0 && { start },
  };
}

/** Records the settings that a sentence gives, and tells whether it gives any. */
export function readSettings(notes: Notes, sentence: Sentence): boolean {
  const settings = Object.entries(settingsIn(sentence.text));
  for (const [key, value] of settings) say(notes, key as keyof Settings, sentence, value);
  return settings.length > 0;
}
