/**
 * Diagrams. `line`, `grid`, `calls`, `touch` and `block` decide what is drawn, and `toSvg` and
 * `toText` write it out.
 *
 * @module
 */

import type { Block } from "@handstroke/block";
import type { Method } from "@handstroke/method";
import type { InvalidArgument, LimitExceeded, Value } from "@handstroke/row";
import { defineValue } from "@handstroke/row/internal";
import type { Touch } from "@handstroke/touch";
import * as Either from "effect/Either";
import * as Hash from "effect/Hash";
import type { DrawError, NoCalls } from "./errors.ts";
import { blockScene } from "./internal/block_scene.ts";
import { callsScene } from "./internal/calls_scene.ts";
import { checkOptions, MAX_CHANGES } from "./internal/checks.ts";
import { gridScene, lineScene } from "./internal/method_scenes.ts";
import type { Scene } from "./internal/scene.ts";
import { svgOf } from "./internal/svg.ts";
import { textOf } from "./internal/text.ts";
import { touchScene } from "./internal/touch_scene.ts";
import type {
  BlockOptions,
  CallsOptions,
  GridOptions,
  LineOptions,
  SvgOptions,
  TextOptions,
  TouchOptions,
} from "./options.ts";

export type { DrawError } from "./errors.ts";
export type {
  BlockOptions,
  CallsOptions,
  GridOptions,
  LineOptions,
  SvgOptions,
  TextOptions,
  Theme,
  TouchOptions,
} from "./options.ts";

/** The most changes that can be drawn. */
export const MAX_LENGTH: number = MAX_CHANGES;

declare const TypeId: unique symbol;

/** A picture of some rows, ready to be written as SVG or as text. */
export interface Diagram extends Value {
  /** @ignore */
  readonly [TypeId]: typeof TypeId;
  /** The heading. */
  readonly title: string;
  /** The line below the heading, which for a touch or a block is the verdict. */
  readonly caption: string;
  /** Its SVG. To draw it in another way, store the method or the touch instead. */
  toJSON(): string;
}

class Drawn {
  readonly title: string;
  readonly caption: string;

  constructor(readonly scene: Scene) {
    this.title = scene.title;
    this.caption = scene.caption;
  }
}

defineValue(Drawn, {
  equals: (a, b) => JSON.stringify(a.scene) === JSON.stringify(b.scene),
  hash: ({ title, caption }) => Hash.string(title + caption),
  toJSON: ({ scene }) => svgOf(scene, {}),
  toString: ({ scene }) => textOf(scene, {}),
  inspect: ({ title }) => `Diagram(${JSON.stringify(title)})`,
});

function drawn<E>(scene: Either.Either<Scene, E>): Either.Either<Diagram, E> {
  return Either.map(scene, (scene) => new Drawn(scene) as unknown as Diagram);
}

function sceneOf(diagram: Diagram): Scene {
  return (diagram as unknown as Drawn).scene;
}

/**
 * Whether a value is a diagram.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Library } from "@handstroke/method";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const grid = Either.flatMap(Library.find(Library.standard(), "Erin Triples"), Diagram.grid);
 * assert.ok(Diagram.isDiagram(Either.getOrThrow(grid)) && !Diagram.isDiagram("<svg/>"));
 * ```
 */
export function isDiagram(value: unknown): value is Diagram {
  return value instanceof Drawn;
}

/**
 * The blue line: the plain course with a lead in each column, its place bells, and the notation
 * beside the first lead.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Library } from "@handstroke/method";
 * import { Bell } from "@handstroke/row";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const method = Either.getOrThrow(Library.find(Library.standard(), "Cambridge Surprise Minor"));
 * const line = Either.getOrThrow(Diagram.line(method, { bells: [Bell.literal("2")] }));
 * assert.equal(line.caption, "Plain course of 120 changes");
 * ```
 */
export function line(method: Method, options: LineOptions = {}): Either.Either<Diagram, DrawError> {
  return drawn(lineScene(method, options));
}

/**
 * The path of every bell through one lead.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Library } from "@handstroke/method";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const method = Either.getOrThrow(Library.find(Library.standard(), "Cambridge Surprise Minor"));
 * assert.equal(Either.getOrThrow(Diagram.grid(method)).caption, "Lead of 24 changes");
 * ```
 */
export function grid(
  method: Method,
  options: GridOptions = {},
): Either.Either<Diagram, InvalidArgument | LimitExceeded> {
  return drawn(gridScene(method, options));
}

/**
 * The rows on either side of each call, beside the same rows of a plain lead.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Library } from "@handstroke/method";
 * import { standardCalls } from "@handstroke/touch";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const method = Either.getOrThrow(Library.find(Library.standard(), "Plain Bob Major"));
 * const far = Diagram.calls(method, { calls: standardCalls(method, "far") });
 * assert.equal(Either.getOrThrow(far).caption, "Bob 16, Single 1678");
 * ```
 */
export function calls(
  method: Method,
  options: CallsOptions = {},
): Either.Either<Diagram, DrawError | NoCalls> {
  return drawn(callsScene(method, options));
}

/**
 * A whole touch, with its calls, its changes of method and any false rows marked.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Touch } from "@handstroke/touch";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const diagram = Touch.fromComposition({ method: "Plain Bob Minor", calling: "WHWH" }).pipe(
 *   Either.flatMap(Diagram.touch),
 *   Either.getOrThrow,
 * );
 * assert.equal(diagram.caption, "120 changes: true, and comes round");
 * ```
 */
export function touch(touch: Touch, options: TouchOptions = {}): Either.Either<Diagram, DrawError> {
  return drawn(touchScene(touch, options));
}

/**
 * Any rows, with the false ones marked. An annotation that is text is written beside its row.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { parseBlock } from "@handstroke/parse";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const diagram = parseBlock("123\n213\n231").pipe(
 *   Either.flatMap(Diagram.block),
 *   Either.getOrThrow,
 * );
 * assert.equal(diagram.caption, "2 changes: does not come round, but is true so far");
 * ```
 */
export function block(block: Block, options: BlockOptions = {}): Either.Either<Diagram, DrawError> {
  return drawn(blockScene(block, options));
}

/**
 * A diagram as an SVG document, which can be saved as a file or put inline in a page.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Library } from "@handstroke/method";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const grid = Either.flatMap(Library.find(Library.standard(), "Erin Triples"), Diagram.grid);
 * const svg = Diagram.toSvg(Either.getOrThrow(grid), { theme: "dark" });
 * assert.ok(Either.getOrThrow(svg).startsWith("<svg "));
 * ```
 */
export function toSvg(
  self: Diagram,
  options: SvgOptions = {},
): Either.Either<string, InvalidArgument> {
  return Either.map(checkOptions(options), () => svgOf(sceneOf(self), options));
}

/**
 * A diagram as lines of text, which are safe to print to a terminal.
 *
 * ```ts
 * import { Diagram } from "@handstroke/diagram";
 * import { Library } from "@handstroke/method";
 * import * as Either from "effect/Either";
 * import assert from "node:assert/strict";
 *
 * const text = Library.find(Library.standard(), "Plain Bob Minimus").pipe(
 *   Either.flatMap(Diagram.line),
 *   Either.flatMap(Diagram.toText),
 *   Either.getOrThrow,
 * );
 * assert.ok(text.includes("2143 ·14·"));
 * ```
 */
export function toText(
  self: Diagram,
  options: TextOptions = {},
): Either.Either<string, InvalidArgument> {
  return Either.map(checkOptions(options), () => textOf(sceneOf(self), options));
}
