import { Block } from "@handstroke/block";
import { formatNotation } from "@handstroke/parse";
import { Bell } from "@handstroke/row";
import { standardCalls, Touch } from "@handstroke/touch";
import * as Equal from "effect/Equal";
import * as Option from "effect/Option";
import fc from "fast-check";
import assert from "node:assert/strict";
import { tsv } from "#testing/corpus.ts";
import * as Model from "#testing/model.ts";
import { mangled, property } from "#testing/property.ts";
import { assertTyped, failure, ok } from "#testing/results.ts";
import { row } from "#testing/values.ts";
import {
  BOB,
  method,
  MINOR,
  PLAIN,
  rowsOf,
  rung,
  SINGLE,
  SPLICED,
  summary,
  touch,
} from "./testdata/touches.ts";

Deno.test("every case of calling holds", () => {
  for (
    const [method, form, text, length, isTrue] of tsv(
      new URL("testdata/callings.tsv", import.meta.url),
    )
  ) {
    const proof = Touch.prove(touch({ method, [form]: text }));
    assert.deepEqual([proof.length, String(proof.isTrue), proof.isRoundBlock], [
      Number(length),
      isTrue,
      true,
    ], text);
  }
});

Deno.test("the standard calls of each kind of method", () => {
  const cases = [
    [method(8, "-18-14,12"), "b 14 7, s 1234 7"],
    [method(8, "-18-14,12"), "b 16 7, s 1678 7", "far"],
    [method(8, "-14-36-58-18,18"), "b 16 15, s 1678 15"],
    [method(8, "-58-14.58-58.36.14-14.58-14-18,18"), "b 14 31, s 1234 31"],
    [method(8, "-18"), "b 14 1, s 1234 1"],
    [method(7, "7.1.7.1.7.1.7,127"), "b 147 13, s 12347 13"],
    [method(5, "5.1.5.1.5,125"), "b 145 9, s 123 9"],
    [method(4, "-14-14,12"), "b 14 7, s 1234 7"],
    [method(6, "36,16-16-16-"), "b 36.16 10, s 36.1236 10"],
    [method(9, "3.1.9.3.1.3,1"), "b 7 2, s 789 2, b 7 8, s 789 8"],
    [method(5, "3.1.5.3.1.3,1"), "s 345 5, s 145 11"],
    [method(7, "7.3.1.3.1.3"), "b 5 0, s 567 0"],
    [method(6, "-34,16"), ""],
  ];
  for (const [method, expected, style] of cases) {
    const calls = standardCalls(method, style).map(({ symbol, changes, after }) =>
      `${symbol} ${formatNotation(changes)} ${after}`
    );
    assert.equal(calls.join(", "), expected);
  }
});

property(
  "a calling by leads rings those leads",
  fc.array(fc.constantFrom(..."pbs.-PBS"), { minLength: 1, maxLength: 30 }),
  (leads) => {
    const expected = rung(
      6,
      leads.map((lead) => /[p.]/i.test(lead) ? PLAIN : /s/i.test(lead) ? SINGLE : BOB),
    );
    // Rounds at the last handstroke is a snap finish, unless a call is still to be made.
    const isSnap = expected.at(-2) === "123456" && /[p.]/i.test(leads.at(-1));
    assert.deepEqual(
      rowsOf({ method: MINOR, leads: leads.join("") }),
      isSnap ? expected.slice(0, -1) : expected,
    );
  },
);

const PLACES = {
  H: 8,
  W: 7,
  M: 6,
  V: 5,
  F: 4,
  B: 3,
  O: 3,
  I: 2,
  sH: 8,
  sW: 7,
  sB: 2,
  sT: 3,
  "s@5": 5,
};

property(
  "a calling by position calls at the next lead that puts the tenor there",
  fc.array(fc.constantFrom(...Object.keys(PLACES)), { minLength: 1 }),
  (calls) => {
    const lead = (end) => `-18-18-18-18,${end}`;
    const leads = [];
    for (const call of calls) {
      const called = lead(call.startsWith("s") ? "1234" : "14");
      while (rung(8, [...leads, called]).at(-1).indexOf("8") + 1 !== PLACES[call]) {
        leads.push(
          lead("12"),
        );
      }
      leads.push(called);
    }
    const expected = rung(8, leads);
    const rows = rowsOf({ method: "Plain Bob Major", calling: calls.join(" ") });
    assert.deepEqual(rows.slice(0, expected.length - 1), expected.slice(0, -1));
    assert.ok(rows.at(-1).endsWith("8"));
  },
);

