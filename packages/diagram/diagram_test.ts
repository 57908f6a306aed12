import { Block } from "@handstroke/block";
import { Diagram } from "@handstroke/diagram";
import { Library, Method } from "@handstroke/method";
import { Music, Pattern } from "@handstroke/music";
import { parseNotation } from "@handstroke/parse";
import type { Bell } from "@handstroke/row";
import { type Composition, standardCalls, Touch } from "@handstroke/touch";
import * as Equal from "effect/Equal";
import * as Hash from "effect/Hash";
import fc from "fast-check";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { onStages, permutation, property } from "#testing/property.ts";
import { failure, ok } from "#testing/results.ts";
import { block, change } from "#testing/values.ts";
import { columnsOf, joined, pathOf, type Seen } from "./testdata/read_svg.ts";

const find = (title: string) => ok(Library.find(Library.standard(), title));
const touchOf = (composition: Composition) => ok(Touch.fromComposition(composition));
const bells = (...indices: Array<number>) => indices as Array<Bell>;
const seen = (diagram: Parameters<typeof ok<Diagram>>[0], stage: number) =>
  columnsOf(ok(Diagram.toSvg(ok(diagram))), stage);
const rowsOf = (columns: Array<Seen>) => joined(columns, ({ rows }) => rows);

/** Each line as its bell and the strongest primary in its colour. */
function inks({ lines }: Seen): Array<string> {
  return [...lines].map(([bell, { colour }]) => {
    const levels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    return `${bell} ${["red", "green", "blue"][levels.indexOf(Math.max(...levels))]}`;
  }).sort();
}

/** The rows that have a note of some kind, by their index in the whole, with the note. */
function notesOf(columns: Array<Seen>, kind: RegExp): Array<[number, string]> {
  let top = 0;
  return columns.flatMap(({ rows, notes }) => {
    const start = top;
    top += rows.length - 1;
    return notes.map((
      note,
    ): [number, string] => [start + parseInt(note), note.replace(/^\d+ /, "")])
      .filter(([, text]) => kind.test(text));
  });
}

for (
  const [title, notation, stage, lines, rules] of [
    ["Cambridge Surprise Major", "-38-14-1258-36-14-58-16-78,12", 8, ["1 red", "8 blue"], [31]],
    ["Stedman Triples", "3.1.7.3.1.3,1", 7, ["7 blue"], [2, 8]],
    ["Erin Triples", "7.3.1.3.1.3", 7, ["7 blue"], [0]],
    ["Grandsire Doubles", "3,1.5.1.5.1", 5, ["1 red", "2 red", "5 blue"], [9]],
    ["Plain Bob Minimus", "-14-14,12", 4, ["1 red", "4 blue"], [7]],
    ["Bristol Surprise Maximus", "-5T-14.5T-5T.36.14-7T.58.16-9T.70.18-18.9T-18-1T,1T", 12, [
      "1 red",
      "T blue",
    ], [47]],
  ] as const
) {
  Deno.test(`the blue line of ${title} goes through the bell's places`, () => {
    const lead = Model.changes(notation, stage);
    const course = Model.course(lead);
    const places = course.map((row) => row.indexOf(stage - 1));
    const columns = seen(Diagram.line(find(title)), stage);
    assert.deepEqual(pathOf(columns, stage - 1), places);
    assert.deepEqual(rowsOf(columns), course.map(Model.show));
    assert.deepEqual(Model.changes(columns[0].notation.join("."), stage), lead);
    columns.forEach((column, at) => {
      assert.equal(column.rows.length, lead.length + 1);
      assert.deepEqual(inks(column), lines);
      assert.deepEqual(column.rules, rules);
      assert.deepEqual(column.notes, [`0 ${places[at * lead.length] + 1}`]);
      assert.equal(column.notation.length > 0, at === 0);
    });
  });
}

