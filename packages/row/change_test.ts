import { Change } from "@handstroke/row";
import assert from "node:assert/strict";
import { failure, ok } from "#testing/results.ts";
import { change } from "#testing/values.ts";

Deno.test("places give a change, with the outside places implied", () => {
  const cases = [[[], "214365", "-"], [[3], "132465", "14"], [[3, 0], "132465", "14"], [
    [0],
    "132546",
    "16",
  ], [[3], "1324657", "147"]];
  for (const [places, row, text] of cases) {
    const made = ok(Change.fromPlaces(places, row.length));
    assert.deepEqual([String(Change.toRow(made)), Change.format(made)], [row, text]);
  }
});

Deno.test("places that make no change say why", () => {
  const cases = [[[], "oddCross"], [[1, 3], "oddGap"], [[2, 2], "duplicate"], [[7], "outOfStage"], [
    [0.5],
    "outOfStage",
  ]];
  for (const [places, reason] of cases) {
    assert.equal(failure(Change.fromPlaces(places, 7), "InvalidPlaces").reason, reason);
  }
});

Deno.test("kinds of change, and jumps in the Framework's simplest form", () => {
  assert.deepEqual(["1234", "1324", "2341"].map(change).map(Change.kind), [
    "identity",
    "adjacent",
    "jump",
  ]);
  const written = {
    "2341": "(14)",
    "4123": "(41)",
    "2314756": "(13)4(75)",
    "1432657": "1[432]7",
    "13425876": "1(24)5[876]",
  };
  for (const [row, text] of Object.entries(written)) assert.equal(Change.format(change(row)), text);
  assert.equal(Change.format(Change.reverse(change("132465"))), "36");
});
