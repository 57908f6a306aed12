import * as Model from "#testing/model.ts";
import { mangled, property } from "#testing/property.ts";
import { assertTyped, failure, ok } from "#testing/results.ts";
import { formatOf, prove, Report } from "@handstroke/prove";
import * as Core from "@handstroke/prove/core";
import { draw } from "@handstroke/prove/diagram";
import { proveRowStream } from "@handstroke/prove/stream";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import * as Stream from "effect/Stream";
import fc from "fast-check";
import assert from "node:assert/strict";

const METHODS = [
  ["Plain Bob Minimus", 4, "-14-14-14-", { p: "12", b: "14" }],
  ["Plain Bob Doubles", 5, "5.1.5.1.5.1.5.1.5", { p: "125", b: "145", s: "123" }],
  ["Little Bob Minor", 6, "-16-14-16-", { p: "12", b: "14", s: "1234" }],
  ["Cambridge Surprise Minor", 6, "-36-14-12-36-14-56-14-36-12-14-36-", { p: "12", b: "14" }],
  ["Plain Bob Major", 8, "-18-18-18-18-18-18-18-", { p: "12", b: "14", s: "1234" }],
];

const LITTLE_BOB = Model.course(Model.changes("-16-14,12", 6)).map(Model.show);
const SIRIL = "6 bells\nlead = &-16-14, +12\nprove 5 lead";
const TOML = 'version = 1\nmethod = "Little Bob Minor"';
const TABLE = "120 Plain Bob Minor\n23456  W  H\n45236  -  -\n23456  -  -";
const compLib = (rows) => JSON.stringify({ rows: [rows[0], ...rows].map((row) => [row, "", "0"]) });
const FORMS = [LITTLE_BOB.join("\n"), compLib(LITTLE_BOB), SIRIL, TOML, TABLE];

const streamed = (pieces, options?) =>
  Effect.runSync(Effect.either(proveRowStream(Stream.fromIterable(pieces), options)));

/** Some leads, rung once or until they come round, in every form and as rows of the model. */
const touches = fc.constantFrom(...METHODS).chain(([method, stage, body, ends]) =>
  fc.tuple(
    fc.array(fc.constantFrom("p", ...Object.keys(ends)), { minLength: 1, maxLength: 6 }),
    fc.boolean(),
  ).map(([part, isRepeated]) => {
    const changesOf = (calls) =>
      calls.flatMap((call) => Model.changes(`${body}.${ends[call]}`, stage));
    const parts = (Model.course(changesOf(part)).length - 1) / changesOf(part).length;
    const calls = Array(isRepeated ? parts : 1).fill(part).flat();
    const rows = Model.ring(Model.rounds(stage), changesOf(calls));
    const definitions = Object.entries(ends).map(([call, end]) => `${call} = +${body}.${end}`);
    const extents = Math.ceil((rows.length - 1) / Model.extent(Math.min(stage, 6)).length);
    const siril = [`${stage} bells`, `${extents} extents`, "conflict =", ...definitions];
    return {
      rows,
      composition: { method, leads: calls.join(""), calls: { b: ends.b, s: ends.s ?? ends.b } },
      siril: [...siril, `prove ${calls.join(", ")}`].join("\n"),
    };
  })
).filter(({ rows }) => {
  // A calling stops at rounds within its last lead, which the other forms have no way to do.
  const last = rows.findLastIndex((row) => Model.show(row) === Model.show(rows[0]));
  return last === 0 || last === rows.length - 1;
});

property("one touch has one verdict, in whatever form it comes", touches, (touch) => {
  const expected = Model.prove(touch.rows);
  const rows = touch.rows.map(Model.show);
  const reports = [touch.composition, touch.siril, rows.join("\n"), compLib(rows)]
    .map((input) => ok(prove(input)));
  reports.push(ok(prove(Report.toText(reports[0]))));
  for (const json of [...reports.map(Report.toJson), ok(streamed([rows.join("\n")]))]) {
    assert.deepEqual({ ...json, ...expected }, json, json.format);
    assert.ok(Array.isArray(json.notices));
  }
  for (const report of reports) {
    assert.equal(report.isSuccess, expected.isTrue && expected.isRoundBlock);
    assert.equal(Report.verdict(report), Report.verdict(reports[0]));
  }
}, 60);

