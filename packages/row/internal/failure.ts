/** What makes a record of facts a real error. Effect's own base class is too slow to load. */

import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import * as Hash from "effect/Hash";
import { NodeInspectSymbol } from "effect/Inspectable";
import type { Mutable } from "effect/Types";
import type { Failure, HandstrokeError } from "../errors.ts";

/** The tag, message and facts of an error, without its behaviour. */
export type Fields<E> = E extends HandstrokeError ? Omit<E, Exclude<keyof Failure, Shape>> : never;
type Shape = keyof HandstrokeError;
type Facts = HandstrokeError & Record<string, unknown>;
type Inspect = (value: unknown, options: object) => string;

// In the global registry, so that two copies of the library know each other's errors.
const BRAND = /* @__PURE__ */ Symbol.for("@handstroke/Failure");

/**
 * Whether a value is one of Handstroke's errors, from any package.
 *
 * ```ts
 * import { isFailure, Row } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * assert.ok(isFailure(Either.merge(Row.parse("112"))) && !isFailure(new Error("Other")));
 * ```
 */
export function isFailure(value: unknown): value is Failure {
  return typeof value === "object" && value !== null && BRAND in value;
}

function same(self: unknown, that: unknown): boolean {
  return Array.isArray(self) && Array.isArray(that)
    ? self.length === that.length && self.every((item, at) => same(item, that[at]))
    : Object.is(self, that) || Equal.equals(self, that);
}

/** A property that is worked out on demand, and that a logger may still assign. */
function derived(key: string, get: (this: Facts) => string): PropertyDescriptor {
  return {
    get,
    set(value: unknown): void {
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    },
    configurable: true,
  };
}

function behaviour(): object {
  // What an `Either` shares with every effect: `pipe`, and the marks that Effect looks for.
  const either = Either.left(undefined) as unknown as Record<PropertyKey, unknown>;
  const marks = ["Effect", "Stream", "Sink", "Channel"].map((name) => Symbol.for(`effect/${name}`));
  const methods = {
    ...Object.fromEntries(["pipe", ...marks].map((key) => [key, either[key]])),
    [BRAND]: true,
    _op: "Commit",
    commit(): unknown {
      return Either.left(this);
    },
    [Symbol.iterator](): unknown {
      return Either.left(this)[Symbol.iterator]();
    },
    [Equal.symbol](this: Facts, that: Facts): boolean {
      return isFailure(that) &&
        Object.keys({ ...this, ...that }).every((key) => same(this[key], that[key]));
    },
    [Hash.symbol](this: Facts): number {
      return Hash.string(this._tag + this.message);
    },
    // Without this, Bun would print every method.
    [NodeInspectSymbol](this: Facts, _: number, options: object, inspect?: Inspect): string {
      const { _tag, message: _message, ...facts } = this;
      return inspect ? `${this} ${inspect(facts, options)}` : `${this}`;
    },
    toJSON(this: Facts): unknown {
      const written = (fact: unknown) => typeof fact === "bigint" ? `${fact}` : fact;
      return Object.fromEntries(Object.entries(this).map(([key, fact]) => [key, written(fact)]));
    },
  };
  const prototype = Object.create(Error.prototype, {
    name: derived("name", function () {
      return this._tag;
    }),
    stack: derived("stack", function () {
      return `${this._tag}: ${this.message}`;
    }),
  });
  for (const key of Reflect.ownKeys(methods)) {
    const value: unknown = Reflect.get(methods, key);
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
  return prototype;
}

// `Error` itself is never called: it would capture a stack, and `structuredClone` would then drop
// the tag and the facts.
const Blank = /* @__PURE__ */ (() => {
  function Blank(): void {}
  Blank.prototype = behaviour();
  return Blank as unknown as new () => object;
})();

/** An error with no fields yet. To fill them in one by one is thrice as quick as `makeError`. */
export function blankError<E extends Failure>(): Mutable<E> {
  return new Blank() as Mutable<E>;
}

/** Makes the error that the context asks for, from its tag, its message and its facts. */
export function makeError<E extends Failure = never>(fields: NoInfer<Fields<E>>): E;
/** Makes an error whose type follows from its fields. */
export function makeError<const F extends HandstrokeError>(fields: F): F & Failure<F["_tag"]>;
export function makeError(fields: object): unknown {
  return Object.assign(new Blank(), fields);
}
