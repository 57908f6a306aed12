/**
 * The library of methods as an Effect service. The layers that read the cache and files are in
 * `@handstroke/method/service-io`, so that this module runs in a browser.
 *
 * ```ts
 * import { BuiltInLibrary, findMethod } from "@handstroke/method/service";
 * import * as Effect from "effect/Effect";
 * import assert from "node:assert/strict";
 *
 * const method = Effect.runSync(Effect.provide(findMethod("Bristol S Major"), BuiltInLibrary));
 * assert.equal(String(method), "Bristol Surprise Major");
 * ```
 *
 * @module
 */

import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import * as Library from "./library.ts";
import type { Method } from "./method.ts";

/** @ignore */
declare const TypeId: unique symbol;

/** The requirement of an effect that looks methods up. */
export interface MethodLibrary {
  /** @ignore */
  readonly [TypeId]: typeof TypeId;
}

/** The service. `yield* MethodLibrary` gives a `Library`, which `prove` and `Touch` take. */
export const MethodLibrary: Context.Tag<MethodLibrary, Library.Library> = /* @__PURE__ */ Context
  .GenericTag("@handstroke/method/MethodLibrary");

/** The built-in methods. */
export const BuiltInLibrary: Layer.Layer<MethodLibrary> = /* @__PURE__ */ Layer.sync(
  MethodLibrary,
  Library.standard,
);

/** The method that a title or a short form stands for, as `Library.find` has it. */
export function findMethod(title: string): Effect.Effect<Method, Library.FindError, MethodLibrary> {
  return Effect.flatMap(MethodLibrary, Library.find(title));
}
