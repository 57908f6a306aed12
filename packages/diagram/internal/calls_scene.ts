/** The diagram of a method's calls. */

import { Block } from "@handstroke/block";
import { Method } from "@handstroke/method";
import { formatNotation } from "@handstroke/parse";
import { Change, type IncompatibleStages, type InvalidArgument } from "@handstroke/row";
import {
  guaranteed,
  incompatibleStages,
  invalidArgument,
  isIndex,
  makeError,
} from "@handstroke/row/internal";
import { type Call, standardCalls } from "@handstroke/touch";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import type { DrawError, NoCalls } from "../errors.ts";
import type { CallsOptions } from "../options.ts";
import { checkDrawing, checkLength } from "./checks.ts";
import { bellsOf, callName, huntsOf, notationOf, rulesOf } from "./ringing.ts";
import { type Column, type MarkedRow, type Scene, tracesOf } from "./scene.ts";

/** The changes that are shown before a call, and again after it. */
const CONTEXT = 4;

function checkCall(
  call: Call,
  method: Method,
): Either.Either<void, InvalidArgument | IncompatibleStages> {
  const { symbol, changes, after, replaces }: Partial<Call> = call ?? {};
  if (
    typeof symbol !== "string" || !Array.isArray(changes) ||
    !Array.from(changes).every(Change.isChange)
  ) {
    return Either.left(invalidArgument("call", call, "a symbol and some changes"));
  }
  const length = Method.leadLength(method);
  for (const [name, count] of Object.entries({ after, replaces })) {
    if (!isIndex(count ?? NaN, length + 1)) {
      return Either.left(
        invalidArgument(`"${name}" of a call`, count, `a whole number up to ${length}`),
      );
    }
  }
  const stray = changes.find(({ stage }) => stage !== method.stage);
  return stray ? Either.left(incompatibleStages(method.stage, stray.stage)) : Either.void;
}

function describe({ symbol, changes }: Call): string {
  return `${callName(symbol)} ${formatNotation(changes)}`.trimEnd();
}

/** Gives the rows round a call in a method. */
function surroundings(method: Method): (call: Omit<Call, "symbol">) => Array<MarkedRow> {
  const lead = Method.changes(method);
  const rules = rulesOf(method);
  const wrap = (at: number) => (at % lead.length + lead.length) % lead.length;
  const plain = (from: number, length: number) =>
    Array.from({ length }, (_, at) => wrap(from + at))
      .map((at) => ({ change: lead[at], isRuled: rules.has(at), isCalled: false }));
  return ({ changes, after, replaces }) => {
    const replaced = plain(after, replaces);
    const steps = [
      ...plain(after - CONTEXT, CONTEXT),
      // A call of another length is taken to end where the changes that it replaces do.
      ...changes.map((change, at) => ({
        change,
        isRuled: replaced[at + replaces - changes.length]?.isRuled,
        isCalled: true,
      })),
      ...plain(after + replaces, CONTEXT),
    ];
    const start = Option.getOrThrow(Block.rowAt(Method.lead(method), wrap(after - CONTEXT)));
    const block = guaranteed(Block.fromChanges(steps.map(({ change }) => change), start));
    return bellsOf(block).map((bells, at) => {
      if (at === steps.length) return { bells };
      const { change, ...marks } = steps[at];
      return { bells, notation: notationOf(change), ...marks };
    });
  };
}

/** A column for each call, with one for the plain lead before the calls made at the same point. */
function callColumns(
  method: Method,
  calls: ReadonlyArray<Call>,
  chosen: ReadonlyArray<number> | undefined,
): Array<Column> {
  const lead = Method.changes(method);
  const hunts = huntsOf(method);
  const around = surroundings(method);
  const points = new Map<string, Array<Call>>();
  for (const call of calls) {
    const point = `${call.after} ${call.replaces}`;
    if (!points.get(point)?.push(call)) points.set(point, [call]);
  }
  return [...points.values()].flatMap((calls) => {
    const { after, replaces } = calls[0];
    const changes = Array.from({ length: replaces }, (_, at) => lead[(after + at) % lead.length]);
    const plain = around({ changes, after, replaces }).map((row) => ({ ...row, isCalled: false }));
    const plainEnd = plain[plain.length - 1].bells;
    const called = calls.map((call) => {
      const rows = around(call);
      const affected = rows[rows.length - 1].bells.filter((bell, place) =>
        bell !== plainEnd[place]
      );
      return { heading: callName(call.symbol), rows, bells: chosen ?? affected };
    });
    const all = [...new Set(called.flatMap(({ bells }) => bells))];
    // A bell has one colour in all these columns, and a hunt bell stays red unless it is chosen.
    const traces = tracesOf(
      hunts,
      chosen ?? all.filter((bell) => !hunts.includes(bell)).sort((a, b) => a - b),
    );
    return [{ heading: "Plain", rows: plain, bells: all }, ...called].map((
      { bells, ...column },
    ) => ({
      ...column,
      traces: traces.filter(({ bell, ink }) => ink === "hunt" || bells.includes(bell)),
    }));
  });
}

export function callsScene(
  method: Method,
  options: CallsOptions,
): Either.Either<Scene, DrawError | NoCalls> {
  const checked = checkDrawing(options, method.stage, Method.leadLength(method));
  if (Either.isLeft(checked)) return Either.left(checked.left);
  const title = Method.title(method);
  // Stedman has the same bob in either six, and one picture of it is enough.
  const calls = options.calls ??
    [...new Map(standardCalls(method).map((call) => [describe(call), call])).values()];
  if (calls.length === 0) {
    const message = options.calls
      ? `No calls are given for ${title}`
      : `${title} has no usual calls: give some to draw`;
    return Either.left(makeError({ _tag: "NoCalls", title, message }));
  }
  return Either.all(Array.from(calls, (call) => checkCall(call, method))).pipe(
    Either.flatMap(() =>
      checkLength(
        calls.reduce((sum, call) => sum + call.changes.length + call.replaces + 4 * CONTEXT, 0),
      )
    ),
    Either.map(() => ({
      title: options.title ?? title,
      caption: calls.map(describe).join(", "),
      stage: method.stage,
      numbers: options.numbers ?? true,
      columns: callColumns(method, calls, options.bells),
    })),
  );
}
