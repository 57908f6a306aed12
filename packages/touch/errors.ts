import type { Failure, TextFailure } from "@handstroke/row";

/** A setting of a composition is missing, makes no sense, or does not fit the others. */
export interface InvalidComposition extends Failure<"InvalidComposition"> {
  /** The setting at fault, such as `calls.b.after`. It is empty if the whole is. */
  readonly key: string;
}

/** The text of a calling cannot be read or cannot be rung. The position is within that text. */
export interface InvalidCalling extends TextFailure<"InvalidCalling"> {
  /** The setting that holds the text. */
  readonly key: "calling" | "leads" | "courses";
}

/** A composition file is not well-formed TOML or JSON. */
export interface InvalidSyntax extends TextFailure<"InvalidSyntax"> {}
