/** What the names of the columns mean. */

import { quote } from "@handstroke/row/internal";
import { positionLetter } from "../text/lexicon.ts";
import { refuse } from "../refusal.ts";
import type { Column, Where } from "./script.ts";
import type { Sentence } from "../notes/sentences.ts";
import type { Token } from "../text/sheet.ts";

function whereOf(name: string): Where | undefined {
  const letter = positionLetter(name);
  if (letter) return { kind: "position", letter };
  const [, digits, half, ordinal] = /^(\d{1,2})(?:(½|\.5)|(ths?|nds?|rds?))?$/.exec(name) ?? [];
  const number = Number(digits) + (half ? 1 : 0);
  return number > 0 ? { kind: ordinal ? "place" : half ? "count" : "digit", number } : undefined;
}

/** The columns of a heading. A note such as `N = 7ths` wins over the usual meaning of a letter. */
export function columnsOf(
  names: ReadonlyArray<Token>,
  definitions: ReadonlyMap<string, Sentence>,
): Array<Column> {
  const hasCapitals = names.some(({ text }) => /^[A-Z]$/.test(text));
  return names.map((token) => {
    const defined = definitions.get(token.text)?.text.replace(/^(?:make|in) | place$/gi, "");
    const isPlace = defined !== undefined && /^\d+[a-z]{2,3}$|^[A-Za-z][a-z]{3,}$/.test(defined);
    const wheres = (isPlace ? defined : token.text).split("/").map((name) =>
      whereOf(name) ?? refuse(token, `${quote(token.text)} is not a calling position`)
    );
    const isHalfLead = /½|\.5/.test(token.text) || (hasCapitals && /^[a-z]$/.test(token.text));
    return { wheres, isHalfLead };
  });
}
