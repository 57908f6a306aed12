/** Cutting a program into tokens, one at a time. */

import { quote } from "@handstroke/row/internal";
import type { Position } from "../errors.ts";
import { fail } from "./fault.ts";

type Kind = "name" | "number" | "notation" | "string" | "row" | "pattern" | "sign" | "end";

/** A token. `end` is the end of a line, with text `\n`, or of the file, with none. */
export interface Token {
  readonly kind: Kind;
  /** As written, but a MicroSiril name is in lower case. */
  readonly text: string;
  readonly written: string;
  readonly at: Position;
}

const SPACE = /[^\S\n]*(?:\/\/[^\n]*)?/y;
const MICRO_SPACE = /[^\S\n]*(?:\/[^\n]*)?/y;
const NAME = /[A-Za-z_]\w*/y;
const MICRO_NAME = /[A-Za-z_][\w!%-]*/y;
const NUMBER = /\d+/y;
const MARK = /[&+](?=[A-Za-z\d.{-])/y;
const PLACES = /[A-Za-z\d.-]+|\{[^{}\n]*\}/y;
const ASSIGNMENT = /[^\S\n]*[?:.]?=(?!=)/y;
const SIGN = /[=!<>?:.]=|&&|\|\||\+\+|--|<<|>>|[-+*/%.,;:=<>!~&(){}]/y;
const QUOTED: Readonly<Record<string, Kind>> = { '"': "string", "'": "row", "/": "pattern" };

export class Lexer {
  /** The token that is next to be taken. */
  token: Token;
  #offset = 0;
  #line = 1;
  #lineStart = 0;
  #openBrackets = 0;

  constructor(
    readonly source: string,
    readonly file: string | undefined,
    readonly isMicro: boolean,
  ) {
    this.token = this.#scan(undefined);
  }

  take(): Token {
    const { token } = this;
    this.token = this.#scan(token);
    return token;
  }

  /** Takes the next token if it is this sign or word. */
  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.take();
    return true;
  }

  /** Gives up, because the next token is not what is needed. */
  expected(what: string): never {
    const { kind, written, at } = this.token;
    const found = kind !== "end" ? quote(written) : `the end of the ${written ? "line" : "file"}`;
    fail(at, `Expected ${what}, but found ${found}`);
  }

  /** Whether the next token is followed by a sign of assignment. */
  isBeforeAssignment(): boolean {
    return this.#endOf(ASSIGNMENT, this.#offset) > 0;
  }

  /** Where a match from `offset` ends, or 0 if there is none. */
  #endOf(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.source) ? pattern.lastIndex : 0;
  }

  #scan(previous: Token | undefined): Token {
    const { source, file } = this;
    for (;;) {
      const start = this.#endOf(this.isMicro ? MICRO_SPACE : SPACE, this.#offset);
      const line = this.#line;
      const column = start - this.#lineStart + 1;
      const at = file === undefined ? { line, column } : { file, line, column };
      const char = source.charAt(start);
      this.#offset = start + char.length;
      if (char === "\n") {
        this.#line++;
        this.#lineStart = this.#offset;
        if (this.#openBrackets > 0 || previous?.text === ",") continue;
      }
      if (char === "\n" || char === "") return { kind: "end", text: char, written: char, at };
      const kind = this.#pass(char, start, at, previous);
      const written = source.slice(start, this.#offset);
      const text = this.isMicro && kind === "name" ? written.toLowerCase() : written;
      if (char === "(" || char === "{") this.#openBrackets++;
      if (char === ")" || char === "}") this.#openBrackets--;
      return { kind, text, written, at };
    }
  }

  /** Moves past the token that begins with `char`. */
  #pass(char: string, start: number, at: Position, previous: Token | undefined): Kind {
    if (char === ",") return "sign";
    const passes = (pattern: RegExp) => (this.#offset = this.#endOf(pattern, start)) > 0;
    if (passes(this.isMicro ? MICRO_NAME : NAME)) return "name";
    if (passes(NUMBER)) return "number";
    if (passes(MARK)) {
      for (let end = this.#offset; end > 0; end = this.#endOf(PLACES, end)) this.#offset = end;
      return "notation";
    }
    if (char in QUOTED && !(char === "/" && endsOperand(previous))) {
      let end = start + 1;
      while (end < this.source.length && !`${char}\n`.includes(this.source[end])) end++;
      if (this.source[end] !== char) {
        const hint = char === "/" ? ". A comment starts with //, except in MicroSiril" : "";
        fail(at, `The ${QUOTED[char]} has no closing ${char} on its line${hint}`);
      }
      this.#offset = end + 1;
      return QUOTED[char];
    }
    if (passes(SIGN)) return "sign";
    fail(at, `Unknown character ${quote(String.fromCodePoint(this.source.codePointAt(start)!))}`);
  }
}

/** After an operand a slash divides, and anywhere else it opens a pattern. */
function endsOperand(token: Token | undefined): boolean {
  return token?.kind === "number" || token?.text === ")" ||
    (token?.kind === "name" && token.text !== "row_mask");
}