Deno.test("ways to write one touch", () => {
  const expected = rung(6, [BOB, PLAIN, PLAIN, PLAIN, BOB, BOB, PLAIN, PLAIN, PLAIN, BOB]);
  const ways = [
    { calling: "whwh" },
    { calling: "W.H. W.H." },
    { courses: "1.5-6.10 (10 leads)" },
    { leads: "#P[-]PPPP[-]P[-]PPPP[-]" },
    { leads: "P[W]PPPP[H]", parts: 2, methods: { P: MINOR }, method: undefined },
    { calling: "2 x [bW, -H]" },
    { calling: "@5 @6", parts: "auto" },
    { leads: "b 3p 2b 3p –" },
    { leads: "-...-", parts: 2 },
    { courses: "1 5\n\n1,5" },
    { courses: "2(b1.5b)" },
    { courses: "1 5 6 10 (10)" },
    { calling: "W H", parts: 2, observation: Bell.literal("6") },
    { leads: "x 3p x", parts: "auto", calls: { x: "4" } },
  ];
  for (const way of ways) {
    assert.deepEqual(rowsOf({ method: MINOR, ...way }), expected, JSON.stringify(way));
  }
  assert.deepEqual(rowsOf({ method: MINOR }), rung(6, Array(5).fill(PLAIN)));
});

Deno.test("positions follow the observation bell, the stage and the kind of method", () => {
  const firstCall = (method, calling, more) =>
    Touch.courses(touch({ method, calling, ...more })).flatMap(({ leads }) => leads).findIndex((
      { calls },
    ) => calls.length > 0) + 1;
  assert.equal(firstCall(MINOR, "H", { observation: Bell.literal("5") }), 4);
  assert.deepEqual([..."WMH"].map((position) => firstCall("Plain Bob Triples", position)), [
    1,
    5,
    6,
  ]);
  assert.deepEqual([..."IBWHM"].map((position) => firstCall("Grandsire Triples", position)), [
    1,
    2,
    3,
    4,
    5,
  ]);
});

Deno.test("a length written on the last course is rung, even past rounds", () => {
  const course = [BOB, PLAIN, PLAIN, PLAIN, BOB];
  const cases = [["p (10)", Array(10).fill(PLAIN)], ["1 5 / 1 5 (10)", [
    ...course,
    ...course,
    ...Array(5).fill(PLAIN),
  ]]];
  for (const [courses, leads] of cases) {
    assert.deepEqual(rowsOf({ method: MINOR, courses }), rung(6, leads));
    assert.equal(summary({ method: MINOR, courses }).isTrue, false);
  }
});

Deno.test("Stedman is called by sixes", () => {
  const sixes = (n, ...ends) =>
    ends.map((end, at) => at % 2 ? `1.3.${end ?? n}.1.3.1` : `3.1.${end ?? n}.3.1.3`);
  const course = sixes("7", ...Array.from({ length: 14 }, (_, at) => ({ 2: "5", 5: "567" })[at]));
  assert.deepEqual(
    rowsOf({ method: "Stedman Triples", courses: "3 s6 / p" }).slice(0, 85),
    rung(7, course),
  );
  assert.deepEqual(rowsOf({ method: "Stedman Triples", leads: "ppbpps 8p" }), rung(7, course));
  for (const leads of ["2(s 9p)", "2(ps 8p)"]) {
    const { length, isTrue, isRoundBlock } = summary({ method: "Stedman Doubles", leads });
    assert.deepEqual([length, isTrue, isRoundBlock], [120, true, true]);
  }
  const fromSixEnd = summary({ method: "Stedman Triples", leads: "14p", startAfter: 2 });
  assert.deepEqual([fromSixEnd.length, fromSixEnd.isRoundBlock], [84, true]);
});

