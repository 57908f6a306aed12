/** A parsed program. Imports are spliced in, and every literal has its stage. */

import type { Stage } from "@handstroke/row";
import type { Position } from "../errors.ts";
import type { Pattern } from "./pattern.ts";

/** The symbols that the prover runs by itself. Each has its index here as its slot. */
export const HOOKS = [
  "start",
  "everyrow",
  "rounds",
  "conflict",
  "toolong",
  "finish",
  "abort",
  "true",
  "false",
  "notround",
  "tooshort",
] as const;

export type Hook = typeof HOOKS[number];

/** The largest number that a program can hold. */
export const MAX_INTEGER = 2 ** 31 - 1;

/** A string once its substitutions are made. */
export interface Text {
  readonly text: string;
  readonly endsLine: boolean;
}

export type Value = number | boolean | Text;

type Of<Kind extends string, Fields = unknown> =
  & { readonly kind: Kind; readonly at: Position }
  & Readonly<Fields>;

/** A name, as the index of its slot. */
export type Name = Of<"name", { slot: number }>;

/**
 * Place notation or a transposition: `stage` bytes a change. `site` indexes `Script.sites`.
 * `isJump` marks a transposition that is not one adjacent change.
 */
export type Changes = Of<
  "changes",
  { stage: Stage; bytes: Uint8Array; site: number; isJump: boolean }
>;

/** Literal text, or something to put in its place. */
export type Part = string | Name | { readonly kind: "@" | "#" | "$" };

export type Template = Of<"template", { parts: Array<Part>; endsLine: boolean; stops: boolean }>;

export type Assignment = Of<"assign", { operator: string; target: Name; body: Node }>;

export type Binary = Of<"binary", { operator: string; left: Node; right: Node }>;

export type Choice = Of<"choice", { branches: Array<{ test: Node | undefined; body: Node }> }>;

export type Node =
  | Name
  | Changes
  | Template
  | Assignment
  | Binary
  | Choice
  | Of<"nothing" | "break" | "stop">
  | Of<"constant", { value: Value }>
  | Of<"pattern", { pattern: Pattern }>
  | Of<"sequence", { items: Array<Node>; last: Node }>
  | Of<"repeat", { count: number; body: Node }>
  | Of<"not" | "echo", { body: Node }>
  | Of<"defined", { target: Name }>
  | Of<"increment", { target: Name; by: number }>;

/** What the configuration statements have said so far. */
export interface Settings {
  readonly stage?: Stage;
  readonly extents?: number;
  readonly start?: { readonly at: Position; readonly bells: Uint8Array };
  readonly mask?: Pattern;
  readonly minLength: number;
  readonly maxLength: number;
}

export interface Statement {
  readonly kind: "define" | "echo" | "prove";
  readonly at: Position;
  readonly body: Node;
  readonly settings: Settings;
}

export interface Script {
  readonly statements: ReadonlyArray<Statement>;
  /** The name in each slot. */
  readonly names: ReadonlyArray<string>;
  /** Where each piece of place notation and each transposition is written. */
  readonly sites: ReadonlyArray<Position>;
  /** The definition that is proved for want of a `prove`, where the dialect does not imply it. */
  readonly assumed: Name | undefined;
}
