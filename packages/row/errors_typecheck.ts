// What must and must not compile. `deno task test` type-checks this file and never runs it.

import { type DuplicateBell, type HandstrokeError, isFailure, Row } from "@handstroke/row";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";

declare const error: DuplicateBell;
declare const caught: unknown;

error satisfies Error;
error satisfies Effect.Effect<never, DuplicateBell>;
if (isFailure(caught)) caught._tag satisfies string;

const effect = Effect.gen(function* () {
  return caught ? yield* error : 1;
});
effect satisfies Effect.Effect<number, DuplicateBell>;
// @ts-expect-error the error is in the type
effect satisfies Effect.Effect<number>;

const either = Either.gen(function* () {
  return caught ? yield* error : 1;
});
either satisfies Either.Either<number, DuplicateBell>;
// @ts-expect-error the error is in the type
either satisfies Either.Either<number>;

// A program's own errors, and copies of ours, have the plain shape.
({ _tag: "Mine", message: "" }) satisfies HandstrokeError<"Mine">;
Either.mapLeft(Row.parse(""), (error) => ({ ...error, message: "" })) satisfies Either.Either<
  Row,
  HandstrokeError
>;
({ ...error, message: "" }) satisfies DuplicateBell;
