/** Words that are not understood: telling a credit or a count of music from what may change the calling. */

import { isSoundHead } from "./lexicon.ts";

const ORDERS =
  /\b(?:omit\w*|replac\w+|substitut\w+|instead|insert\w*|add(?:s|ed|ing)?|call(?:s|ed|ing)?|repeat\w*|start\w*|begin\w*|finish\w*|except\w*|swap\w*|interchang\w+|rotat\w+|alternat\w+|half[- ]?way|leav\w+ out|miss(?:ing)? out|skip\w*|without|drop\w*|remov\w+|delet\w+|extra|twice|thrice|again|ring|then|stop|use|using|backwards|variable|observation)\b|=/i;
const CALLING_WORDS =
  /\b(?:parts?|bobs?|singles?|plain|courses?|leads?|sixes|blocks?|homes?|wrongs?|middles?|befores?|snap|times|only|brackets?|bracketed|starred|place|reversed?|half|last|first|end)\b|[*†‡]|\b(?:s|\d)[MWHB]\b/i;
const DESCRIPTION =
  /^\W*(?:contain|includes? (?:all|\d)|has |with |all |also true|true |score|music|note that|this composition was|(?:first )?rung |no \d|each part (?:has|contains)|tenors together|\d[\d,]* \S|max)/i;
const CREDIT =
  /^\(?(?:composed|comp\.|arranged|arr\b|adapted|by |gen\.|generated|title:|trad|op\.|opus|no\.? ?\d|from |after )/i;

/** Whether a line is a credit, which may name anyone and anything. */
export function isCredit(text: string): boolean {
  return CREDIT.test(text) && !/\b(?:omit|replac|substitut|instead|parts?\b)/i.test(text);
}

/** Whether a sentence gives an order of some kind. */
export function givesOrder(text: string): boolean {
  return ORDERS.test(text.replace(/\b(?:called|conducted) by\b/gi, ""));
}

/** Whether a sentence that is not understood could change what is rung. */
export function mayChangeCalling(sentence: string): boolean {
  const text = sentence.replace(
    /\b(?:(?:plain|little|treble) )?(?:bob|place) (?=doubles|minor|triples|major|caters|royal|cinques|maximus)|\b(?:plain|little|treble) bob\b/gi,
    "",
  );
  if (givesOrder(text)) return true;
  const words = text.split(/\s+/);
  const isFigures = !/[a-z]{3}/i.test(text) && !/\d'?s\b|\b[A-Z]{2}\d/.test(text);
  if (isFigures) return words.some((word) => isSoundHead(word) || /^[-\d]|^[sx]+\d*$/.test(word));
  if (isSoundHead(words[0]) && words[0].length > 4) return true;
  if (/^\d+\s+(?:in|for|on|only|not|at)\b/i.test(text)) return true;
  return CALLING_WORDS.test(text) &&
    (!DESCRIPTION.test(text) || /^\d+[- ]*(?:parts?|times|bobs?|singles?)\b|[*†‡]/i.test(text));
}
