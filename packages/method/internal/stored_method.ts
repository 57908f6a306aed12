/** The stored form of a method, and the checks that make one. */

import { Block } from "@handstroke/block";
import { formatNotation } from "@handstroke/parse";
import { Change, type IndexOutOfRange, type InvalidArgument, type Stage } from "@handstroke/row";
import {
  defineValue,
  guaranteed,
  incompatibleStages,
  indexOutOfRange,
  invalidArgument,
  isIndex,
  limitExceeded,
  MAX_ROWS,
} from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Hash from "effect/Hash";
import type { Classification } from "../classification.ts";
import type { ChangesError } from "../errors.ts";
import type { Label, Method } from "../method.ts";
import { classify } from "./classify.ts";
import { titleOf } from "./titles.ts";

const MAX_NAME = 120;

class StoredMethod<S extends Stage = Stage> {
  #lead: Block<undefined, S> | undefined;
  #classes: Classification | undefined;

  constructor(
    readonly name: string,
    readonly stage: S,
    readonly changes: ReadonlyArray<Change<S>>,
    /** Those that the user gave, without the lead end and half lead. */
    readonly labels: ReadonlyArray<Label>,
    classes: Classification | undefined,
  ) {
    this.#classes = classes;
  }

  get lead(): Block<undefined, S> {
    return this.#lead ??= guaranteed(Block.fromChanges(this.changes));
  }

  // A library classifies every method, and keeping each lead would treble its memory.
  get classes(): Classification {
    return this.#classes ??= classify(
      this.changes,
      this.#lead ?? guaranteed(Block.fromChanges(this.changes)),
    );
  }

  get title(): string {
    return titleOf(this.name, this.classes, this.stage);
  }

  get notation(): string {
    return formatNotation(this.changes, "comma");
  }
}

defineValue<StoredMethod>(StoredMethod, {
  equals: (a, b) =>
    a.name === b.name && a.changes.length === b.changes.length &&
    a.changes.every((change, at) => Change.Equivalence(change, b.changes[at])) &&
    JSON.stringify(a.labels) === JSON.stringify(b.labels),
  hash: ({ name, changes }) => Hash.string(name) ^ Hash.array(changes),
  toJSON: ({ name, stage, notation, labels }) => ({
    name,
    stage,
    notation,
    ...labels.length > 0 && { labels: labels.map((label) => ({ ...label })) },
  }),
  toString: ({ title }) => title,
  inspect: ({ title, notation }) => `Method(${title}: ${notation})`,
});

/** Whether a value is a method. */
export function isStoredMethod(value: unknown): value is Method {
  return value instanceof StoredMethod;
}

/** The fields of a method. Its arrays must not be changed or given out. */
export function stored<S extends Stage>(method: Method<S>): StoredMethod<S> {
  return method as unknown as StoredMethod<S>;
}

/** The method with these parts, which are valid and which nothing else will change. */
export function makeMethod<S extends Stage>(
  name: string,
  changes: ReadonlyArray<Change<S>>,
  labels: ReadonlyArray<Label> = [],
  classes?: Classification,
): Method<S> {
  return new StoredMethod(name, changes[0].stage, changes, labels, classes) as unknown as Method<S>;
}

/** A name with its spaces tidied. */
export function checkedName(name: string): Either.Either<string, InvalidArgument> {
  const tidy = typeof name === "string" ? name.trim().replace(/\s+/g, " ") : undefined;
  // deno-lint-ignore no-control-regex
  if (tidy !== undefined && tidy.length <= MAX_NAME && !/[\0-\x1f\x7f-\x9f]/.test(tidy)) {
    return Either.right(tidy);
  }
  return Either.left(
    invalidArgument("name", name, `text of up to ${MAX_NAME} printable characters`),
  );
}

/** Copies of some labels, each once, by index and then by name. */
export function sortedLabels(labels: ReadonlyArray<Label>): Array<Label> {
  return labels.map(({ name, index }) => ({ name, index: Math.abs(index) }))
    .sort((a, b) => a.index - b.index || Number(a.name > b.name) - Number(a.name < b.name))
    .filter(({ name, index }, at, all) =>
      name !== all[at - 1]?.name || index !== all[at - 1].index
    );
}

/** Labels that are fit for a lead of this length. */
export function checkedLabels(
  labels: ReadonlyArray<Label>,
  length: number,
): Either.Either<Array<Label>, InvalidArgument | IndexOutOfRange> {
  for (const { name, index } of labels) {
    if (typeof name !== "string" || name === "") {
      return Either.left(invalidArgument("name of a label", name, "some text"));
    }
    if (!isIndex(index, length)) return Either.left(indexOutOfRange(index, 0, length - 1));
  }
  return Either.right(sortedLabels(labels));
}

/** The method with this name and these changes, which it keeps. */
export function checkedMethod<S extends Stage>(
  name: string,
  changes: ReadonlyArray<Change<S>>,
): Either.Either<Method<S>, ChangesError> {
  if (changes.length === 0 || !changes.every(Change.isChange)) {
    return Either.left(invalidArgument("changes", changes, "a list of one change or more"));
  }
  if (changes.length > MAX_ROWS) return Either.left(limitExceeded("rows"));
  const other = changes.find((change) => change.stage !== changes[0].stage);
  if (other) return Either.left(incompatibleStages(changes[0].stage, other.stage));
  return Either.map(checkedName(name), (name) => makeMethod(name, changes));
}