Deno.test("calls of any length, at any point", () => {
  const cases = [
    [{ h: { notation: "56", after: 5 } }, "h+b", "-16-16-56-16-16-14"],
    [{ b: "16" }, "-", "-16-16-16-16-16-16"],
    [{ x: { notation: "14", after: -3, replaces: 3 } }, "x", "-16-16-16-16-14"],
    [{ x: { notation: "14.36", replaces: 0 } }, "x", "-16-16-16-16-16-12.14.36"],
    [{ x: { notation: "14.36", after: -1 } }, "xp", "-16-16-16-16-16-14.36.16-16-16-16-16-12"],
  ];
  for (const [calls, leads, notation] of cases) {
    assert.deepEqual(rowsOf({ method: MINOR, calls, leads }), rung(6, [notation]));
  }
});

Deno.test("spliced, by whole and half leads, with calls for one method", () => {
  const calls = { b: [{ notation: "14" }, { notation: "16", methods: ["L"] }] };
  assert.deepEqual(
    rowsOf({ methods: SPLICED, calls, leads: "P- 2L Lb P: sp" }),
    rung(6, [BOB, "-16-14,12", "-16-14,12", "-16-14,16", SINGLE, PLAIN]),
  );
  const methods = { P: MINOR, D: method(6, "-16-16-56,12") };
  assert.deepEqual(
    rowsOf({ methods, division: 6, leads: "DP PD-" }),
    rung(6, ["-16-16-56,12", BOB]),
  );
  const both = summary({
    methods: { P: MINOR, C: "Cambridge Surprise Minor" },
    calling: "P: 2(3(WHW) sH) C: 3(WHW) P: WHWH",
  });
  assert.deepEqual([both.length, both.extents, both.isTrue, both.isSpliced, both.changesOfMethod], [
    1560,
    2,
    true,
    false,
    2,
  ]);
});

Deno.test("start rows, snap starts and finishes, and cover bells", () => {
  assert.deepEqual(
    rowsOf({ method: MINOR, start: row("135246") }),
    rung(6, Array(5).fill(PLAIN), Model.read("135246")),
  );
  assert.deepEqual(
    rowsOf({ method: "Grandsire Doubles", leads: "p", stage: 6 }),
    rung(6, ["36,16.56.16.56.16"]),
  );
  const snap = summary({ method: "Cambridge Surprise Major", startAfter: 2 });
  assert.deepEqual([snap.length, snap.isTrue, snap.isRoundBlock], [224, true, true]);
  const unfinished = summary({ method: MINOR, calling: "H" });
  assert.deepEqual([unfinished.length, unfinished.isRoundBlock], [60, false]);
  // Rounds comes up half way through this lead, but the plain course goes on to the lead head.
  assert.ok(!summary({ method: method(4, "-.-.14.14") }).isTrue);
});

Deno.test("accepted truth proves Doubles and Minor apart", () => {
  const methods = { D: "Plain Bob Doubles", M: MINOR };
  const course = "M: 5p";
  const minor = `M: ${
    Touch.courses(touch({ method: MINOR, calling: "2(3(WHW) sH)" })).flatMap(({ leads }) => leads)
      .map(({ calls }) => calls[0]?.symbol ?? "p").join("")
  }`;
  const cases = [
    [`${minor} D: 6(pppb)`, true, true],
    [`D: 6(pppb) 4p ${minor}`, true, true],
    [`${minor} ${course} D: 3(pppb)`, true, true],
    [`${minor} D: 3(pppb)`, true, false],
    [`${minor} ${course} D: 4p`, false, false],
    [`${minor} D: 8p`, false, false],
    [`${course} D: 3(pppb)`, false, false],
  ];
  for (const [leads, ...expected] of cases) {
    const { isTrue, isAcceptedTruth, repeats } = summary({ methods, leads });
    assert.deepEqual([isTrue, isAcceptedTruth], expected, leads);
    assert.equal(repeats.length === 0, isTrue);
  }
});

Deno.test("the summary of a peal in parts", () => {
  const peal = summary({ method: "Cambridge Surprise Major", calling: "2M 2W 3H", parts: 5 });
  assert.equal(peal.lengthClass, "peal");
  assert.deepEqual(peal.partHeads.map(String), [
    "12345678",
    "13526478",
    "15634278",
    "16452378",
    "14263578",
  ]);
  assert.deepEqual([peal.courseHeads.length, peal.methods[0].rows], [25, 5600]);
  const classes = [104, 105, 208, 209, 416, 417, 833, 834].map((leads) =>
    summary({ method: MINOR, leads: `${leads}p` }).lengthClass
  );
  assert.deepEqual(classes, [
    "short touch",
    "quarter peal",
    "quarter peal",
    "half peal",
    "half peal",
    "peal",
    "peal",
    "long length",
  ]);
});

