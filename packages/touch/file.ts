/**
 * Composition files, in TOML or JSON. They are decoded by schema, which is why they have an entry
 * point of their own.
 *
 * ```ts
 * import { Touch } from "@handstroke/touch";
 * import { readComposition } from "@handstroke/touch/file";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const file = 'version = 1\nmethod = "Grandsire Doubles"\nleads = "2(pbpbps)"';
 * const touch = Either.getOrThrow(Either.flatMap(readComposition(file), Touch.fromComposition));
 * assert.equal(touch.length, 120);
 * ```
 *
 * @module
 */

import { Method } from "@handstroke/method";
import { decodeText, type NotText } from "@handstroke/parse";
import { BellSchema, RowSchema, StageSchema } from "@handstroke/parse/schema";
import type { LimitExceeded } from "@handstroke/row";
import { Bell } from "@handstroke/row";
import { limitExceeded, quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as ParseResult from "effect/ParseResult";
import * as Schema from "effect/Schema";
import type { Composition } from "./composition.ts";
import type { InvalidComposition, InvalidSyntax } from "./errors.ts";
import { invalidComposition } from "./internal/fault.ts";
import { storedMethod, VERSION } from "./internal/stored.ts";
import { parseData } from "./internal/syntax.ts";

// Parsed, a file takes up to a hundred times its size in objects.
const MAX_SIZE = 2 ** 22;

function decoded<A>(
  result: Either.Either<A, { readonly message: string }>,
  ast: Schema.Schema.Any["ast"],
  input: unknown,
): Either.Either<A, ParseResult.Type> {
  return Either.mapLeft(result, ({ message }) => new ParseResult.Type(ast, input, message));
}

const MethodByNotation = Schema.transformOrFail(
  Schema.Struct({
    name: Schema.optional(Schema.String),
    stage: StageSchema,
    notation: Schema.String,
  }),
  Schema.declare(Method.isMethod),
  {
    decode: ({ name = "", stage, notation }, _, ast) =>
      decoded(Method.fromNotation({ name, stage, notation }), ast, notation),
    encode: (method) => Either.right(storedMethod(method)),
  },
);
const BellByNumber = Schema.transformOrFail(Schema.Number, Schema.typeSchema(BellSchema), {
  decode: (number, _, ast) => decoded(Bell.fromNumber(number), ast, number),
  encode: (bell) => Either.right(Bell.number(bell)),
});
const MethodSource = Schema.Union(Schema.String, MethodByNotation);
const CallDefinition = Schema.Struct({
  notation: Schema.String,
  after: Schema.optional(Schema.Int),
  replaces: Schema.optional(Schema.Int),
  methods: Schema.optional(Schema.Array(Schema.String)),
  stage: Schema.optional(StageSchema),
});
const Settings = Schema.partial(Schema.Struct({
  title: Schema.String,
  composer: Schema.String,
  method: MethodSource,
  methods: Schema.Record({ key: Schema.String, value: MethodSource }),
  calling: Schema.String,
  leads: Schema.String,
  courses: Schema.String,
  calls: Schema.Record({
    key: Schema.String,
    value: Schema.Union(Schema.String, CallDefinition, Schema.Array(CallDefinition)),
  }),
  callStyle: Schema.Literal("near", "far"),
  parts: Schema.Union(Schema.Int, Schema.Literal("auto")),
  observation: Schema.Union(BellByNumber, BellSchema),
  start: RowSchema,
  end: RowSchema,
  length: Schema.Int,
  startAfter: Schema.Int,
  startStroke: Schema.Literal("backstroke", "handstroke"),
  stage: StageSchema,
  division: Schema.Int,
}));

/**
 * A composition as the data of a file. A key that it does not know is an error, because to ignore
 * one could prove another touch than was meant.
 */
export const CompositionSchema: Schema.Schema<Composition, Readonly<Record<string, unknown>>> =
  Schema.transform(
    Schema.extend(Schema.Struct({ version: Schema.Literal(VERSION) }), Settings).annotations({
      parseOptions: { onExcessProperty: "error" },
    }),
    Schema.typeSchema(Settings),
    {
      decode: ({ version: _, ...settings }) => settings,
      encode: (settings) => ({ version: VERSION, ...settings } as const),
    },
  ) as unknown as Schema.Schema<Composition, Readonly<Record<string, unknown>>>;

/** The ways in which a composition file can fail to be read. */
export type ReadCompositionError = InvalidComposition | InvalidSyntax | NotText | LimitExceeded;

/**
 * Reads a composition file in any common encoding: JSON if it starts with a brace, and else TOML.
 *
 * ```ts
 * import { readComposition } from "@handstroke/touch/file";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const error = Either.getOrThrow(
 *   Either.flip(readComposition('{ "version": 1, "parts": "two" }')),
 * );
 * assert.match(error.message, /^In parts: /);
 * ```
 */
export function readComposition(
  input: string | Uint8Array,
): Either.Either<Composition, ReadCompositionError> {
  if (input.length > MAX_SIZE) return Either.left(limitExceeded("bytes", MAX_SIZE));
  return decodeText(input).pipe(
    Either.flatMap(({ text }) => parseData(text)),
    Either.flatMap((data) => {
      const { version } = data as { version?: unknown };
      if (version === VERSION) {
        return Either.mapLeft(
          ParseResult.decodeUnknownEither(CompositionSchema)(data),
          keyAndCause,
        );
      }
      const cause = version === undefined
        ? `It is missing: start the file with version = ${VERSION}`
        : `This release reads version ${VERSION}, not ${quote(version)}`;
      return Either.left(invalidComposition("version", cause));
    }),
  );
}

/** A union reports on each of its members. The one that got furthest is the one that was meant. */
function keyAndCause(issue: ParseResult.ParseIssue): InvalidComposition {
  const issues = ParseResult.ArrayFormatter.formatIssueSync(issue);
  const depth = Math.max(...issues.map(({ path }) => path.length));
  const deepest = issues.filter(({ path }) => path.length === depth);
  const { _tag, path, message } = deepest.find(({ message }) => !message.startsWith("Expected")) ??
    deepest[0];
  const cause = _tag === "Unexpected"
    ? message.replace("is unexpected, expected:", "There is no such key. The keys are").replaceAll(
      " |",
      ",",
    )
    : _tag === "Missing"
    ? "It is missing"
    : message.replace(/^Expected string,/, "Expected text in quotes,");
  return invalidComposition(path.join("."), cause.length > 400 ? `${cause.slice(0, 400)}…` : cause);
}
