/**
 * Blue lines, grids, calls and touches, drawn as SVG or as text for a terminal, with no DOM.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Library } from "@handstroke/method";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const svg = Library.find(Library.standard(), "Cambridge Surprise Major").pipe(
 *   Either.flatMap(Diagram.line),
 *   Either.flatMap(Diagram.toSvg),
 *   Either.getOrThrow,
 * );
 * assert.ok(svg.includes("<title>Cambridge Surprise Major</title>"));
 * ```
 *
 * @module
 */

import type * as diagram from "./diagram.ts";

/** A picture of some rows, ready to be written as SVG or as text. */
export type Diagram = diagram.Diagram;
export * as Diagram from "./diagram.ts";

export type { NoCalls } from "./errors.ts";

/**
 * Not for use. JSR drops a type that shares its name with a namespace, unless an export uses it.
 *
 * @ignore
 */
export type _Kept = Diagram;
