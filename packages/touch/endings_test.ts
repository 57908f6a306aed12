import { Touch } from "@handstroke/touch";
import fc from "fast-check";
import assert from "node:assert/strict";
import { property } from "#testing/property.ts";
import { row } from "#testing/values.ts";
import { BOB, MINOR, PLAIN, rowsOf, rung, SINGLE, summary, touch } from "./testdata/touches.ts";

const SURPRISE = {
  Y: "Yorkshire Surprise Major",
  C: "Cambridge Surprise Major",
  S: "Superlative Surprise Major",
  B: "Bristol Surprise Major",
};

Deno.test("published compositions have their lengths, and are true", () => {
  const cases = [
    [305, { method: "Grandsire Caters", courses: "s2 s5 (6) / s2 s3 (6) / 2 3 (6)" }],
    [6336, {
      method: "Cambridge Surprise Maximus",
      calling: "sH sW M sW sH sM sM",
      parts: 3,
      startAfter: 2,
    }],
    [264, { method: "Stedman Cinques", courses: "1 s10 s13 22 / 1 s10 s13 22", startAfter: 5 }],
    [120, { method: "Stedman Cinques", courses: "1.12.14-19 (20 sixes)" }],
    [5120, {
      method: "London No. 3 Surprise Royal",
      calling: "M.I.V.H I.V.H 2(M.I.V.W.H) I.V.S.H X.I.V.S.H I.V.W.H M.I.V.W.H",
      parts: 2,
    }],
    // J. J. Parker's twelve-part, with a single for the last bob half way and at the end.
    [5040, {
      method: "Grandsire Triples",
      leads: "b ppb s pb 3p b b 3p b 3p b pb s b b s pb p {6,12: s | b}",
      parts: 12,
    }],
    // As Monument writes them.
    [1282, { method: "Yorkshire Surprise Royal", calling: "HHsWsHsW>" }],
    [1250, {
      methods: SURPRISE,
      leads: "YYYYYYY[H]YYYYYYY[H]YYYY[W]SSSSSSS[W]SSS[H]SSSSSSS[H]CCCC[sW]Y>",
    }],
    [448, {
      methods: { P: "Plain Bob Major", L: "Little Bob Major" },
      leads: "#PLLL[-]P[-]L",
      parts: 7,
    }],
    [96, { methods: SURPRISE, leads: "<B[W]B>", parts: 3 }],
    [130, { method: SURPRISE.Y, calling: ">", end: row("13245678") }],
    [96, {
      method: SURPRISE.B,
      calling: "hbHhbsHhbsH",
      calls: { h: { notation: "58", after: 15, positions: "hwmvfbi_" } },
    }],
  ];
  for (const [expected, composition] of cases) {
    const { length, isTrue, isFinished } = Touch.prove(touch(composition));
    assert.deepEqual(
      [length, isTrue, isFinished],
      [expected, true, true],
      JSON.stringify(composition),
    );
  }
});

Deno.test("the last course stops at rounds, unless its whole length ends in rounds", () => {
  const lengths = (...all) => all.map((settings) => touch({ method: MINOR, ...settings }).length);
  assert.deepEqual(lengths({ courses: "p (4)" }, { courses: "p (7)" }, { courses: "p (10)" }), [
    60,
    60,
    120,
  ]);
  assert.deepEqual(
    lengths({ courses: "p (7)", startAfter: 2 }, { courses: "p (10)", startAfter: 2 }),
    [60, 120],
  );
  assert.deepEqual(lengths({ courses: "1 (7)" }), [84]);
});

Deno.test("a touch stops at its end row", () => {
  const course = rung(6, Array(5).fill(PLAIN));
  for (
    const [settings, length] of [[{}, 29], [{ leads: "3p" }, 29], [
      { leads: "p", parts: "auto" },
      36,
    ]]
  ) {
    const composition = { method: MINOR, end: row(course[length]), ...settings };
    assert.deepEqual(rowsOf(composition), course.slice(0, length + 1));
    const { isFinished, isRoundBlock } = summary(composition);
    assert.deepEqual([isFinished, isRoundBlock], [true, false]);
  }
  assert.equal(summary({ method: MINOR, leads: "5p", end: row("214365") }).isFinished, false);
});

