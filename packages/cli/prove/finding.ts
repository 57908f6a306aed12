import type { Block, Proof } from "@handstroke/block";
import type { Stroke } from "@handstroke/row";

/** One proof, from any kind of input, with what is needed to report it. */
export interface Finding {
  readonly block: Block;
  readonly proof: Proof;
  /** Where the row at an index of the block comes from, such as `line 41`. */
  readonly locate: (index: number) => string;
  /** Why the touch fails, if it does so for a reason that the proof does not show. */
  readonly failure?: string;
  /** The stroke of the first row, if it is not backstroke. */
  readonly firstStroke?: Stroke;
  /** Text to print before the verdict. */
  readonly preface?: string;
  /** Lines to print after it. */
  readonly remarks?: ReadonlyArray<string>;
  /** More fields for `--json`. */
  readonly extra?: Readonly<Record<string, unknown>>;
  /** More fields for each repeat in `--json`. */
  readonly extraOfRepeat?: (indices: ReadonlyArray<number>) => Readonly<Record<string, unknown>>;
}
