/**
 * Methods as Effect schemas.
 *
 * ```ts
 * import { MethodSchemaOn } from "@handstroke/method/schema";
 * import * as Schema from "effect/Schema";
 * import assert from "node:assert/strict";
 *
 * const decode = Schema.decodeUnknownSync(MethodSchemaOn(6));
 * const method = decode({ name: "Plain", stage: 6, notation: "x16x16x16,12" });
 * assert.equal(String(method), "Plain Bob Minor");
 * ```
 *
 * @module
 */

import { StageSchema } from "@handstroke/parse/schema";
import type { Stage } from "@handstroke/row";
import { guaranteed, quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as ParseResult from "effect/ParseResult";
import * as Schema from "effect/Schema";
import * as Method from "./method.ts";

/** A method as JSON holds it. */
export interface MethodJson extends Omit<Method.Definition, "stage"> {
  /** The number of bells. */
  readonly stage: number;
}

/** Any method of a few changes, each of which makes the places at the ends that it must. */
function arbitraryOn(
  stage: Stage | undefined,
): NonNullable<Schema.Annotations.Schema<Method.Method>["arbitrary"]> {
  return () => (fc) =>
    fc.tuple(
      stage === undefined ? fc.integer({ min: 4, max: 16 }) : fc.constant(stage),
      fc.array(fc.nat(), { minLength: 1, maxLength: 12 }),
    ).map(([bells, places]) => {
      const notation = places.map((place) => `{${1 + place % bells}}`).join(".");
      return guaranteed(Method.fromNotation({ name: "Sample", stage: bells as Stage, notation }));
    });
}

function oneLine(whole: ParseResult.ParseIssue): string {
  const issue = whole._tag === "Transformation" ? whole.issue : whole;
  if (issue._tag === "Type") {
    return issue.message ??
      `Expected a method's name, notation and stage, not ${quote(issue.actual)}`;
  }
  const [{ path, message }] = ParseResult.ArrayFormatter.formatIssueSync(issue);
  return `${path.map(String).join(".")}: ${message}`;
}

function methodSchema(stage: Stage | undefined): Schema.Schema<Method.Method, MethodJson> {
  const identifier = stage === undefined ? "Method" : `MethodOn${stage}`;
  const definition = Schema.Struct({
    name: Schema.String,
    notation: Schema.String,
    stage: StageSchema,
    labels: Schema.optional(
      Schema.Array(Schema.Struct({ name: Schema.String, index: Schema.Int })),
    ),
  }).annotations({ identifier, description: "a method's name, place notation and stage" });
  const method = Schema.declare(
    (value): value is Method.Method =>
      Method.isMethod(value) && (stage ?? value.stage) === value.stage,
    {
      identifier: `${identifier}FromSelf`,
      arbitrary: arbitraryOn(stage),
      pretty: () => String,
    },
  );
  return Schema.transformOrFail(definition, method, {
    strict: true,
    decode: (given, _, ast) =>
      Method.fromNotation(given).pipe(
        Either.flatMap(Method.ensureStage(stage ?? given.stage)),
        Either.mapLeft(({ message }) => new ParseResult.Type(ast, given, message)),
      ),
    encode: (method) => Either.right(method.toJSON()),
  }).annotations({
    identifier,
    message: (issue) => ({ message: oneLine(issue), override: true }),
  });
}

/** A method, as `{ name, notation, stage }` and any `labels`. */
export const MethodSchema: Schema.Schema<Method.Method, MethodJson> = /* @__PURE__ */ methodSchema(
  undefined,
);

/** A method on this many bells. */
export function MethodSchemaOn<S extends Stage>(
  stage: S,
): Schema.Schema<Method.Method<S>, MethodJson> {
  return methodSchema(stage) as unknown as Schema.Schema<Method.Method<S>, MethodJson>;
}
