/** Section 5 and Appendix B of the Framework: making titles, and comparing them. */

import { Stage } from "@handstroke/row";
import type { Classification } from "../classification.ts";

/** No title is longer than this. */
export const MAX_TITLE = 400;

// MicroSIRIL writes names without their spaces.
const GRANDSIRE = /^(?:(?:double|reverse|little|new) ?)?grandsire$/i;
const UNION = /^(?:(?:double|reverse) ?)?union$/i;

/** The words that stand between the name and the stage. */
export function descriptorOf(classes: Classification): Array<string> {
  const named = classes.class === "Hybrid" ? undefined : classes.class;
  return [
    classes.isJump && "Jump",
    classes.isDifferential && "Differential",
    classes.isLittle && named && "Little",
    named,
  ].filter((word) => typeof word === "string");
}

/** A title from its three parts, of which the first two may be empty. */
export function joinTitle(name: string, descriptor: string, stage: Stage): string {
  return [name, descriptor, Stage.name(stage)].filter((part) => part !== "").join(" ");
}

/** The title of a method, with the exceptions for Grandsire and Union. */
export function titleOf(name: string, classes: Classification, stage: Stage): string {
  const isBare = (classes.class === "Bob" || classes.class === "Place") &&
    (GRANDSIRE.test(name) || (stage >= 6 && UNION.test(name)));
  return joinTitle(name, isBare ? "" : descriptorOf(classes).join(" "), stage);
}

const SPELLINGS: Readonly<Record<string, string>> = {
  "ß": "ss",
  "æ": "ae",
  "ð": "d",
  "ø": "o",
  "þ": "th",
  "œ": "oe",
};

/** The words of some text, in lower case and without accents or punctuation. */
export function wordsOf(text: string): Array<string> {
  const plain = /^[ -~]*$/.test(text) ? text.toLowerCase() : text.normalize("NFKD").toLowerCase()
    .replace(/[ßæðøþœ]/g, (letter) => SPELLINGS[letter])
    .replace(/[\u0300-\u036f‘’ʼ]/g, "");
  // Letters of other scripts are kept, so that two names written in them stay different.
  return plain.replaceAll("'", "").match(/[a-z0-9\u00f8-\u1fff\u2c00-\udfff]+/g) ?? [];
}

/** What is left of a name or a title when it is compared. */
export function keyOf(text: string): string {
  return wordsOf(text).join("");
}

/** Whether a name is one of the four that the Framework tells from another only by a space. */
export function dependsOnSpace(name: string): boolean {
  return /^(?:white ?hall|christ ?church|potter ?hanworth|up ?avon)$/i.test(name);
}
