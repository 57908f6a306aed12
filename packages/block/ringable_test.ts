import { Block } from "@handstroke/block";
import { Continuity, gapIn, storeOf } from "@handstroke/block/internal";
import fc from "fast-check";
import assert from "node:assert/strict";
import * as Either from "effect/Either";
import * as Model from "#testing/model.ts";
import { property } from "#testing/property.ts";
import { failure, ok } from "#testing/results.ts";
import { block } from "#testing/values.ts";

/** A lead in which a change of `stage` figures is a jump, written as the row that it gives. */
const lead = (notation, stage) =>
  notation.split(" ").flatMap((text) =>
    text.length === stage ? [Model.read(text)] : Model.changes(text, stage)
  );

const ORDINARY = [
  lead("x 16 x 16 x 16 x 16 x 16 x 12", 6),
  lead("x 36 x 14 x 12 x 36 x 14 x 56 x 14 x 36 x 12 x 14 x 36 x 12", 6),
  lead("3 1 5 1 5 1 5 1 5 1", 5),
  lead("3 1 7 3 1 3 1 3 7 1 3 1", 7),
  lead("x 18 x 18 x 18 x 18 x 18 x 18 x 18 x 12", 8),
];
const JUMPING = [
  // Cambridge Treble Jump Minor, Mersey Ferry Jump Minor and Stedman Jump Triples.
  lead("x 36 x 134265 x 12 x 214536 x 14 x 56 x 14 x 215346 x 12 x 142365 x 36 x 12", 6),
  lead("231465 214536 x 213645 142365 x", 6),
  lead(`7 ${"2315476 ".repeat(5)}7${" 3125476".repeat(5)}`, 7),
];

const refusal = (rows) => failure(Block.ensureRingable(block(rows)), "NotRingable");
const isAdjacent = (a, b) =>
  String(a) !== String(b) && a.every((bell, place) => Math.abs(b.indexOf(bell) - place) <= 1);

Deno.test("ordinary methods and jump methods can be rung, however long", () => {
  for (const changes of [...ORDINARY, ...JUMPING]) {
    const course = block(Model.course(changes));
    ok(Block.ensureRingable(course));
    ok(Block.ensureRingable(ok(Block.repeat(course, 200))));
  }
});

Deno.test("the refusal gives the place and the likely cause", () => {
  const rows = Model.course(ORDINARY[0]);
  const found = (rows) => (({ index, reason }) => [index, reason])(refusal(rows));
  assert.deepEqual(found(rows.toSpliced(5, 1)), [4, "missingRow"]);
  assert.deepEqual(found(rows.toSpliced(5, 4)), [4, "missingRows"]);
  assert.deepEqual(found(rows.toSpliced(5, 0, rows[5])), [5, "repeatedRow"]);
  assert.deepEqual(found(rows.toSpliced(5, 2, rows[6], rows[5])), [4, "swappedRows"]);
  assert.deepEqual(found(rows.filter((_, at) => at % 12 === 0)), [0, "leadHeads"]);
  const endsAndHeads = Model.course(ORDINARY[1]).filter((_, at) => at % 24 % 23 === 0);
  assert.deepEqual(found(endsAndHeads), [0, "leadHeads"]);
  assert.deepEqual(found("123456 142356 134256 123456"), [0, "courseHeads"]);
  assert.deepEqual(found(rows.filter((_, at) => at % 2 === 0)), [0, "scattered"]);
  assert.match(
    refusal(rows.toSpliced(1, 1)).message,
    /^Change 1: 241635 does not follow from 123456/,
  );
});

Deno.test("the same row lost from every lead does not pass for a jump method", () => {
  for (const changes of ORDINARY) {
    for (let lost = 1; lost < changes.length; lost++) {
      const rows = Model.course(changes).filter((_, at) => at % changes.length !== lost);
      const followsOn = rows.slice(1).every((row, at) => isAdjacent(rows[at], row));
      assert.equal(Either.isRight(Block.ensureRingable(block(rows))), followsOn);
    }
  }
});

const damaged = fc.tuple(
  fc.constantFrom(...ORDINARY, ...JUMPING),
  fc.constantFrom(1, 40),
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.nat(30)), { minLength: 1, maxLength: 3 }),
).map(([changes, courses, edits]) => {
  const course = Model.course(changes);
  const whole = [...Array(courses).fill(course.slice(0, -1)).flat(), course[0]];
  const rows = edits.reduce((rows, [position, kind, size]) => {
    const at = 1 + position % (rows.length - 2);
    return kind === 0
      ? rows.toSpliced(at, 1)
      : kind === 1
      ? rows.toSpliced(at, 0, rows[at])
      : kind === 2
      ? rows.toSpliced(at, 2, rows[at + 1], rows[at])
      : rows.toSpliced(at, Math.min(size, rows.length - at - 1, rows.length - 4));
  }, whole);
  return { changes, rows };
});

property(
  "damaged rows pass only if every change is adjacent or the method's own",
  damaged,
  ({ changes, rows }) => {
    const own = new Set(changes.map(Model.show));
    const isAllowed = (row, at) =>
      isAdjacent(rows[at], row) || own.has(Model.show(Model.mul(Model.inverse(rows[at]), row)));
    if (!rows.slice(1).every(isAllowed)) refusal(rows);
    if (rows.slice(1).every((row, at) => isAdjacent(rows[at], row))) {
      ok(
        Block.ensureRingable(block(rows)),
      );
    }
    const inPieces = new Continuity();
    for (let at = 0; at < rows.length - 1; at += 50) {
      inPieces.add(
        storeOf(block(rows.slice(at, at + 51))),
      );
    }
    assert.equal(inPieces.finish()?.index, gapIn(storeOf(block(rows)))?.index);
  },
  200,
);