const damage = fc.tuple(fc.constantFrom("drop", "swap", "double", "thin"), fc.nat(), fc.nat(22));
const CAMBRIDGE = Model.course(Model.changes("-36-14-12-36-14-56,12", 6));

property(
  "damaged rows that cannot be rung are no success in any form",
  damage,
  ([how, n, size]) => {
    const at = 1 + n % (CAMBRIDGE.length - 26);
    const rows = {
      drop: () => CAMBRIDGE.toSpliced(at, size + 1),
      swap: () => CAMBRIDGE.with(at, CAMBRIDGE[at + size + 1]).with(at + size + 1, CAMBRIDGE[at]),
      double: () => CAMBRIDGE.toSpliced(at, 0, CAMBRIDGE[at]),
      thin: () => CAMBRIDGE.filter((_, index) => index % [2, 3, 4, 12, 24][size % 5] === 0),
    }[how]();
    const moves = (row, index) => row.map((bell, place) => rows[index].indexOf(bell) - place);
    fc.pre(
      rows.slice(1).map(moves).some((all) => all.some((by) => by * by > 1) || !all.some(Boolean)),
    );
    const text = rows.map(Model.show);
    for (
      const result of [prove(text.join("\n")), prove(compLib(text)), streamed([text.join("\n")])]
    ) {
      assert.ok(Either.isLeft(result) || !result.right.isSuccess);
    }
  },
);

Deno.test("rows that do not follow on pass if jumps are accepted, with a warning", () => {
  const rows = LITTLE_BOB.toSpliced(2, 1);
  const { isSuccess, warnings } = ok(prove(rows.join("\n"), { jumps: true }));
  assert.deepEqual([isSuccess, warnings], [true, [
    "Lines 2 and 3: 214365 to 426153 is not an adjacent change",
  ]]);
  assert.ok(ok(prove(compLib(rows), { jumps: true })).isSuccess);
  assert.ok(ok(streamed([rows.join("\n")], { jumps: true })).isSuccess);
});

Deno.test("each form is told from its text, unless its name or the caller says", () => {
  assert.deepEqual(FORMS.map((text) => ok(prove(text)).format), [
    "rows",
    "complib",
    "siril",
    "composition",
    "table",
  ]);
  assert.equal(formatOf(compLib(LITTLE_BOB), "rows.json"), "complib");
  assert.equal(formatOf("", "a.GSIR"), "siril");
  failure(prove(TABLE, { format: "siril" }), "InvalidSiril");
  failure(prove(TOML, { format: "pdf" }), "InvalidArgument");
});

Deno.test("the core entry proves all but a composition file", () => {
  for (const text of FORMS) assert.equal(Either.isRight(Core.prove(text)), text !== TOML);
});

Deno.test("a table without a title takes its method from the caller", () => {
  const untitled = TABLE.replace(/.*\n/, "");
  assert.equal(ok(prove(untitled, { method: "Plain Bob Minor" })).proof.length, 120);
  failure(prove(untitled), "InvalidTable");
});

Deno.test("every form keeps to a limit on length", () => {
  for (const text of FORMS) {
    const { length } = ok(prove(text)).proof;
    ok(prove(text, { maxLength: length }));
    assert.equal(
      failure(prove(text, { maxLength: length - 1 }), "LimitExceeded").maximum,
      length - 1,
    );
  }
  failure(streamed([FORMS[0]], { maxLength: 39 }), "LimitExceeded");
  failure(prove(TOML, { maxLength: NaN }), "InvalidArgument");
});

Deno.test("a row is located in the terms of its form", () => {
  const places = FORMS.map((text) => Option.getOrThrow(Report.locate(ok(prove(text)), 9)));
  assert.deepEqual(places, [
    "line 10",
    "entry 11",
    "row 9 (handstroke; lead #2; change 1 of the block at line 2, column 8)",
    "course 1, lead 2 of Little Bob Minor, row 2",
    "course 1, lead 1 of Plain Bob Minor, row 10",
  ]);
  assert.ok(Option.isNone(Report.locate(ok(prove(TOML)), 41)));
});

