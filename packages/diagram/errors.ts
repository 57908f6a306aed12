import type { HandstrokeError } from "@handstroke/row";

/** There are no calls to draw: the method has no usual ones, or the list given is empty. */
export interface NoCalls extends HandstrokeError<"NoCalls"> {
  /** The title of the method. */
  readonly title: string;
}
