/** Putting back the line ends of a table that a web page has run into one line. */

import { isCellLike, isColumnLabel, isColumnName, isHead, isRule, isSoundHead } from "./lexicon.ts";
import { type Line, lineOf, type Token } from "./sheet.ts";
import { titleOf } from "./title.ts";

/** Parts a word in which the end of one line has been stuck to the start of the next. */
function unglued(token: Token): Array<Token> {
  const { text } = token;
  const cut = (at: number) => [
    { ...token, text: text.slice(0, at) },
    { ...token, text: text.slice(at), column: token.column + at },
  ];
  if (isSoundHead(text) || text.length > 40) return [token];
  for (let at = 1; at <= text.length - 5; at++) {
    const isCut = at === 1 || !/\d/.test(text[at - 1]);
    if (isCut && isSoundHead(text.slice(at))) return cut(at);
  }
  const sentence = /^[-s\d]{1,3}(?=[A-Z][a-z]{2})/.exec(text);
  return sentence ? cut(sentence[0].length) : [token];
}

const isLongHead = ({ text }: Token) => text.length >= 5 && isSoundHead(text);
const isHeadingWord = ({ text }: Token) => isColumnName(text) || isColumnLabel(text);

function titleLines(tokens: ReadonlyArray<Token>): Array<ReadonlyArray<Token>> {
  const end = tokens.slice(0, 16).findIndex((_, at) => titleOf(lineOf(tokens.slice(0, at + 1))));
  const cut = end + (/^\(\d+m\)$/.test(tokens[end + 1]?.text ?? "") ? 2 : 1);
  return [tokens.slice(0, cut), tokens.slice(cut)];
}

/** The lines that one line stands for: itself, unless it holds a heading and more heads. */
export function unflattened(line: Line): Array<Line> {
  if (line.tokens.length < 5 || line.hasFields || !/\d{5}.*\d{5}/.test(line.text)) return [line];
  const tokens = line.tokens.filter(({ text }) => !isRule(text) || text.length < 5).flatMap(
    unglued,
  );
  const first = tokens.findIndex(isLongHead);
  if (first === tokens.findLastIndex(isLongHead)) return [line];
  let [from, to] = [first, first + 1];
  const initials = (at: number) => /^[A-Z]$/.test(tokens[at]?.text ?? "");
  while (from > 0 && isHeadingWord(tokens[from - 1])) from--;
  while (to < tokens.length && isHeadingWord(tokens[to])) to++;
  // Cells such as 2 and s are also the names of columns, so a heading at the left wins.
  const isRight = first - from > 1 || (from < first && (initials(from) || to === first + 1));
  [from, to] = isRight ? [from, first + 1] : [first, to];
  if (to - from < 2) return [line];
  const lines = [...titleLines(tokens.slice(0, from)), tokens.slice(from, to)];
  let end = to;
  while (end < tokens.length && isCellLike(tokens[end].text)) end++;
  if (isRight) { while (end > to && !isHead(tokens[end - 1].text)) end--; }
  else if (/^(?:parts?\b|=|crus?\b)/i.test(tokens[end]?.text ?? "")) end--;
  let start = to;
  for (let at = to; at < end; at++) {
    const cut = isRight ? at + 1 : at;
    if (!isHead(tokens[at].text)) continue;
    lines.push(tokens.slice(start, cut));
    start = cut;
  }
  if (start === to && isRight) return [line];
  lines.push(tokens.slice(start, end), tokens.slice(end));
  return lines.filter((tokens) => tokens.length > 0).map(lineOf);
}
