/** The connection to Redis, and its failures in one line with no password. */

import { makeError } from "@handstroke/row/internal";
import * as Deferred from "effect/Deferred";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import * as Schedule from "effect/Schedule";
import type * as Scope from "effect/Scope";
import { Redis } from "ioredis";
import type { QueueFailed } from "../errors.ts";

const CONNECT_SECONDS = 5;
/** A connection that has once worked may be down for this long. */
const OUTAGE_SECONDS = 30;
const CLOSE_SECONDS = 2;

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: "nothing is listening there",
  ENOTFOUND: "there is no such host",
  EAI_AGAIN: "there is no such host",
  ETIMEDOUT: "it does not answer",
};

export function failure(reason: QueueFailed["reason"], message: string): QueueFailed {
  return makeError({ _tag: "QueueFailed", reason, message });
}

export interface Connection {
  readonly redis: Redis;
  /** Fails once Redis has been away too long. Until then, commands wait for it. */
  readonly lost: Effect.Effect<never, QueueFailed>;
  /** Waits for a request, unless it fails or the connection is lost. */
  ask<A>(request: () => Promise<A>): Effect.Effect<A, QueueFailed>;
}

function addressOf(text: string): Either.Either<URL, QueueFailed> {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isSound = url !== undefined && /^rediss?:$/.test(url.protocol) && url.hostname !== "" &&
    /^(\/\d*)?$/.test(url.pathname) && url.search === "" && url.hash === "" &&
    Either.isRight(Either.try(() => decodeURIComponent(url.username + url.password)));
  return isSound ? Either.right(url) : Either.left(failure(
    "address",
    "The address of a queue is redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE], or rediss:// for TLS",
  ));
}

/** A library's error in a few words. */
function causeOf(error: unknown, { password }: URL): string {
  const { code = "", message = "it does not answer" } = Object(error) as Record<string, string>;
  if (/^(NOAUTH|WRONGPASS)/.test(message)) return "the password is missing or wrong";
  const secrets = password === "" ? [] : [password, decodeURIComponent(password)];
  return CAUSES[code] ??
    secrets.reduce((text, secret) => text.replaceAll(secret, "…"), message.split("\n")[0]);
}

/** Something of BullMQ's that is closed with the scope, without waiting long for a Redis that has gone. */
export function closing<A extends { on(event: "error", listener: () => void): unknown }>(
  make: () => A,
  close: (made: A) => Promise<unknown>,
): Effect.Effect<A, never, Scope.Scope> {
  return Effect.acquireRelease(
    Effect.sync(() => {
      const made = make();
      // The connection reports what matters, and without a listener BullMQ prints every error.
      made.on("error", () => {});
      return made;
    }),
    (made) =>
      Effect.tryPromise(() => close(made)).pipe(
        Effect.timeout(CLOSE_SECONDS * 1000),
        Effect.interruptible,
        Effect.ignore,
      ),
  );
}

/** Connects, or fails at the first refusal. The connection ends with the scope. */
export function connect(address: string): Effect.Effect<Connection, QueueFailed, Scope.Scope> {
  return Effect.gen(function* () {
    const url = yield* addressOf(address);
    const unreachable = (error: unknown) =>
      failure("unreachable", `Redis at ${url.host} cannot be used: ${causeOf(error, url)}`);
    const redis = yield* Effect.acquireRelease(
      Effect.sync(() =>
        new Redis(url.href, {
          lazyConnect: true,
          maxRetriesPerRequest: null,
          retryStrategy: () => 500,
        })
      ),
      (redis) => Effect.sync(() => redis.disconnect()),
    );
    let lastError: unknown;
    redis.on("error", (error) => lastError = error);
    yield* Effect.tryPromise(() => redis.connect().then(() => redis.ping())).pipe(
      Effect.timeout(CONNECT_SECONDS * 1000),
      Effect.mapError((error) =>
        unreachable(lastError ?? ("error" in error ? error.error : undefined))
      ),
      Effect.filterOrFail(() => lastError === undefined, () => unreachable(lastError)),
    );

    const gone = yield* Deferred.make<never, QueueFailed>();
    yield* Effect.tryPromise(() => redis.ping()).pipe(
      Effect.retry({ schedule: Schedule.spaced(1000) }),
      Effect.timeout(OUTAGE_SECONDS * 1000),
      Effect.delay(1000),
      Effect.forever,
      Effect.catchAll(() => Deferred.fail(gone, unreachable(lastError))),
      Effect.interruptible,
      Effect.forkScoped,
    );
    const lost = Deferred.await(gone);
    const ask = <A>(request: () => Promise<A>) =>
      Effect.raceFirst(Effect.tryPromise({ try: request, catch: unreachable }), lost);
    return { redis, lost, ask };
  });
}
