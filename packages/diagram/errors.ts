import type {
  BellOutOfStage,
  Failure,
  IncompatibleStages,
  InvalidArgument,
  InvalidBell,
  LimitExceeded,
} from "@handstroke/row";

/** There are no calls to draw: the method has no usual ones, or the list given is empty. */
export interface NoCalls extends Failure<"NoCalls"> {
  /** The title of the method. */
  readonly title: string;
}

/** The ways in which drawing can fail: a bad bell or option, or more than 50,000 changes. */
export type DrawError =
  | InvalidBell
  | BellOutOfStage
  | InvalidArgument
  | IncompatibleStages
  | LimitExceeded;
