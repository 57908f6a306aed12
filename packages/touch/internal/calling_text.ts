/** Reading the three forms of calling. They share their repeats and their changes of method. */

import { limitExceeded, MAX_NESTING, MAX_ROWS, quote } from "@handstroke/row/internal";
import { fail, failAtOffset } from "./fault.ts";
import { canonical, type Entry, type Plan } from "./plan.ts";
import { POSITIONS } from "./positions.ts";

/** Calls that are made in one lead, and where they are written. None at all is a plain lead. */
export interface Calls {
  readonly offset: number;
  readonly symbols: ReadonlyArray<string>;
}

/** One instruction of a calling. A position is a letter, or a place from 1. */
export type Instruction =
  | { readonly kind: "switch"; readonly offset: number; readonly entry: Entry }
  | Calls & { readonly kind: "lead"; readonly entry?: Entry }
  | Calls & { readonly kind: "position"; readonly position: string | number }
  | {
    readonly kind: "course";
    readonly offset: number;
    /** The calls, by the number of their lead or six from 1, in order. */
    readonly calls: ReadonlyArray<Calls & { readonly number: number }>;
    readonly length: number | undefined;
  };

/** Instructions that are followed one or more times. */
export interface Repeat {
  readonly kind: "repeat";
  readonly times: number;
  readonly items: ReadonlyArray<Instruction | Repeat>;
  /** How many leads it rings at the least. */
  readonly leads: number;
}

type Item = Instruction | Repeat;

// It bounds the memory that the instructions take. Longer touches are written with repeats.
const MAX_LENGTH = 2 ** 21;
const DASHES = /[‐‑‒–—−]/g;

function repeat(times: number, items: ReadonlyArray<Item>): Repeat {
  const leadsOf = (item: Item) =>
    item.kind === "repeat"
      ? item.leads
      : item.kind === "switch"
      ? 0
      : item.kind === "course"
      ? item.calls.at(-1)?.number ?? 1
      : 1;
  const leads = times * items.reduce((sum, item) => sum + leadsOf(item), 0);
  return leads > MAX_ROWS ? fail(limitExceeded("rows")) : { kind: "repeat", times, items, leads };
}

