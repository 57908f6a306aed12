/** How the compiler reads the text of a row. */

import type { Names } from "./bell.ts";
import type { Refused, Stage } from "./stage.ts";

/** The stage of the row that `Text` spells, or else a sentence that says why it spells none. */
type Reading<Text extends string, Seen extends Array<string>> = Text extends
  `${infer Name}${infer Rest}` ? Name extends Seen[number] ? `Bell ${Name} appears twice`
  : Name extends Names[number] ? Reading<Rest, [...Seen, Name]>
  : `${Name} is not the name of a bell`
  : Text extends ""
    ? Whole<Seen, Exclude<Names[keyof Seen & keyof Names & `${number}`], Seen[number]>>
  : "The text is not a literal: use Row.parse";

type Whole<Seen extends Array<string>, Missing extends string> = Seen extends [] ? 0
  : [Missing] extends [never] ? Seen["length"] & Stage
  : `Bell ${Missing} is missing`;

/** The stage of the row that `Text` spells in bell names alone, or `never` if it spells none. */
export type StageOf<Text extends string, Seen extends Array<string> = []> = Extract<
  Reading<Text, Seen>,
  Stage
>;

/** Demands that `Text` spells a row. */
export type Spelt<Text extends string> = Text extends unknown
  ? [StageOf<Text>] extends [never] ? Refused<Extract<Reading<Text, []>, string>> : Text
  : never;
