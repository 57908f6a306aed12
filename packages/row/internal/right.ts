import * as Either from "effect/Either";

// `Either.right` uses `Object.create`, which V8 can neither inline nor optimise away, and which
// costs as much as a multiplication. A constructor with the same prototype makes the same value.
const Right = /* @__PURE__ */ (() => {
  function Right(this: { right: unknown }, right: unknown): void {
    this.right = right;
  }
  Right.prototype = Object.getPrototypeOf(Either.right(undefined));
  return Right as unknown as new <A>(right: A) => Either.Either<A>;
})();

/** `Either.right`, for operations that take a few nanoseconds. */
export function right<A>(value: A): Either.Either<A> {
  return new Right(value);
}
