/** Working out the summary and the courses of a touch from its steps. */

import { Block } from "@handstroke/block";
import { rowIn } from "@handstroke/block/internal";
import type { Method } from "@handstroke/method";
import { formatNotation } from "@handstroke/parse";
import { Row } from "@handstroke/row";
import { indicesOf } from "@handstroke/row/internal";
import * as Equal from "effect/Equal";
import type { Course, Lead, LengthClass, Summary, TouchProof } from "../summary.ts";
import { repeatsUnderAcceptedTruth } from "./accepted_truth.ts";
import { ringsAllTheWork } from "./all_the_work.ts";
import type { Step } from "./band.ts";
import type { Entry } from "./plan.ts";
import { positionsOf } from "./positions.ts";
import type { Rung } from "./rung.ts";

const LENGTH_CLASSES: ReadonlyArray<readonly [number, LengthClass]> = [
  [10_000, "long length"],
  [5000, "peal"],
  [2500, "half peal"],
  [1250, "quarter peal"],
];

export function proofOf({ block }: Rung): TouchProof {
  const proof = Block.prove(block);
  if (proof.isTrue || !proof.isRoundBlock) return { ...proof, isAcceptedTruth: false };
  const repeats = repeatsUnderAcceptedTruth(block, proof);
  return { ...proof, isTrue: repeats.length === 0, repeats, isAcceptedTruth: repeats.length === 0 };
}

export function summaryOf(touch: Rung): Summary {
  const { steps, plan } = touch;
  // Two keys may name one method.
  const methodOf = new Map<Entry, Method>(plan.entries.map((entry) => [
    entry,
    plan.entries.find(({ method }) => Equal.equals(method, entry.method))?.method ?? entry.method,
  ]));
  const stepsOf = new Map<Method, Array<Step>>();
  const changes: Array<Step> = [];
  let last: Method | undefined;
  for (const step of steps) {
    const method = methodOf.get(step.piece.from.entry) as Method;
    if (last !== undefined && method !== last) changes.push(step);
    last = method;
    if (!stepsOf.get(method)?.push(step)) stepsOf.set(method, [step]);
  }
  const methods = [...stepsOf].map(([method, steps]) => ({
    method,
    rows: steps.reduce((sum, step) => sum + touch.endOf(step) - step.index, 0),
    isAllTheWork: ringsAllTheWork(touch, method, steps),
  }));
  const courseStarts = steps.filter(({ number }) => number === 0);
  return {
    ...proofOf(touch),
    lengthClass: LENGTH_CLASSES.find(([least]) => touch.length >= least)?.[1] ?? "short touch",
    partHeads: courseStarts.filter(({ course }) => course === 0).map(({ head }) => head),
    courseHeads: courseStarts.map(({ head }) => head),
    methods,
    changesOfMethod: changes.length,
    isSpliced: changes.some(({ head }) => !Row.Equivalence(head, plan.start)),
    isAllTheWork: methods.every(({ isAllTheWork }) => isAllTheWork),
  };
}

function leadOf(touch: Rung, step: Step): Lead {
  const { piece, head, index } = step;
  const { entry } = piece.from;
  const calls = piece.calls.map(({ call, index: within }) => {
    const place = indicesOf(Row.unsafeMul(head, piece.lastRow)).indexOf(touch.plan.observation) + 1;
    const position = positionsOf(entry, call).find((named) => named[1] === place)?.[0] ??
      `@${place}`;
    return {
      symbol: call.symbol,
      index: index + within,
      notation: formatNotation(call.changes),
      position,
    };
  });
  return { method: entry.method, index, length: touch.endOf(step) - index, calls };
}

export function coursesOf(touch: Rung): Array<Course> {
  const courses: Array<Array<Step>> = [];
  for (const step of touch.steps) {
    if (step.number === 0) courses.push([]);
    courses[courses.length - 1].push(step);
  }
  return courses.map((steps) => ({
    part: steps[0].part,
    head: steps[0].head,
    end: rowIn(touch.block, touch.endOf(steps[steps.length - 1])),
    leads: steps.map((step) => leadOf(touch, step)),
  }));
}
