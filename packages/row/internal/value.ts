import * as Equal from "effect/Equal";
import * as Hash from "effect/Hash";
import { NodeInspectSymbol } from "effect/Inspectable";
import { pipeArguments } from "effect/Pipeable";

/** What a class says about its instances to become a `Value`. */
export interface ValueTraits<T> {
  /** Whether two instances have the same content. */
  readonly equals: (self: T, that: T) => boolean;
  /** A hash that agrees with `equals`. */
  readonly hash: (self: T) => number;
  /** What `JSON.stringify` writes. */
  readonly toJSON: (self: T) => unknown;
  /** What `String` gives. */
  readonly toString: (self: T) => string;
  /** What `console.log` prints. */
  readonly inspect: (self: T) => string;
}

/** Gives the instances of a class the methods of `Value`. */
export function defineValue<T extends object>(
  type: abstract new (...args: never) => T,
  traits: ValueTraits<T>,
): void {
  const methods = {
    [Equal.symbol](this: T, that: unknown): boolean {
      return that instanceof type && traits.equals(this, that);
    },
    [Hash.symbol](this: T): number {
      return Hash.optimize(traits.hash(this) | 0);
    },
    [NodeInspectSymbol](this: T): string {
      return traits.inspect(this);
    },
    pipe(this: T, ...steps: Array<unknown>): unknown {
      return pipeArguments(this, steps as unknown as IArguments);
    },
    toJSON(this: T): unknown {
      return traits.toJSON(this);
    },
    toString(this: T): string {
      return traits.toString(this);
    },
  };
  for (const key of Reflect.ownKeys(methods)) {
    const value: unknown = Reflect.get(methods, key);
    Object.defineProperty(type.prototype, key, { value, writable: true, configurable: true });
  }
}
