/** What the cells of a line ask for, once their signs, names and columns have been looked up. */

import type { GridLine } from "../grid/grid.ts";
import type { Token } from "../text/sheet.ts";

/** When a call is made. */
export type Where =
  | { readonly kind: "position"; readonly letter: string }
  /** So many leads or sixes into the course, or else where that leaves the observation bell. */
  | { readonly kind: "count" | "place"; readonly number: number }
  /** One of those, or the point of the plain course with that number: only ringing can tell. */
  | { readonly kind: "digit"; readonly number: number };

/** The calls of one lead. With no symbols, it is a call that this part leaves out. */
export interface Order {
  readonly symbols: ReadonlyArray<string>;
  readonly where: Where;
  readonly token: Token;
  /** Whether its column says where it is made, so that it may come again a course later. */
  readonly isInColumn?: boolean;
}

/** Calls that are rung one after another. */
export interface Passage {
  readonly orders: ReadonlyArray<Order>;
  /** Whether plain leads follow to the end of a course. */
  readonly isCourse: boolean;
  readonly lengths?: ReadonlyArray<number> | undefined;
  /** The line of a block that it repeats. */
  readonly source?: GridLine;
  readonly keys?: Token | undefined;
}

/** A column of calls. One such as `I/V` stands for two calls. */
export interface Column {
  readonly wheres: ReadonlyArray<Where>;
  readonly isHalfLead: boolean;
}