class Reader {
  readonly #plan: Plan;
  readonly #text: string;
  readonly #entries: ReadonlyArray<Entry>;
  readonly #symbols: ReadonlyArray<string>;
  #at = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#text = plan.source.text.replace(DASHES, "-");
    this.#entries = plan.entries.filter(({ key }) => key !== "").sort((a, b) =>
      b.key.length - a.key.length
    );
    // In spliced, a capital that is not a key is more likely a slip than a call.
    const capitals = plan.source.key !== "calling" && this.#entries.length === 0 ? ["B", "S"] : [];
    this.#symbols = [...plan.symbols, "b", "s", "-", ...capitals].sort((a, b) =>
      b.length - a.length
    );
  }

  #fail(cause: string, offset = this.#at): never {
    failAtOffset(this.#plan.source, offset, cause);
  }

  #unexpected(expected: string): never {
    const point = this.#text.codePointAt(this.#at);
    this.#fail(
      `Expected ${expected}, not ${
        point === undefined ? "the end" : quote(String.fromCodePoint(point))
      }`,
    );
  }

  /** Takes the text that a sticky pattern matches here. */
  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text);
  }

  #number(): number | undefined {
    const offset = this.#at;
    const digits = this.#take(/\d+/y);
    if (digits !== undefined && Number(digits) === 0) {
      this.#fail("A count or number starts from 1", offset);
    }
    return digits === undefined ? undefined : Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  }

  #entryHere(): Entry | undefined {
    return this.#entries.find(({ key }) => this.#text.startsWith(key, this.#at));
  }

  #symbolHere(): string | undefined {
    const symbol = this.#symbols.find((symbol) => this.#text.startsWith(symbol, this.#at));
    return symbol !== undefined && symbol.length >= (this.#entryHere()?.key.length ?? 0)
      ? symbol
      : undefined;
  }

  /** Calls joined by `+`. */
  #calls(): Array<string> | undefined {
    const symbols: Array<string> = [];
    do {
      const symbol = this.#symbolHere();
      if (symbol === undefined) {
        return symbols.length === 0 ? undefined : this.#unexpected("a call");
      }
      this.#at += symbol.length;
      symbols.push(
        this.#plan.symbols.includes(symbol) ? canonical(symbol) : canonical(symbol.toLowerCase()),
      );
    } while (this.#take(/\+/y));
    return symbols;
  }

  /** Calls, or the sign of a plain lead. */
  #callsOrPlain(): Array<string> | undefined {
    return this.#calls() ??
      (!this.#entryHere() && this.#take(this.#entries.length > 0 ? /[p.]/y : /[pP.]/y)
        ? []
        : undefined);
  }

  #lead(isCounted: boolean): Instruction {
    const offset = this.#at;
    const bare = this.#callsOrPlain();
    if (bare) return { kind: "lead", offset, symbols: bare };
    const entry = this.#entryHere() ??
      this.#unexpected(
        `${this.#entries.length > 0 ? "a key of methods, " : ""}p, b, s or another call`,
      );
    this.#at += entry.key.length;
    this.#take(/\s+/y);
    const symbols = this.#callsOrPlain();
    const { key } = entry;
    if (symbols !== undefined && symbols.length > 0 && isCounted) {
      this.#fail(
        `It is unclear which leads have the call: put ${key} and its call in brackets after the count, or write the last lead apart`,
        offset,
      );
    }
    if (symbols === undefined) {
      const after = this.#at;
      if (this.#take(/[\d\s([]+/y) && this.#callsOrPlain()) {
        this.#fail(
          `It is unclear whether ${key} is a lead of its own: write "${key}p" if it is, and "${key}:" if not`,
          offset,
        );
      }
      this.#at = after;
    }
    return { kind: "lead", offset, symbols: symbols ?? [], entry };
  }

  #position(): Instruction {
    const offset = this.#at;
    const isLowerCase = !/[A-Z]/.test(this.#text.slice(offset, offset + 2));
    if (isLowerCase && this.#sees(/b[hwmbiofvt]/y)) {
      this.#fail("It is unclear whether b is a bob or Before: write the positions in capitals");
    }
    let symbols = this.#calls() ?? ["b"];
    const isPosition = () =>
      this.#sees(/@\d/y) || POSITIONS.includes(this.#text[this.#at]?.toUpperCase() ?? "?");
    if (this.#text.slice(offset, this.#at) === "b" && !isPosition()) {
      [symbols, this.#at] = [["b"], offset];
    }
    if (!isPosition()) {
      this.#unexpected(
        `a position, one of ${[...POSITIONS].join(" ")}, with s before it for a single`,
      );
    }
    const position = this.#take(/@/y) ? this.#number() ?? 0 : this.#text[this.#at++].toUpperCase();
    return { kind: "position", offset, symbols, position };
  }

  #course(): Instruction {
    const offset = this.#at;
    const calls: Array<Calls & { number: number }> = [];
    const isPlain = this.#take(/p(?![a-z\d])/iy) !== undefined;
    for (;;) {
      this.#take(/(?:[^\S\r\n]|[,.])+/y);
      const offset = this.#at;
      if (isPlain || this.#sees(/$|[\r\n/;()[\]]/y)) break;
      const before = this.#calls();
      const number = this.#number() ?? this.#unexpected("the number of a lead or six");
      const symbols = before ?? this.#calls() ?? ["b"];
      if (this.#sees(/[^\s,./;()[\]]/y)) this.#unexpected("a space after the call");
      if (this.#sees(/[([]/y)) {
        this.#fail("Put / before a repeat, or a space before the length of a course");
      }
      if (number <= (calls.at(-1)?.number ?? 0)) {
        this.#fail(
          "The numbers of a course must rise: end each course with / or a new line",
          offset,
        );
      }
      calls.push({ offset, symbols, number });
    }
    let length: number | undefined;
    if (this.#sees(/\(\d+\)/y)) {
      const offset = this.#at++;
      length = this.#number() ?? 0;
      this.#at++;
      if (length < (calls.at(-1)?.number ?? 0)) {
        this.#fail("The course ends before its last call", offset);
      }
    }
    return { kind: "course", offset, calls, length };
  }

  #item(depth: number): Item {
    const offset = this.#at;
    const form = this.#plan.source.key;
    const entry = this.#entryHere();
    if (entry && this.#text[offset + entry.key.length] === ":") {
      this.#at += entry.key.length + 1;
      return { kind: "switch", offset, entry };
    }
    if (form === "courses" && !this.#sees(/\d+[([]|\[|\((?!\d+\))/y)) return this.#course();
    const times = this.#number();
    if (times !== undefined) this.#take(/\s*[x×*]?\s*(?=[([])|\s+/y);
    const open = this.#take(/[([]/y);
    if (open === undefined) {
      const one = form === "leads" ? this.#lead(times !== undefined) : this.#position();
      return times === undefined ? one : repeat(times, [one]);
    }
    if (depth >= MAX_NESTING) fail(limitExceeded("nesting"));
    const bracket = this.#at - 1;
    const group = repeat(times ?? 1, this.#items(depth + 1));
    if (!this.#take(open === "(" ? /\)/y : /\]/y)) {
      this.#fail(`The bracket ${open} is not closed`, bracket);
    }
    return group.leads > 0
      ? group
      : this.#fail("There is nothing to ring in these brackets", offset);
  }

  #items(depth: number): Array<Item> {
    const items: Array<Item> = [];
    for (;;) {
      this.#take(/[\s,/;]+/y);
      if (this.#sees(/$|[)\]]/y)) return items;
      items.push(this.#item(depth));
    }
  }

  read(): Repeat {
    const items = this.#items(0);
    if (this.#at < this.#text.length) this.#fail("This bracket was not opened");
    return repeat(1, items);
  }
}

/** One part of a composition, as instructions. */
export function readCalling(plan: Plan): Repeat {
  if (plan.source.text.length > MAX_LENGTH) fail(limitExceeded("bytes", MAX_LENGTH));
  return new Reader(plan).read();
}

/** Follows each instruction in turn. */
export function forEachInstruction(
  { times, items }: Repeat,
  follow: (instruction: Instruction) => void,
): void {
  for (let done = 0; done < times; done++) {
    for (const item of items) {
      item.kind === "repeat" ? forEachInstruction(item, follow) : follow(item);
    }
  }
}
