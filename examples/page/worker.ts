/** The page's worker. It runs one search, and posts the best compositions as they change. */

import { Method } from "@handstroke/method";
import { type Found, search, type Standing } from "@handstroke/search";
import { formatTable } from "@handstroke/touch/table";
import * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";
import * as Stream from "effect/Stream";
import type { Reply, Request, Result } from "./messages.ts";

const BEST = 3;

const scope = globalThis as unknown as {
  postMessage(reply: Reply): void;
  onmessage(event: MessageEvent<Request>): void;
};

const post = (reply: Reply): Effect.Effect<void> => Effect.sync(() => scope.postMessage(reply));

function isSame(a: Standing, b: Standing): boolean {
  return a.isComplete === b.isComplete &&
    b.compositions.every((found, at) => found === a.compositions[at]);
}

function resultOf({ score, touch }: Found): Result {
  return { score, table: formatTable(touch) };
}

scope.onmessage = ({ data: { method, length, seconds } }) =>
  Effect.gen(function* () {
    const wanted = { method: yield* Method.fromNotation(method), length };
    const options = { best: BEST, threads: 1, time: Duration.seconds(seconds) };
    const { isComplete, notices } = yield* search(wanted, options).pipe(
      Stream.changesWith(isSame),
      Stream.tap(({ compositions }) => post({ kind: "best", results: compositions.map(resultOf) })),
      Stream.runLast,
      Effect.flatten,
    );
    yield* post({ kind: "done", isComplete, notices });
  }).pipe(Effect.catchAll(({ message }) => post({ kind: "error", message })), Effect.runFork);
