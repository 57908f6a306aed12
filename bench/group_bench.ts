import { Block } from "@handstroke/block";
import { proveStream } from "@handstroke/block/stream";
import { Group } from "@handstroke/group";
import { streamBlocks } from "@handstroke/group/stream";
import { Row } from "@handstroke/row";
import * as Model from "#testing/model.ts";
import { ok } from "#testing/results.ts";
import { block, row } from "#testing/values.ts";
import * as Effect from "effect/Effect";
import assert from "node:assert/strict";
import { closure, M12, M24 } from "../packages/group/testdata/groups.ts";
import { randomRows, seeded, STAGES } from "./data.ts";

const generated = (rows: Array<Row>) => ok(Group.generatedBy(rows));

const swaps = Model.rounds(32).map((place) => ok(Row.swap(Row.rounds(33), place, place + 1)));
for (
  const [name, rows] of Object.entries({
    "M12": M12.map(row),
    "M24": M24.map(row),
    "33 bells from random rows": randomRows(33, 3).map(row),
    "33 bells from 32 swaps": swaps,
  })
) {
  Deno.bench(`Group.order, ${name}`, () => void Group.order(generated(rows)));
}

const m12 = M12.map(row);
const group = "Generating and listing M12 (95,040 rows)";
Deno.bench("Group.toBlock", { group }, () => void ok(Group.toBlock(generated(m12))));
Deno.bench("Group.elements", { group }, () => {
  let last;
  for (const element of Group.elements(generated(m12))) last = element;
  assert.ok(last);
});
Deno.bench(
  "Group.elements into an array",
  { group },
  () => void [...Group.elements(generated(m12))],
);
Deno.bench("Plain JavaScript", { group, baseline: true }, () => void closure(M12));

for (const stage of STAGES) {
  const sorted = [...Group.elements(ok(Group.symmetric(stage, "2345678")))];
  const below = seeded(stage);
  const left = [...sorted];
  const shuffled = sorted.map(() => left.splice(below(left.length), 1)[0]);
  for (const [name, rows] of Object.entries({ sorted, shuffled })) {
    Deno.bench(
      `Group.isGroup, 5,040 ${name} rows on ${stage}`,
      () => assert.ok(ok(Group.isGroup(rows))),
    );
  }
}

const partHead = Row.literal("1345678902ET");
const part = block([Model.rounds(12), ...randomRows(12, 559), Row.bells(partHead)]);
const parts = "Proving nine parts of 560 rows on 12";
Deno.bench(
  "Group.proveParts",
  { group: parts },
  () => void ok(Group.proveParts(Group.ofPart(part), part)),
);
Deno.bench(
  "Block.repeat and Block.prove",
  { group: parts, baseline: true },
  () => void Block.prove(ok(Block.repeat(part, 9))),
);

Deno.bench("Listing and proving the extent on ten as a stream", async () => {
  assert.ok((await Effect.runPromise(proveStream(streamBlocks(Group.symmetric(10))))).isTrue);
});