Deno.test("all the work needs every place bell of every method from every working bell", () => {
  const isAll = (composition) =>
    summary(composition).methods.map(({ isAllTheWork }) => isAllTheWork);
  assert.deepEqual(isAll({ methods: SPLICED, leads: "P: 5p L: 5p", stage: 7 }), [true, true]);
  assert.deepEqual(isAll({ methods: SPLICED, leads: "P: 5p L: 4p" }), [true, false]);
  assert.deepEqual(isAll({ method: "Bristol Surprise Major", leads: "9b" }), [false]);
  assert.deepEqual(isAll({ method: "Grandsire Doubles" }), [true]);
  assert.deepEqual(isAll({ method: "Grandsire Doubles", leads: "8b" }), [false]);
});

Deno.test("every row knows where it comes", () => {
  const spliced = touch({
    methods: SPLICED,
    leads: "P: 5p L Pb",
    parts: 2,
    startStroke: "handstroke",
  });
  const locations = Block.allAnnotations(Touch.block(spliced));
  assert.deepEqual(
    locations,
    locations.map((_, index) => Option.getOrThrow(Touch.locate(spliced, index))),
  );
  assert.equal(
    Touch.formatLocation(locations[81]),
    "part 2, course 1, lead 1 of Plain Bob Minor, row 2",
  );
  assert.equal(Touch.formatLocation(locations[63]), "course 2, lead 1 of Little Bob Minor, row 4");
  assert.deepEqual(
    locations.flatMap(({ call, stroke }, index) => call ? [index, call, stroke] : []),
    [79, "b", "backstroke", 159, "b", "backstroke"],
  );
  for (const bad of [-1, 161, 0.5]) assert.ok(Option.isNone(Touch.locate(spliced, bad)));
  assert.ok(Equal.equals(touch({ method: MINOR }), touch({ method: "plain bob minor" })));
});

Deno.test("a calling that cannot be read or rung is an error at its column", () => {
  const cases = [
    [{ calling: "W Q" }, 3, /Expected a position/],
    [{ calling: "2(W H" }, 2, /not closed/],
    [{ calling: "W)" }, 2, /not opened/],
    [{ calling: "0W" }, 1, /starts from 1/],
    [{ calling: "w bh" }, 3, /bob or Before/],
    [{ calling: "H @1" }, 3, /never comes up/],
    [{ calling: "H", observation: Bell.treble }, 1, /never comes up/],
    [{ calling: "W", method: "Plain Bob Doubles" }, 1, /no position W/],
    [{ calling: "H", method: "Stedman Triples" }, 1, /by sixes/],
    [{ leads: "pb", method: "Stedman Doubles" }, 2, /has no bob/],
    [{ leads: "b+s" }, 1, /overlaps/],
    [{ leads: "b", division: 6 }, 1, /at this point/],
    [{ leads: "3()" }, 1, /nothing to ring/],
    [{ leads: "P 3p", methods: SPLICED }, 1, /unclear/],
    [{ leads: "3Lb", methods: SPLICED }, 2, /unclear/],
    [{ leads: "PB", methods: SPLICED }, 2, /a key of methods/],
    [{ leads: "pP", methods: SPLICED, method: undefined }, 1, /comes first/],
    [{ calling: "W SH" }, 3, /write sH/],
    [{ calling: "E" }, 1, /no position E/],
    [{ calling: "W> H" }, 2, /must come last/],
    [{ calling: "WHWH>" }, 5, /at a lead head/],
    [{ calling: "{3: H}", parts: 2 }, 2, /no part 3/],
    [{ calling: "{1: H | 1: W}" }, 9, /named twice/],
    [{ calling: "{1: H" }, 1, /not closed/],
    [{ calling: "{H}" }, 2, /numbers of parts/],
    [{ calling: "{1: H}", parts: "auto" }, 1, /number of parts/],
    [{ calling: "H | W" }, 3, /within braces/],
    [{ leads: "P[H]", methods: SPLICED }, 1, /marked H, but it leaves bell 6 in place 5/],
    [{ leads: "b", method: "Stedman Triples", startAfter: 4 }, 1, /write p/],
    [{ courses: "1 {1: 3}" }, 3, /whole courses/],
    [{ courses: "{1: 3} 4" }, 7, /whole courses/],
    [{ courses: "3-2" }, 1, /must rise/],
    [{ courses: "1-3 3" }, 5, /must rise/],
    [{ courses: "s1-3" }, 1, /one by one/],
    [{ courses: "1 (5 sixes)" }, 1, /called by leads/],
    [{ courses: "4 2" }, 3, /must rise/],
    [{ courses: "4 (3)" }, 3, /before its last call/],
    [{ courses: "15", method: "Stedman Triples" }, 1, /14 sixes/],
  ];
  for (const [settings, column, cause] of cases) {
    const error = failure(Touch.fromComposition({ method: MINOR, ...settings }), "InvalidCalling");
    assert.match(error.message, cause);
    assert.equal(error.column, column, error.message);
  }
});