Deno.test("a touch with a length stops there, whether or not rounds has come", () => {
  const rows = rung(6, [BOB, ...Array(14).fill(PLAIN)]);
  for (const settings of [{ leads: "b 10p" }, { calling: "W" }, { courses: "1" }]) {
    for (const length of [121, 131, 132]) {
      assert.deepEqual(rowsOf({ method: MINOR, length, ...settings }), rows.slice(0, length + 1));
    }
  }
  assert.equal(touch({ method: MINOR, length: 125 }).length, 125);
  assert.equal(touch({ method: MINOR, leads: "5p", length: 59 }).length, 59);
});

Deno.test("parts may differ, in each form", () => {
  const course = (end) => [BOB, PLAIN, PLAIN, PLAIN, end];
  const expected = rung(
    6,
    [PLAIN, SINGLE, BOB, SINGLE].flatMap((end) => [...course(BOB), ...Array(4).fill(PLAIN), end]),
  );
  const ways = [
    { leads: "b3pb 4p {2,4: s | 3: b | p}" },
    { leads: "b3pb {1: 5p | 4p {3: b | s}}" },
    { courses: "1 5 / {2 4: s5 | 3: 5 | p}" },
  ];
  for (const way of ways) {
    assert.deepEqual(
      rowsOf({ method: MINOR, parts: 4, ...way }).slice(0, expected.length),
      expected,
    );
  }
  assert.deepEqual(
    rowsOf({ method: MINOR, calling: "3(WHW) {1,2: sH}", parts: 2 }),
    rowsOf({ method: MINOR, calling: "WHW {3,6: sH}", parts: 6 }),
  );
});

// From the snap, the positions of Cambridge come in the order H, M, W.
property(
  "parts that start at the snap end there, and agree with a repeat",
  fc.tuple(
    fc.array(fc.constantFrom("H", "W", "M", "sH", "sW", "sM")),
    fc.integer({ min: 2, max: 4 }),
  ),
  ([middle, parts]) => {
    const start = { method: SURPRISE.C, startAfter: 2 };
    const calling = `sH ${middle.join(" ")} M`;
    assert.deepEqual(
      rowsOf({ ...start, calling, parts }),
      rowsOf({ ...start, calling: `${parts}(${calling})` }),
    );
    const heads = summary({ ...start, calling, parts }).partHeads.map(String);
    assert.ok(heads.length === parts && heads.every((head) => /^1.....78$/.test(head)));
  },
  40,
);

Deno.test("numbered courses and leads have the same parts from a snap start", () => {
  const start = { method: SURPRISE.C, startAfter: 2 };
  const expected = summary({ ...start, calling: "H", parts: 3 });
  assert.deepEqual([expected.length, expected.isRoundBlock], [672, true]);
  for (
    const way of [{ courses: "3", parts: 3 }, { courses: "3(3)" }, { courses: "3 (7)", parts: 3 }, {
      leads: "ppb 4p",
      parts: 3,
    }]
  ) {
    const { length, partHeads } = summary({ ...start, ...way });
    assert.deepEqual(
      [length, partHeads.map(String)],
      [672, expected.partHeads.map(String)],
      JSON.stringify(way),
    );
  }
});

Deno.test("six 1 is the next six, from every start of Stedman and Erin", () => {
  const leads = { "Stedman Triples": "3.1.7.3.1.3.1.3.7.1.3.1", "Erin Triples": "7.3.1.3.1.3" };
  for (const [method, notation] of Object.entries(leads)) {
    const lead = notation.split(".");
    for (let startAfter = 0; startAfter < lead.length; startAfter++) {
      let six = 0;
      const changes = Array.from({ length: 168 }, (_, at) => lead[(startAfter + at) % lead.length])
        .map((change) =>
          change === "7" ? ({ 0: "5", 4: "567", 13: "5" })[six++ % 14] ?? "7" : change
        );
      const expected = rung(7, changes);
      const composition = { method, startAfter, length: 168, courses: "1 s5 14 (14)", parts: 2 };
      assert.deepEqual(rowsOf(composition), expected, `${method} ${startAfter}`);
      assert.deepEqual(summary(composition).partHeads.map(String), [expected[0], expected[84]]);
    }
  }
});