property(
  "a line and a grid of any changes, jumps too, show the rows of the model",
  onStages(
    2,
    9,
    (stage) =>
      fc.tuple(
        fc.array(permutation(stage), { minLength: 1, maxLength: 8 }),
        fc.nat(stage - 1),
        fc.integer({ min: 2, max: 20 }),
        fc.boolean(),
      ),
  ),
  ([lead, bell, columnLength, numbers]) => {
    const stage = lead[0].length;
    const method = ok(Method.fromChanges({ name: "Any", changes: lead.map(change) }));
    const course = Model.course(lead);
    const columns = seen(
      Diagram.line(method, { bells: bells(bell), columnLength, numbers }),
      stage,
    );
    assert.deepEqual(pathOf(columns, bell), course.map((row) => row.indexOf(bell)));
    assert.ok(columns.every(({ rows }) => rows.length <= columnLength + 1));
    if (numbers) assert.deepEqual(rowsOf(columns), course.map(Model.show));
    assert.deepEqual(
      rowsOf(seen(Diagram.grid(method), stage)),
      course.slice(0, lead.length + 1).map(Model.show),
    );
  },
);

property(
  "a block shows its rows, and marks false rows just when it is false",
  onStages(1, 33, (stage) => fc.array(permutation(stage), { minLength: 1, maxLength: 6 }))
    .chain((pool) => fc.array(fc.constantFrom(...pool), { minLength: 2, maxLength: 8 })),
  (rows) => {
    const columns = seen(Diagram.block(block(rows), { columnLength: 3 }), rows[0].length);
    assert.deepEqual(rowsOf(columns), rows.map(Model.show));
    if (rows[0].length > 4) {
      assert.equal(notesOf(columns, /^#/).length === 0, Model.prove(rows).isTrue);
    }
  },
);

Deno.test("a differential has a line for each cycle, and a cover bell has none", () => {
  const method = ok(Method.fromChanges({ name: "Any", changes: [change("231546")] }));
  assert.deepEqual(inks(seen(Diagram.line(method), 6)[0]), ["3 green", "5 blue"]);
  const covered = touchOf({ method: "Grandsire Doubles", leads: "2(pbpbps)", stage: 6 });
  assert.deepEqual(inks(seen(Diagram.touch(covered), 6)[0]), ["1 red", "5 blue"]);
});

Deno.test("a chosen hunt bell is blue, and a bell chosen twice has one line", () => {
  const [column] = seen(Diagram.line(find("Grandsire Doubles"), { bells: bells(1, 3, 1) }), 5);
  assert.deepEqual(inks(column), ["1 red", "2 blue", "4 green"]);
});

Deno.test("the calls are drawn beside a plain lead, with the bells that they affect", () => {
  const columns = seen(Diagram.calls(find("Plain Bob Minor")), 6);
  const start = Model.course(Model.changes("-16-16-16,12", 6))[7];
  assert.deepEqual(columns.map(({ heading }) => heading), ["Plain", "Bob", "Single"]);
  ["12", "14", "1234"].forEach((call, at) => {
    const notation = `16.x.16.x.${call}.x.16.x.16`;
    assert.equal(columns[at].notation.join("."), notation);
    assert.deepEqual(
      columns[at].rows,
      Model.ring(start, Model.changes(notation, 6)).map(Model.show),
    );
    assert.deepEqual(columns[at].rules, [4]);
  });
  assert.deepEqual(columns.map(({ lines }) => [...lines.keys()].join("")), ["1235", "1235", "125"]);
});

Deno.test("calls at a six end, in mid-six and of another length are drawn where they are made", () => {
  const notation = (method: Method, options = {}) =>
    seen(Diagram.calls(method, options), method.stage).map((column) => column.notation.join("."));
  assert.deepEqual(
    notation(find("Stedman Triples")),
    ["7", "5", "567"].map((call) => `1.3.1.3.${call}.1.3.1.3`),
  );
  assert.deepEqual(
    notation(find("Erin Triples")),
    ["7", "5", "567"].map((call) => `1.3.1.3.${call}.3.1.3.1`),
  );
  assert.deepEqual(notation(find("Stedman Doubles")).map((text) => text.split(".")[4]), [
    "3",
    "345",
    "1",
    "145",
  ]);
  const calls = [{
    symbol: "x",
    changes: ok(parseNotation("14.36.14", 6)),
    after: 11,
    replaces: 1,
  }];
  assert.equal(notation(find("Plain Bob Minor"), { calls })[1], "16.x.16.x.14.36.14.x.16.x.16");
});

Deno.test("a touch shows its rows, with each call beside the row from which it is rung", () => {
  const lead = (end: string) => Model.changes(`-16-16-16,${end}`, 6);
  const rows = Model.ring(Model.rounds(6), ["14", "12", "1234", "12", "12"].flatMap(lead));
  const columns = seen(Diagram.touch(touchOf({ method: "Plain Bob Minor", leads: "bpspp" })), 6);
  assert.deepEqual(rowsOf(columns), rows.map(Model.show));
  assert.deepEqual(notesOf(columns, /[a-z]/), [[11, "Bob"], [35, "Single"]]);
  assert.deepEqual(columns.map(({ rules }) => rules), [[11, 23, 35, 47], [11]]);
  assert.deepEqual(
    notesOf(columns, /^\d/),
    [0, 12, 24, 36, 48].map((at) => [at, `${rows[at].indexOf(5) + 1}`]),
  );
});

Deno.test("spliced names the method over each column and wherever it changes", () => {
  const methods = { P: "Plain Bob Minor", L: "Little Bob Minor" };
  const diagram = Diagram.touch(touchOf({ methods, leads: "P L L P" }), { columnLength: 20 });
  const columns = seen(diagram, 6);
  assert.equal(ok(diagram).title, "Spliced Minor");
  assert.deepEqual(columns.map(({ heading }) => heading), ["Plain", "Little Bob Minor"]);
  assert.deepEqual(notesOf(columns, /[a-z]/), [[12, "Little Bob Minor"], [28, "Plain"]]);
});

Deno.test("a false touch marks each row that repeats, with a number for each", () => {
  const diagram = Diagram.touch(touchOf({ method: "Plain Bob Minor", leads: "2(ppppp)" }));
  const columns = seen(diagram, 6);
  assert.equal(ok(diagram).caption, "120 changes: false, and comes round");
  assert.deepEqual(
    notesOf(columns, /^#/),
    Array.from({ length: 120 }, (_, at) => [at, `#${at % 60 + 1}`]),
  );
  assert.equal(columns.flatMap(({ banded }) => banded).length, 120);
});

Deno.test("a method that is false in its plain course says so", () => {
  const method = ok(Method.fromNotation({ name: "Any", notation: "--16.16.12", stage: 6 }));
  assert.match(ok(Diagram.line(method)).caption, /: false$/);
});

Deno.test("musical rows are marked, at the strokes at which they are rung", () => {
  const course = Model.course(Model.changes("-16-16-16,12", 6)).map(Model.show);
  const music = [{
    name: "65s",
    patterns: [ok(Pattern.parse("*65", 6))],
    stroke: "handstroke" as const,
  }];
  const marked = (diagram: Parameters<typeof seen>[0]) =>
    notesOf(seen(diagram, 6), /♪/).map(([at]) => at);
  const at = (parity: number) =>
    course.flatMap((row, at) => row.endsWith("65") && at % 2 === parity ? [at] : []);
  const method = find("Plain Bob Minor");
  assert.notDeepEqual(at(1), []);
  assert.deepEqual(marked(Diagram.line(method, { music })), at(1));
  assert.deepEqual(
    marked(Diagram.touch(touchOf({ method, startStroke: "handstroke" }), { music })),
    at(0),
  );
  assert.deepEqual(
    marked(Diagram.block(block(course), { music, firstStroke: "handstroke" })),
    at(0),
  );
});

Deno.test("a block shows annotations that are text, and with a lead length finds its hunt bells", () => {
  const rows = block(Model.course(Model.changes("3,1.5.1.5.1", 5)));
  const annotated = Block.mapAnnotations(rows, (_, at) => at === 3 ? "Look to" : at);
  const [column] = seen(Diagram.block(annotated, { leadLength: 10 }), 5);
  assert.deepEqual(column.notes, ["0 5", "3 Look to", "10 3", "20 4"]);
  assert.deepEqual(column.rules, [9, 19, 29]);
  assert.deepEqual(inks(column), ["1 red", "2 red", "5 blue"]);
});

Deno.test("bad bells, options and calls are typed errors", () => {
  const method = find("Plain Bob Minor");
  const drawers = [
    (options: never) => Diagram.line(method, options),
    (options: never) => Diagram.touch(touchOf({ method }), options),
    (options: never) => Diagram.block(Method.lead(method), options),
  ];
  for (const draw of [...drawers, (options: never) => Diagram.calls(method, options)]) {
    assert.equal(
      failure(draw({ bells: [6] } as never), "BellOutOfStage").message,
      "Bell 7 is outside Minor (6 bells)",
    );
    for (const bell of [-1, 1.5, NaN, 33, "1", undefined]) {
      failure(draw({ bells: [bell] } as never), "InvalidBell");
    }
    for (const options of [null, { bells: 3 }, { title: 3 }, { numbers: "no" }]) {
      failure(draw(options as never), "InvalidArgument");
    }
  }
  for (const draw of drawers) {
    for (const columnLength of [1, 2.5, NaN, Infinity]) {
      assert.equal(
        failure(draw({ columnLength } as never), "InvalidArgument").argument,
        "columnLength",
      );
    }
    failure(draw({ music: Music.standard(8) } as never), "IncompatibleStages");
  }
  failure(Diagram.block(Method.lead(method), { leadLength: 0 }), "InvalidArgument");
  const [bob] = standardCalls(method);
  for (
    const call of [null, { ...bob, after: 13 }, { ...bob, replaces: NaN }, {
      ...bob,
      changes: ["14"],
    }]
  ) {
    failure(Diagram.calls(method, { calls: [call as never] }), "InvalidArgument");
  }
  failure(Diagram.calls(find("Plain Bob Major"), { calls: [bob] }), "IncompatibleStages");
  failure(Diagram.calls(method, { calls: [] }), "NoCalls");
  assert.equal(failure(Diagram.calls(find("Stedman Singles")), "NoCalls").title, "Stedman Singles");
  const grid = ok(Diagram.grid(method));
  failure(Diagram.toSvg(grid, { theme: "sepia" as never }), "InvalidArgument");
  failure(Diagram.toSvg(grid, { width: NaN }), "InvalidArgument");
  failure(Diagram.toText(grid, { width: 0 }), "InvalidArgument");
});

Deno.test("50,000 changes can be drawn, and no more", () => {
  const changes = (count: number) => ok(Block.repeat(block("12 21"), count));
  ok(Diagram.block(changes(50_000)));
  failure(Diagram.block(changes(50_000), { columnLength: 49 }), "InvalidArgument");
  const long = ok(Method.fromChanges({ name: "Long", changes: Block.changes(changes(50_001)) }));
  for (
    const diagram of [
      Diagram.block(changes(50_001)),
      Diagram.line(long),
      Diagram.grid(long),
      Diagram.touch(touchOf({ method: "Plain Bob Minor", leads: "4200(p)" })),
    ]
  ) assert.equal(failure(diagram, "LimitExceeded").maximum, 50_000);
});

Deno.test("a diagram is a value, which the caller's arrays cannot change", () => {
  const draw = (chosen: Array<Bell>) =>
    ok(Diagram.line(find("Plain Bob Minor"), { bells: chosen }));
  const chosen = bells(2);
  const diagram = draw(chosen);
  chosen[0] = bells(3)[0];
  assert.ok(Equal.equals(diagram, draw(bells(2))) && !Equal.equals(diagram, draw(chosen)));
  assert.equal(Hash.hash(diagram), Hash.hash(draw(bells(2))));
  assert.equal(diagram.toJSON(), ok(diagram.pipe(Diagram.toSvg)));
  assert.equal(String(diagram), ok(Diagram.toText(diagram)));
  assert.equal(Deno.inspect(diagram), 'Diagram("Plain Bob Minor")');
});
