import { Change, isFailure, Row } from "@handstroke/row";
import { failure } from "#testing/results.ts";
import * as Cause from "effect/Cause";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import * as Exit from "effect/Exit";
import * as HashSet from "effect/HashSet";
import assert from "node:assert/strict";

const twice = () => failure(Row.parse("1123"), "DuplicateBell");
const FIELDS = { _tag: "DuplicateBell", bell: 0, place: 1, message: "Bell 1 appears twice" };

Deno.test("an error is an Error that prints its tag and message, and has no frames", () => {
  const error = twice();
  assert.ok(error instanceof Error);
  for (const text of [`${error}`, Cause.pretty(Cause.fail(error)), error.stack]) {
    assert.equal(text, "DuplicateBell: Bell 1 appears twice");
  }
  assert.equal(Deno.inspect(error), "DuplicateBell: Bell 1 appears twice { bell: 0, place: 1 }");
});

Deno.test("yielding an error fails Effect.gen and Either.gen", () => {
  const error = twice();
  function* body() {
    yield* error;
    assert.fail("It went on");
  }
  assert.equal(failure(Either.gen(body), "DuplicateBell"), error);
  assert.deepEqual(Effect.runSyncExit(Effect.gen(body)), Exit.fail(error));
  const place = error.pipe(Effect.catchTag("DuplicateBell", ({ place }) => Effect.succeed(place)));
  assert.equal(Effect.runSync(place), 1);
});

Deno.test("errors compare and hash by their fields", () => {
  const gap = () => failure(Change.fromPlaces([0, 2], 6), "InvalidPlaces");
  const notANumber = () => failure(Row.pow(Row.rounds(4), NaN), "InvalidArgument");
  const later = failure(Row.parse("1213"), "DuplicateBell");
  const errors = [twice(), twice(), later, gap(), gap(), notANumber(), notANumber()];
  assert.equal(HashSet.size(HashSet.fromIterable(errors)), 4);
  assert.ok(Equal.equals(Row.parse("1123"), Row.parse("1123")));
  assert.ok(!Equal.equals(twice(), later) && !Equal.equals(twice(), FIELDS));
});

Deno.test("a copy of an error has its fields and no more", () => {
  assert.deepEqual({ ...twice() }, FIELDS);
  assert.deepEqual(structuredClone(twice()), FIELDS);
  assert.equal(JSON.stringify(twice()), JSON.stringify(FIELDS));
  const keys = [];
  for (const key in twice()) keys.push(key);
  assert.deepEqual(keys, Object.keys(FIELDS));
});

Deno.test("an error with a BigInt is reported", async () => {
  const message = "The rank must be a whole number from 0 to 23, not 24";
  await assert.rejects(Effect.runPromise(Row.unrank(24n, 4)), { message });
  await assert.rejects(Effect.runPromise(Effect.withSpan(Row.unrank(24n, 4), "span")), { message });
  assert.equal(JSON.parse(JSON.stringify(Row.unrank(24n, 4))).left.value, "24");
});

Deno.test("the guard knows our errors from copies and from others", () => {
  const others = [FIELDS, { ...twice() }, new Error("Bell 1"), null, "DuplicateBell"];
  assert.deepEqual([twice(), ...others].map(isFailure), [true, ...others.map(() => false)]);
});

Deno.test("a logger may rename an error, or give it a stack", () => {
  const error = Object.assign(twice(), { name: "Mine", stack: "here" });
  assert.deepEqual([`${error}`, error.stack], ["Mine: Bell 1 appears twice", "here"]);
  assert.equal(twice().name, "DuplicateBell");
});
