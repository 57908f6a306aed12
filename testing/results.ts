/** Unwrapping results in tests, failing with the error's own message. */

import * as Either from "effect/Either";
import assert from "node:assert/strict";

/** The value of a result that must have succeeded. */
export function ok<A>(result: Either.Either<A, { readonly message: string }>): A {
  if (Either.isLeft(result)) assert.fail(result.left.message);
  return result.right;
}

/** The error of a result that must have failed with this tag. */
export function failure<E extends { readonly _tag: string }, Tag extends E["_tag"]>(
  result: Either.Either<unknown, E>,
  tag: Tag,
): Extract<E, { readonly _tag: Tag }> {
  if (Either.isRight(result)) assert.fail(`Expected ${tag}, but got ${Deno.inspect(result.right)}`);
  assert.equal(result.left._tag, tag, Deno.inspect(result.left));
  return result.left as Extract<E, { readonly _tag: Tag }>;
}

/** Asserts that a result is a value or a typed error with a message. */
export function assertTyped(result: Either.Either<unknown, unknown>): void {
  assert.ok(Either.isEither(result));
  if (Either.isRight(result)) return;
  const { _tag, message, line = 1, column = 1 } = result.left as Record<string, unknown>;
  assert.ok(typeof _tag === "string" && typeof message === "string" && message !== "");
  assert.ok(Number(line) >= 1 && Number(column) >= 1, message);
}
