import type { Failure } from "@handstroke/row";

/** The queue cannot do its work. The message never holds a password. */
export interface QueueFailed extends Failure<"QueueFailed"> {
  /**
   * Whether the address makes no sense, Redis cannot be reached or refuses, or a job was refused,
   * kept failing or came back with something that is not a result.
   */
  readonly reason: "address" | "unreachable" | "job";
}
