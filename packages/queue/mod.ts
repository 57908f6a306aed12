/**
 * An exact search across machines, on BullMQ and Redis. One process calls {@link gather}, and each
 * machine calls {@link work}.
 *
 * @module
 */

export type { QueueFailed } from "./errors.ts";
export { gather, type GatherOptions } from "./gather.ts";
export { work, type WorkOptions } from "./work.ts";
