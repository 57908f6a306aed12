/** What the page and its searching worker send to one another. */

import type { Method } from "@handstroke/method";
import type { Search } from "@handstroke/search";

/** What to look for. The method is written out, since the worker has not the page's library. */
export interface Request {
  readonly method: Method.Definition;
  readonly length: Search["length"];
  readonly seconds: number;
}

/** A composition, set out as a table. */
export interface Result {
  readonly score: number;
  readonly table: string;
}

/** The best so far, or the last word. */
export type Reply =
  | { readonly kind: "best"; readonly results: ReadonlyArray<Result> }
  | { readonly kind: "done"; readonly isComplete: boolean; readonly notices: ReadonlyArray<string> }
  | { readonly kind: "error"; readonly message: string };
