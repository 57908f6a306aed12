import type {
  Failure,
  IncompatibleStages,
  InvalidArgument,
  LimitExceeded,
  TextFailure,
} from "@handstroke/row";

/** No method in the library fits a title. */
export interface UnknownMethod extends Failure<"UnknownMethod"> {
  /** What was asked for. */
  readonly title: string;
  /** Up to five titles that are like it, the nearest first. */
  readonly nearest: ReadonlyArray<string>;
}

/** More than one method in the library fits a title. */
export interface AmbiguousMethod extends Failure<"AmbiguousMethod"> {
  /** What was asked for. */
  readonly title: string;
  /** The title of each method that fits. */
  readonly candidates: ReadonlyArray<string>;
}

/** A file is not a library of methods, or is too damaged for any of it to be trusted. */
export interface InvalidLibrary extends Failure<"InvalidLibrary"> {}

/** A record of a library file could not be read, and was left out. */
export interface InvalidRecord extends TextFailure<"InvalidRecord"> {}

/** The ways in which a title can fail to give one method. */
export type FindError = UnknownMethod | AmbiguousMethod;

/** The ways in which a name and some changes can fail to give a method. */
export type ChangesError = InvalidArgument | IncompatibleStages | LimitExceeded;

/** The last attempt at a download failed. */
export interface DownloadFailed extends Failure<"DownloadFailed"> {
  /** The address. */
  readonly url: string;
  /** Whether the connection failed, the time ran out, or the server refused. */
  readonly reason: "network" | "timeout" | "status";
  /** The HTTP status with which the server refused. */
  readonly status: number | undefined;
}

/** The cache could not be read or written. */
export interface CacheFailed extends Failure<"CacheFailed"> {
  /** Its file, unless there is nowhere for one. */
  readonly path: string | undefined;
}
