/** What can be asked of a diagram. */

import type { Repeat } from "@handstroke/block";
import type { Music } from "@handstroke/music";
import type { Bell, Stroke } from "@handstroke/row";
import type { Call } from "@handstroke/touch";

/** What every diagram takes. */
export interface GridOptions {
  /** The heading, in place of the one that names what is drawn. */
  readonly title?: string | undefined;
}

/** What the diagram of a method's calls takes. */
export interface CallsOptions extends GridOptions {
  /** The calls. By default, the method's `standardCalls`. */
  readonly calls?: ReadonlyArray<Call> | undefined;
  /** The bells to follow besides the hunt bells. By default, those that each call affects. */
  readonly bells?: ReadonlyArray<Bell> | undefined;
  /** Whether the rows are written out. By default they are. */
  readonly numbers?: boolean | undefined;
}

/** What a blue line takes. */
export interface LineOptions extends GridOptions {
  /**
   * The bells to follow besides the hunt bells, the first of them in blue. By default, the heaviest
   * working bell, or in a differential the heaviest of each cycle.
   */
  readonly bells?: ReadonlyArray<Bell> | undefined;
  /** Whether the rows are written out. By default they are. */
  readonly numbers?: boolean | undefined;
  /** The music whose rows are marked. By default, none. */
  readonly music?: Music.Scheme | undefined;
  /** The most changes in a column, from 2. A lead is divided only if it is longer. */
  readonly columnLength?: number | undefined;
}

/** What the diagram of a touch takes. */
export interface TouchOptions extends LineOptions {
  /** The caption and the rows to mark as false, if the touch has been judged already. */
  readonly verdict?:
    | { readonly caption: string; readonly repeats: ReadonlyArray<Repeat> }
    | undefined;
}

/** What the diagram of a block takes. */
export interface BlockOptions extends TouchOptions {
  /** The changes in a lead, so that leads can be ruled off and place bells marked. */
  readonly leadLength?: number | undefined;
  /** The stroke of the first row, for the music. By default, backstroke. */
  readonly firstStroke?: Stroke | undefined;
}

/** The colours of an SVG. With `auto` they follow the colour scheme of the page. */
export type Theme = "auto" | "light" | "dark";

/** How a diagram is written as SVG. */
export interface SvgOptions {
  /** The width in pixels past which columns go below the others. By default, 1,280. */
  readonly width?: number | undefined;
  /** The colours. By default, `auto`. */
  readonly theme?: Theme | undefined;
}

/** How a diagram is written as text. */
export interface TextOptions {
  /** The width in characters past which columns go below the others. By default, 80. */
  readonly width?: number | undefined;
  /** Whether to colour it with a terminal's escape sequences. By default it is plain. */
  readonly colour?: boolean | undefined;
}
