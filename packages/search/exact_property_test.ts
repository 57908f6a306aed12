import { Block } from "@handstroke/block";
import { Row } from "@handstroke/row";
import { Touch } from "@handstroke/touch";
import * as Either from "effect/Either";
import fc from "fast-check";
import assert from "node:assert/strict";
import { property } from "#testing/property.ts";
import { Explorer } from "./internal/exact/explorer.ts";
import { bestOf, dealt, floorOf, WHOLE } from "./internal/exact/job.ts";
import { prepare } from "./internal/exact/prepare.ts";
import { atOnce } from "./internal/slow.ts";
import { bruteForce } from "./testdata/brute_force.ts";

const one = (...values) => fc.noBias(fc.constantFrom(...values));
const BOBS = { b: -1 };
const SINGLES = { s: -0.5 };
const BOTH = { b: -1, s: 2 };

/** Searches of some methods, of up to about `most` changes. */
function searches(most, tune, choices) {
  const length = fc.tuple(one(1, 0.9, 0.8), one(0, 0, 0.7, 1)).map(([top, bottom]) => {
    const max = Math.round(most * top);
    return { min: Math.round(max * bottom), max };
  });
  const rule = fc.record({
    patterns: one([tune], [tune, "1*"]),
    stroke: one(undefined, "handstroke", "backstroke"),
    weight: one(1, 3, -0.25),
    count: one(undefined, undefined, undefined, { min: 3 }, { max: 4 }),
  });
  return fc.record({
    length,
    courseHeads: one("any"),
    finish: one("anywhere", "lead head"),
    music: fc.array(rule, { maxLength: 1 }),
    ...Object.fromEntries(Object.entries(choices).map(([key, values]) => [key, one(...values)])),
  });
}

/** Runs a search in jobs of a few steps, splitting what is left of each. */
function explore(search, goal, { steps, shares, mayUseKernel }) {
  const row = (text) => text && Row.literal(text);
  const prepared = Either.getOrThrow(
    atOnce(prepare({ ...search, partHead: row(search.partHead), end: row(search.end) }, goal)),
  );
  const explorer = new Explorer(prepared.chart, mayUseKernel);
  const total = { count: 0, classes: 0, finds: [] };
  for (const pieces = [WHOLE]; pieces.length > 0;) {
    const job = { piece: pieces.pop(), floor: floorOf(total.finds, goal), millis: Infinity };
    const outcome = explorer.run(job, steps);
    total.count += outcome.count;
    total.classes += outcome.countUpToRotation;
    total.finds.push(...outcome.finds);
    if (goal.kind === "best") total.finds = bestOf(total.finds, goal.count);
    pieces.push(...dealt(outcome.rest, shares));
  }
  const found = total.finds.map(prepared.ringOut);
  if (goal.kind === "best") {
    assert.deepEqual(total.finds.map(({ score }) => score + 0), found.map(({ score }) => score));
  }
  return { ...total, found };
}

function nameOf({ touch, composition: { leads, methods } }) {
  const keys = methods ? leads.replace(/[^A-Z]/g, "") : "";
  return `${keys} ${[...Block.allRows(Touch.plainBlock(touch))].map(Row.format)}`;
}

const descending = (found) => found.map(({ score }) => score + 0).sort((a, b) => b - a);

function agreesWithBruteForce(name, arbitrary) {
  const sharing = fc.record({
    steps: one(1, 7, 100, Infinity),
    shares: one(1, 2, 5),
    mayUseKernel: one(true, true, false),
  });
  let total = 0;
  property(
    `${name}: the count, list and best are a brute force's`,
    fc.tuple(arbitrary, sharing),
    ([search, how]) => {
      const expected = bruteForce(search);
      total += expected.length;
      const families = [...Map.groupBy(expected, ({ family }) => family).values()];
      const { count, classes } = explore(search, { kind: "count" }, how);
      assert.equal(count, expected.length);
      if (search.partHead === undefined) assert.equal(classes, families.length);
      const best = explore(search, { kind: "best", count: 3 }, how);
      assert.deepEqual(descending(best.found), descending(expected).slice(0, 3));
      if (count > 300) return;
      const listed = explore(search, { kind: "list", rotations: true }, how).found;
      assert.deepEqual(listed.map(nameOf).sort(), expected.map(({ name }) => name).sort());
      if (search.partHead !== undefined) return;
      const chosen = explore(search, { kind: "list", rotations: false }, how).found;
      assert.deepEqual(
        descending(chosen),
        descending(families.map((family) => ({ score: descending(family)[0] }))),
      );
    },
    8,
  );
  Deno.test(`${name}: those searches had compositions`, () => assert.ok(total > 0));
}

agreesWithBruteForce(
  "one method",
  searches(70, "*45", {
    method: ["Plain Bob Doubles", "Grandsire Doubles"],
    callWeights: [BOBS, BOTH, BOTH],
    startAfter: [0, 0, 2, 3],
    end: [undefined, undefined, "13524"],
  }),
);

agreesWithBruteForce(
  "some courses",
  searches(96, "*56*", {
    method: ["Little Bob Major"],
    callWeights: [BOBS],
    courseHeads: [["*78"], ["*78", "*87"], ["*678", "*x7x8"], ["*5678", "1x2xxx78", "*478"], [
      "*8",
    ]],
  }),
);

agreesWithBruteForce(
  "spliced",
  searches(56, "*56", {
    methods: [{ P: "Plain Bob Minor", L: "Little Bob Minor" }],
    method: [undefined, undefined, "P"],
    callWeights: [BOBS, SINGLES],
    methodRows: [{}, { min: 12 }, { max: 36 }],
    courseHeads: ["any", "any", ["*56"]],
  }),
);

agreesWithBruteForce(
  "parts",
  searches(240, "*56", {
    method: ["Plain Bob Minor"],
    callWeights: [BOBS, BOTH],
    partHead: ["134256", "134562", "134526", "134265"],
    startAfter: [0, 0, 2],
    courseHeads: ["any", "any", ["*6"]],
  }),
);

agreesWithBruteForce(
  "spliced in parts",
  searches(160, "*56", {
    methods: [{ P: "Plain Bob Minor", L: "Little Bob Minor" }],
    callWeights: [BOBS, BOTH],
    partHead: ["134562", "134526"],
    methodRows: [{}, { min: 40 }],
    startAfter: [0, 0, 2],
  }),
);

agreesWithBruteForce(
  "Stedman",
  fc.oneof(
    searches(72, "*45", {
      method: ["Stedman Doubles"],
      callWeights: [SINGLES],
      startAfter: [0, 0, 3],
    }),
    searches(60, "*67", { method: ["Stedman Triples"], callWeights: [BOBS, SINGLES] }),
    searches(108, "*67", {
      method: ["Stedman Triples"],
      callWeights: [BOTH],
      partHead: ["2314567", "2461357"],
    }),
    searches(504, "*67", {
      method: ["Stedman Triples"],
      callWeights: [BOBS],
      partHead: ["2345671"],
    }),
  ),
);

agreesWithBruteForce(
  "more than an extent",
  searches(72, "*34", {
    method: ["Plain Bob Minimus"],
    callWeights: [BOBS],
    end: [undefined, undefined, "1342"],
  }),
);
