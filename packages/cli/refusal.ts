/** How a command gives up. */

import * as Either from "effect/Either";

/** Bad input or usage. It is thrown, and ends the command with its message and status 2. */
export class Refusal extends Error {}

/** The value of a result. An error ends the command, with the name of its source if there is one. */
export function orRefuse<A>(
  result: Either.Either<A, { readonly message: string }>,
  source?: string,
): A {
  if (Either.isRight(result)) return result.right;
  throw new Refusal(
    source === undefined ? result.left.message : `${source}: ${result.left.message}`,
  );
}