Deno.test("the first touch of a program that fails speaks for them all", () => {
  const report = ok(prove(`${SIRIL}\nprove 2 lead\nprove 5 lead`));
  const { length, line, proofs } = Report.toJson(report);
  assert.deepEqual([report.isSuccess, length, line], [false, 16, 4]);
  assert.deepEqual(proofs.map(({ isRoundBlock }) => isRoundBlock), [true, false, true]);
  assert.equal(Report.toText(report).match(/^The touch at line \d$/gm).length, 3);
});

Deno.test("a picture has the report's verdict, whatever the rows alone would say", () => {
  const { caption } = ok(draw(ok(prove(`41 rows\n${SIRIL}`))));
  assert.match(caption, /^40 changes: fails, because it is shorter/);
});

Deno.test("CompLib's rows give the stroke of the start, and a bad entry its number", () => {
  const strokes = [LITTLE_BOB, [LITTLE_BOB[0], ...LITTLE_BOB]].map((rows) =>
    ok(prove(compLib(rows))).firstStroke
  );
  assert.deepEqual(strokes, ["backstroke", "handstroke"]);
  for (const bad of ["113456", "21436", "2143x65", 214365, null]) {
    const { message } = failure(prove(compLib(LITTLE_BOB.with(3, bad))), "InvalidRowList");
    assert.match(message, /^Entry 5 /);
  }
  failure(prove('{"rows": [["1234"'), "InvalidRowList");
});

Deno.test("a user's text cannot drive a terminal, or pass for a verdict", () => {
  const title = "\x1b[2J\u202e\n\n40 changes on 6 bells (Minor): true, and comes round";
  const text = Report.toText(
    ok(prove({ title, composer: title, method: "Little Bob Minor", leads: "6p" })),
  );
  assert.doesNotMatch(text, /(?!\n)[\p{Cc}\u202e]|^40 changes/mu);
});

Deno.test("a long list of repeats is cut, and says so", () => {
  const report = ok(prove({ method: "Plain Bob Major", leads: "4000p" }));
  const json = Report.toJson(report);
  assert.ok(json.areRepeatsCut && JSON.stringify(json).length < 5e6);
  assert.equal(Report.toJson(ok(prove(TOML))).areRepeatsCut, false);
});

const cuts = fc.tuple(fc.constantFrom("\n", "\r\n", "\r", "\n\n"), fc.integer({ min: 1, max: 30 }));

property("a stream may be cut anywhere, and an error still has its line", cuts, ([end, size]) => {
  const piecesOf = (rows) => {
    const bytes = new TextEncoder().encode(`\ufeff${rows.join(end)}`);
    return Array.from(
      { length: bytes.length / size + 1 },
      (_, at) => bytes.subarray(at * size, (at + 1) * size),
    );
  };
  const lineOf = (index) => index * (end === "\n\n" ? 2 : 1) + 1;
  const { isSuccess, length } = ok(streamed(piecesOf(LITTLE_BOB)));
  assert.deepEqual([isSuccess, length], [true, 40]);
  const typo = failure(streamed(piecesOf(LITTLE_BOB.with(30, "113456"))), "InvalidRow");
  assert.deepEqual([typo.line, typo.column], [lineOf(30), 2]);
  const gap = Either.getOrThrow(Either.flip(streamed(piecesOf(LITTLE_BOB.toSpliced(30, 1)))));
  assert.match(gap.message, new RegExp(`\\b${lineOf(30)}\\b`));
}, 25);

property("mangled text of any form gives a report or a typed error", mangled(FORMS), (text) => {
  const result = prove(text, { maxLength: 5000, steps: 50_000, music: true });
  assertTyped(result);
  Either.map(result, (report) => [Report.toText(report), JSON.stringify(Report.toJson(report))]);
}, 300);
