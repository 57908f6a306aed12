/** Words that are not understood: telling a credit or a count of music from what may change the calling. */

import { isMusicCount, isSoundHead } from "../text/lexicon.ts";

const anyOf = (...words: Array<string>) => `\\b(?:${words.join("|")})\\b`;

/** Words that alter a calling wherever they stand. */
const ORDERS = new RegExp(
  anyOf(
    "omit\\w*|replac\\w+|substitut\\w+|instead|insert\\w*|add(?:s|ed|ing)?|repeat\\w*|call(?:ed|ing)?",
    "leav\\w+ out|miss(?:ing)? out|skip(?:s|ped|ping)?|drop(?:s|ped|ping)?|remov\\w+|delet\\w+|interchang\\w+|variable",
    "^(?:start|begin|finish|stop|ring|use|swap|rotate|reverse the|change)",
  ) + "|=",
  "i",
);
/** Words of calling that also come in descriptions of music. */
const CALLING_WORDS = new RegExp(
  anyOf(
    "calls|start\\w*|begin\\w*|finish\\w*|except\\w*|swap\\w*|rotat\\w+|alternat\\w+|half[- ]?way",
    "without|extra|twice|thrice|again|then|stop|using|backwards|observation|times|only|reversed",
    "parts?|bobs?|singles?|plain|courses?|leads?|sixes|blocks?|homes?|wrongs?|middles?|befores?",
    "snap|brackets?|bracketed|starred|place|half|last|first|end|[s\\d][MWHB]",
  ) + "|[*†‡]",
  "i",
);
const DESCRIPTION = new RegExp(
  "^\\W*(?:contain|includes? (?:all|\\d)|has |with (?:all|no|\\d)|all |also true|true |score|music|" +
    "this composition was|(?:first )?rung |no \\d|each part (?:has|contains)|tenors together|max|" +
    "\\d[\\d,]* \\S|\\d-\\d )|handbells?\\b|\\bcoursing\\b|\\b(?:com|atw|crus|runs|roll-?ups|all the work)\\b",
  "i",
);
const DATE = /^\(?(?:\d{1,2}[./-]){0,2}\d{4}\)?$/;
const TALLY = /^(?:\d+ (?:different )?(?:bobs?|singles?|calls|courses)(?:,? and |, |$))+$/;
const COUNTED_CALLS = /^\d+[- ]*(?:parts?|times|bobs?|singles?|in|for|on|only|not|at)\b|[*†‡]/i;
const CREDIT =
  /^\(?(?:composed|comp\.|arranged|arr\b|adapted|by |gen\.|generated|title:|trad|op\.|opus|no\.? ?\d|from |after )|^[^=]*\((?:rotated|reversed)\)$/i;
const METHOD_WORDS =
  /\b(?:plain|little|treble) bob\b|\b(?:single )?(?:bob|place|oxford|court)(?= (?:bob|doubles|minor|triples|major|caters|royal|cinques|max))/gi;

/** Whether a line is a credit, which may name anyone and anything. */
export function isCredit(text: string): boolean {
  return CREDIT.test(text) && !/\b(?:omit|replac|substitut|instead|parts?\b)/i.test(text);
}

/** Whether a sentence gives an order of some kind. */
export function givesOrder(text: string): boolean {
  return ORDERS.test(
    text.replace(/\bcalled by\b|\b(?:easy|simple|hard) (?:to call|calling)\b/gi, ""),
  );
}

/** Whether a sentence that is not understood could change what is rung. */
export function mayChangeCalling(sentence: string): boolean {
  const text = sentence.replace(METHOD_WORDS, "");
  if (givesOrder(text)) return true;
  if (isMusicCount(text) || DATE.test(text) || TALLY.test(text)) return false;
  if (/^(?:\d?s?[HWMBIOFV][ ,.]*)+$/.test(text.slice(0, 100))) return true;
  const words = text.split(/\s+/);
  const isFigures = !/[a-z]{3}/i.test(text) && !/\d'?s\b|\b[A-Z]{2}\d|\dx\d/.test(text);
  if (isFigures) return words.some((word) => isSoundHead(word) || /^[-\d]|^[sx]+\d*$/.test(word));
  if (isSoundHead(words[0]) && words[0].length > 4) return true;
  return COUNTED_CALLS.test(text) || (CALLING_WORDS.test(text) && !DESCRIPTION.test(text));
}
