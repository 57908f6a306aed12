import type { LimitExceeded } from "@handstroke/row";
import { grouped, makeError } from "@handstroke/row/internal";
import * as Either from "effect/Either";

/** Refuses a touch that is longer than the caller allows. */
export function checkLength(
  length: number,
  maximum: number | undefined = Infinity,
): Either.Either<void, LimitExceeded> {
  return length <= maximum ? Either.void : Either.left(makeError<LimitExceeded>({
    _tag: "LimitExceeded",
    limit: "rows",
    maximum,
    message: `The touch is too long: the limit is ${grouped(maximum)} changes`,
  }));
}
