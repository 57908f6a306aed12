/** The stored form of a group. */

import { type IncompatibleStages, Row, type Stage } from "@handstroke/row";
import { defineValue, incompatibleStages, indicesOf, readRow } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Hash from "effect/Hash";
import type { Group } from "../group.ts";
import { type Bells, Chain } from "./chain.ts";

class ChainGroup {
  constructor(readonly stage: Stage, readonly chain: Chain) {}
}

/** Whether every element of one chain is in another of its stage. */
export function isWithin(chain: Chain, other: Chain): boolean {
  return chain.rounds.length === other.rounds.length &&
    chain.generators.every((bells) => other.locate(bells) >= 0);
}

// Rounds stands in for no generators, so that the list still shows the stage.
function texts({ stage, chain }: ChainGroup): Array<string> {
  const rows = chain.generators.length > 0 ? chain.generators : [chain.rounds];
  return rows.map((bells) => Row.format(readRow(bells, 0, stage)));
}

defineValue(ChainGroup, {
  equals: (a, b) => a.chain.order() === b.chain.order() && isWithin(a.chain, b.chain),
  hash: ({ chain }) =>
    Hash.string(chain.levels.map(({ orbit }) => [...orbit].sort().join()).join(" ")),
  toJSON: texts,
  toString: (group) => `<${texts(group).join(", ")}>`,
  inspect: (group) => `Group(order ${group.chain.order()}: ${texts(group).join(" ")})`,
});

/** Whether a value is a group. */
export function isChainGroup(value: unknown): value is Group {
  return value instanceof ChainGroup;
}

/** The group that some valid rows of a stage generate. */
export function makeGroup<S extends Stage>(stage: S, generators: Iterable<Bells>): Group<S> {
  return new ChainGroup(stage, new Chain(stage, generators)) as unknown as Group<S>;
}

/** The chain of a group, to which nothing may be added. */
export function chainOf(group: Group): Chain {
  return (group as unknown as ChainGroup).chain;
}

/** The result of `use` on the bells of a row, if that has the stage of the group. */
export function withRow<A>(
  group: Group,
  row: Row,
  use: (bells: Bells) => A,
): Either.Either<A, IncompatibleStages> {
  return group.stage === row.stage
    ? Either.right(use(indicesOf(row)))
    : Either.left(incompatibleStages(group.stage, row.stage));
}