Deno.test("a bad setting is an error with its key", () => {
  const cases = [
    [{ method: undefined }, "method"],
    [{ calling: "H", leads: "p" }, "leads"],
    [{ leads: " " }, "leads"],
    [{ parts: NaN }, "parts"],
    [{ stage: 5 }, "stage"],
    [{ startAfter: 12 }, "startAfter"],
    [{ division: 5 }, "division"],
    [{ observation: 7 }, "observation"],
    [{ calls: { b: "18" } }, "calls.b"],
    [{ calls: { p: "14" } }, "calls.p"],
    [{ calls: { b: { notation: "14", after: 12 } } }, "calls.b.after"],
    [{ calls: { b: { notation: "14", methods: ["Q"] } } }, "calls.b.methods"],
    [{ methods: { s: MINOR } }, "methods.s"],
    [{ calls: { b: { notation: "14", stage: 7 } } }, "calls.b.stage"],
    [{ calls: { b: "16" }, stage: 10, leads: "p", method: "Plain Bob Doubles" }, "calls.b"],
    [{ leads: "pb", length: 23 }, "length"],
    [{ leads: "pb", length: 25 }, "length"],
    [{ courses: "p / p", length: 60 }, "length"],
    [{ calling: "H", length: 60, parts: "auto" }, "length"],
    [{ leads: "<p", startAfter: 0 }, "startAfter"],
    [{ callStyle: "wide" }, "callStyle"],
  ];
  for (const [settings, key] of cases) {
    assert.equal(
      failure(Touch.fromComposition({ method: MINOR, ...settings }), "InvalidComposition").key,
      key,
    );
  }
  failure(Touch.fromComposition({ method: "No Such Minor" }), "UnknownMethod");
});

const anyComposition = fc.record({
  form: fc.constantFrom("calling", "leads", "courses"),
  text: mangled([
    "2(3(W H W) sH) L: @4",
    "P- 2L Lx+b P: 3(sp.)",
    "2(1 s3 (6) / x2) p",
    "<M.S {1: sH | 2: W | X}>",
    "#<P[sW]L[-]{2: L}P>",
    "1.3-5 (8 leads) / {1: s2}",
  ]).filter((
    text,
  ) => !/\d{3}/.test(text)),
  method: fc.constantFrom(MINOR, "Stedman Triples", "Grandsire Doubles"),
  parts: fc.constantFrom(1, 2, "auto"),
  startAfter: fc.constantFrom(0, 0, 2, 9),
  after: fc.integer({ min: -8, max: 7 }),
  replaces: fc.nat(8),
  division: fc.constantFrom(undefined, undefined, 1, 2),
});

property(
  "any calling gives a touch or a typed error",
  anyComposition,
  ({ form, text, after, replaces, ...settings }) => {
    const result = Touch.fromComposition({
      ...settings,
      [form]: text,
      methods: SPLICED,
      calls: { x: { notation: "3.1.3", after, replaces } },
    });
    assertTyped(result);
    if (result._tag === "Left") return;
    const { methods, length } = Touch.summary(result.right);
    assert.equal(methods.reduce((sum, { rows }) => sum + rows, 0), length);
    assert.equal(
      Touch.courses(result.right).flatMap(({ leads }) => leads).reduce(
        (sum, lead) => sum + lead.length,
        0,
      ),
      length,
    );
    ok(Block.fromBytes(Block.toBytes(Touch.block(result.right))));
  },
  1500,
);
