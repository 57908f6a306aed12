/** TOML or JSON to plain data. */

import { positionOf } from "@handstroke/parse/internal";
import type { LimitExceeded } from "@handstroke/row";
import { limitExceeded, MAX_NESTING, quote, textError } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { printParseErrorCode, visit } from "jsonc-parser";
import { parse as parseToml, TomlError } from "smol-toml";
import type { InvalidSyntax } from "../errors.ts";

type Parsed = Either.Either<unknown, InvalidSyntax | LimitExceeded>;

/** `JSON.parse` gives no position on some runtimes, and lets a repeated key hide the first. */
function checkJson(text: string): void {
  const fail = (offset: number, cause: string) => {
    const { line, column } = positionOf(text, offset);
    throw Either.left(textError("InvalidSyntax", line, column, cause));
  };
  const open: Array<Set<string>> = [];
  const begin = () => {
    if (open.push(new Set()) > MAX_NESTING) throw Either.left(limitExceeded("nesting"));
  };
  visit(text, {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onObjectProperty(key, offset) {
      if (open[open.length - 1].has(key)) fail(offset, `The key ${quote(key)} is given twice`);
      open[open.length - 1].add(key);
    },
    onError(code, offset) {
      fail(
        offset,
        `This is not JSON:${printParseErrorCode(code).replace(/[A-Z]/g, " $&").toLowerCase()}`,
      );
    },
  }, { disallowComments: true });
}

/** The data of a file: JSON if it starts with a brace, and else TOML. */
export function parseData(text: string): Parsed {
  try {
    if (!/^\s*\{/.test(text)) return Either.right(parseToml(text, { maxDepth: MAX_NESTING }));
    checkJson(text);
    return Either.right(JSON.parse(text));
  } catch (thrown) {
    if (Either.isEither(thrown)) return thrown as Parsed;
    const cause = String((thrown as Error).message).split("\n")[0].replace(
      /^Invalid TOML document/,
      "This is not TOML",
    );
    if (cause.includes("excessively nested")) return Either.left(limitExceeded("nesting"));
    const { line, column } = thrown instanceof TomlError ? thrown : { line: 1, column: 1 };
    return Either.left(textError("InvalidSyntax", line, column, cause));
  }
}
