/** Reading one change of place notation. */

import { Change, Stage } from "@handstroke/row";
import { bellOfCode, quote, readRow } from "@handstroke/row/internal";

/** What is wrong with some text, and where. */
export class Fault {
  constructor(readonly offset: number, readonly reason: string) {}
}

/** A place that is made, or a run of places within which bells jump. */
interface Span {
  readonly offset: number;
  readonly first: number;
  /** For each place of the span, the place from which its bell comes. */
  readonly from: ReadonlyArray<number>;
}

function jumpSpan(open: string, places: Array<number>, offset: number): Span | Fault {
  const first = Math.min(...places);
  const size = Math.max(...places) - first + 1;
  if (open === "[") {
    return places.length >= 2 && size === places.length && new Set(places).size === size
      ? { offset, first, from: places }
      : new Fault(offset, "Square brackets must hold a run of neighbouring places, each once");
  }
  if (places.length !== 2 || size < 3) {
    return new Fault(offset, "A jump in round brackets names two places, at least two apart");
  }
  const shift = places[0] < places[1] ? 1 : size - 1;
  const from = Array.from({ length: size }, (_, at) => first + (at + shift) % size);
  return { offset, first, from };
}

function readSpans(text: string, stage: Stage): Array<Span> | Fault {
  const spans: Array<Span> = [];
  let bracket: { open: string; offset: number; places: Array<number> } | undefined;
  for (let at = 0; at < text.length && spans.length <= stage; at++) {
    const char = text[at];
    if (bracket === undefined && (char === "(" || char === "[")) {
      bracket = { open: char, offset: at, places: [] };
    } else if (bracket !== undefined && char === (bracket.open === "(" ? ")" : "]")) {
      const span = jumpSpan(bracket.open, bracket.places, bracket.offset);
      if (span instanceof Fault) return span;
      spans.push(span);
      bracket = undefined;
    } else {
      const offset = at;
      const number = char === "{" ? /^\{([1-9]\d?)\}/.exec(text.slice(at, at + 4)) : null;
      const place = number ? Number(number[1]) - 1 : bellOfCode(text.charCodeAt(at));
      if (number) at += number[0].length - 1;
      if (place < 0) {
        const whole = String.fromCodePoint(text.codePointAt(at) ?? 0);
        return new Fault(offset, `Unknown character ${quote(whole)} in place notation`);
      }
      if (place >= stage) {
        const name = place < 9 || number ? place + 1 : `${place + 1}, written ${char},`;
        return new Fault(offset, `Place ${name} is outside ${Stage.name(stage)}`);
      }
      if (bracket === undefined) spans.push({ offset, first: place, from: [place] });
      else if (bracket.places.length <= stage) bracket.places.push(place);
    }
  }
  return bracket ? new Fault(bracket.offset, `The bracket ${bracket.open} is not closed`) : spans;
}

/** The change that `text` writes: places and jumps, or nothing at all for the cross. */
export function readChange<S extends Stage>(text: string, stage: S): Change<S> | Fault {
  const spans = readSpans(text, stage);
  if (spans instanceof Fault) return spans;
  if (spans.length === 0 && stage % 2 === 1) {
    return new Fault(0, `A cross needs an even stage, and ${Stage.name(stage)} is odd`);
  }
  spans.sort((a, b) => a.first - b.first);
  const bells: Array<number> = spans.length > 0 && spans[0].first % 2 === 1 ? [0] : [];
  const swapUpTo = (end: number) => {
    while (bells.length + 2 <= end) bells.push(bells.length + 1, bells.length);
  };
  for (const [index, { offset, first, from }] of spans.entries()) {
    if (first < bells.length) {
      const other = spans[index - 1];
      const jumps = Number(from.length > 1) + Number(other.from.length > 1);
      const reason = ["is given twice", "is both made and in a jump", "is where the jumps overlap"];
      return new Fault(Math.max(offset, other.offset), `Place ${first + 1} ${reason[jumps]}`);
    }
    if ((first - bells.length) % 2 === 1) {
      const reason = `There is an odd gap between places ${bells.length} and ${first + 1}`;
      return new Fault(offset, reason);
    }
    swapUpTo(first);
    bells.push(...from);
  }
  swapUpTo(stage);
  if (bells.length < stage) bells.push(stage - 1);
  return Change.fromRow(readRow(bells, 0, stage));
}
