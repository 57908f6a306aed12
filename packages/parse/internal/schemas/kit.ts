/**
 * The schemas are built on either Schema library. The two have one API at run time but types that
 * do not mix, so this folder is typed for `effect/Schema`. An entry point hands over only the
 * functions that a schema uses, so that a bundler can drop the rest.
 */

import { quote } from "@handstroke/row/internal";
import type { LazyArbitrary } from "effect/Arbitrary";
import * as Either from "effect/Either";
import type { Arbitrary } from "effect/FastCheck";
import type * as ParseResult from "effect/ParseResult";
import type * as S from "effect/Schema";

export type Fc = Parameters<LazyArbitrary<unknown>>[0];
export type Result<A> = Either.Either<A, { readonly message: string }>;

/** What the schema of a single value uses. */
export type Kit =
  & Pick<typeof S, "declare" | "Number" | "String" | "transformOrFail">
  & Pick<typeof ParseResult, "Type">;

/** What the schema of a record uses. */
export type FullKit =
  & Kit
  & Pick<
    typeof S,
    "Array" | "is" | "Literal" | "Never" | "Null" | "optional" | "Struct" | "suspend"
  >
  & Pick<typeof S, "transform" | "typeSchema" | "Undefined" | "Union" | "Unknown">
  & Pick<typeof ParseResult, "decodeUnknown" | "encodeUnknown" | "map">;

/** Annotations that name a schema, and yet leave its JSON Schema in place, with no `$ref`. */
function named(identifier: string): { identifier: string } {
  return { identifier, [Symbol.for("effect/annotation/JSONIdentifier")]: undefined };
}

/** A value that is already made. */
export function value<A>(
  kit: Kit,
  identifier: string,
  is: (value: unknown) => boolean,
  arbitrary: (fc: Fc) => Arbitrary<A>,
): S.Schema<A> {
  return kit.declare((value): value is A => is(value), {
    identifier,
    arbitrary: () => arbitrary,
    pretty: () => String,
  });
}

/** Between a stored form and a value. `decode` gives its own message, with nothing round it. */
export function codec<A, From, I, R>(
  kit: Kit,
  identifier: string,
  from: S.Schema<From, I, R>,
  to: S.Schema<A>,
  decode: (input: From) => Result<A>,
  encode: (value: A) => From,
): S.Schema<A, I, R> {
  return kit.transformOrFail(from, to, {
    strict: true,
    decode: (input, _, ast) =>
      Either.mapLeft(decode(input), ({ message }) => new kit.Type(ast, input, message)),
    encode: (value) => Either.right(encode(value)),
  }).annotations({ ...named(identifier), message: ownMessage });
}

function ownMessage(issue: ParseResult.ParseIssue): string {
  const inner = issue._tag === "Transformation" ? issue.issue : issue;
  return inner._tag === "Type" && inner.message || `${quote(issue.actual)} is not valid`;
}

/** A string or a number, as its JSON Schema describes it. */
export function scalar<A>(
  schema: S.Schema<A>,
  jsonSchema: { type: string; description: string; [keyword: string]: unknown },
): S.Schema<A> {
  const { description, type } = jsonSchema;
  return schema.annotations({
    jsonSchema,
    message: ({ actual }) =>
      `Expected ${description} as ${type === "string" ? "text" : "a number"}, not ${quote(actual)}`,
  });
}
