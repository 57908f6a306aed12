/** The core workloads, each beside plain JavaScript. They run unchanged on every runtime. */

import { Block } from "@handstroke/block";
import { Group } from "@handstroke/group";
import { Music } from "@handstroke/music";
import { parseBlock, readRows } from "@handstroke/parse";
import { Change, Row } from "@handstroke/row";
import * as Either from "effect/Either";
import * as Model from "#testing/model.ts";
import { M12 } from "../packages/group/testdata/groups.ts";
import { randomRows, STAGES, trueChanges } from "./data.ts";

/** A piece of work on some rows. Its data is made only if it is to be timed. */
export interface Workload {
  readonly name: string;
  readonly stage: number;
  readonly rows: number;
  readonly prepare: () => { ours: () => unknown; plain?: () => unknown };
}

const PEAL = 5040;
const BATCH = 1024;
const ok = Either.getOrThrow;
const rowOf = (bells: Model.Plain) => ok(Row.parse(Model.show(bells)));

function plainRead(text: string): Array<number> | undefined {
  const row = Model.read(text);
  return new Set(row).size === row.length && row.every((bell) => bell >= 0 && bell < row.length)
    ? row
    : undefined;
}

/** Each keeps every result, so that no compiler can leave out the making of it. */
function rowWorkloads(stage: number): Array<Workload> {
  const workload = (
    name: string,
    prepare: (plain: Array<Array<number>>, rows: Array<Row>) => ReturnType<Workload["prepare"]>,
  ): Workload => ({
    name,
    stage,
    rows: BATCH,
    prepare() {
      const plain = randomRows(stage, BATCH + 1);
      return prepare(plain, plain.map(rowOf));
    },
  });
  return [
    workload("Row.mul", (plain, rows) => ({
      ours() {
        const kept = new Array(BATCH);
        for (let at = 0; at < BATCH; at++) {
          const product = Row.mul(rows[at], rows[at + 1]);
          if (product._tag === "Right") kept[at] = product.right;
        }
        return kept;
      },
      plain() {
        const kept = new Array(BATCH);
        for (let at = 0; at < BATCH; at++) kept[at] = Model.mul(plain[at], plain[at + 1]);
        return kept;
      },
    })),
    workload("Row.inverse", (plain, rows) => ({
      ours() {
        const kept = new Array(BATCH);
        for (let at = 0; at < BATCH; at++) kept[at] = Row.inverse(rows[at]);
        return kept;
      },
      plain() {
        const kept = new Array(BATCH);
        for (let at = 0; at < BATCH; at++) kept[at] = Model.inverse(plain[at]);
        return kept;
      },
    })),
    workload("Row.parse", (plain) => {
      // As lines of a file are, and not the chains of joined pieces that building them can leave.
      const texts: Array<string> = JSON.parse(JSON.stringify(plain.map(Model.show)));
      return {
        ours() {
          const kept = new Array(BATCH);
          for (let at = 0; at < BATCH; at++) kept[at] = Row.parse(texts[at]);
          return kept;
        },
        plain() {
          const kept = new Array(BATCH);
          for (let at = 0; at < BATCH; at++) kept[at] = plainRead(texts[at]);
          return kept;
        },
      };
    }),
  ];
}

function pealOn(stage: number, length: number) {
  const plainChanges = trueChanges(stage, length);
  const plainRows = Model.ring(Model.rounds(stage), plainChanges);
  const block = ok(Block.fromRows(plainRows.map(rowOf)));
  // As from notation, where each different change is one object.
  const known = new Map(
    plainChanges.map((change) => [String(change), Change.fromRow(rowOf(change))]),
  );
  const changes = plainChanges.map((change) => known.get(String(change)) as Change);
  return { plainChanges, plainRows, block, changes, text: plainRows.map(Model.show).join("\n") };
}

function blockWorkloads(stage: number, rows: number): Array<Workload> {
  let peal: ReturnType<typeof pealOn> | undefined;
  const workload = (
    name: string,
    prepare: (peal: ReturnType<typeof pealOn>) => ReturnType<Workload["prepare"]>,
  ): Workload => ({
    name: rows === PEAL ? name : `${name}, ten times the size`,
    stage,
    rows,
    prepare: () => prepare(peal ??= pealOn(stage, rows)),
  });
  const [transposition] = randomRows(stage, 1);
  const by = rowOf(transposition);
  return [
    workload(
      "parseBlock",
      ({ text }) => ({
        ours: () => ok(parseBlock(text)),
        plain: () => text.split("\n").map(plainRead),
      }),
    ),
    workload("readRows", ({ text }) => ({ ours: () => ok(readRows(text)) })),
    workload("Block.preMul", ({ block, plainRows }) => ({
      ours: () => ok(Block.preMul(block, by)),
      plain: () => plainRows.map((row) => Model.mul(transposition, row)),
    })),
    workload("Block.fromChanges", ({ changes, plainChanges }) => ({
      ours: () => ok(Block.fromChanges(changes)),
      plain: () => Model.ring(Model.rounds(stage), plainChanges),
    })),
    workload("Block.extend", ({ block }) => {
      const lead = ok(Block.take(block, 48));
      return {
        ours() {
          let joined = lead;
          while (joined.length < rows) joined = ok(Block.extend(joined, lead));
          return joined;
        },
      };
    }),
    workload("A bare copy of the block's bytes", () => {
      const bytes = new Uint8Array((rows + 1) * stage).fill(1);
      return { ours: () => bytes.slice() };
    }),
    workload("Music.score", ({ block }) => {
      const scheme = Music.standard(block.stage);
      return { ours: () => ok(Music.score(block, scheme)) };
    }),
    workload("Block.allDistinct", ({ block, plainRows }) => ({
      ours: () => Block.allDistinct(block),
      plain: () => new Set(plainRows.map((row) => String.fromCharCode(...row))).size,
    })),
    workload("Block.prove", ({ block }) => ({ ours: () => Block.prove(block) })),
  ];
}

/** Every workload. Twenty bells is past the fast path. */
export const WORKLOADS: ReadonlyArray<Workload> = [
  ...[...STAGES, 20].flatMap((stage) => [...rowWorkloads(stage), ...blockWorkloads(stage, PEAL)]),
  ...blockWorkloads(12, PEAL * 10),
  ...STAGES.map((stage) => ({
    name: "Group.isGroup",
    stage,
    rows: PEAL,
    prepare() {
      const rows = [...Group.elements(ok(Group.symmetric(stage, "2345678")))];
      return { ours: () => Group.isGroup(rows) };
    },
  })),
  {
    name: "Group.elements, M12",
    stage: 12,
    rows: 95_040,
    prepare: () => ({ ours: () => [...Group.elements(ok(Group.generatedBy(M12.map(rowOf))))] }),
  },
  {
    name: "Block.prove, the extent",
    stage: 10,
    rows: 3_628_800,
    prepare() {
      const extent = ok(Group.toBlock(Group.symmetric(10)));
      return { ours: () => Block.prove(extent) };
    },
  },
];
