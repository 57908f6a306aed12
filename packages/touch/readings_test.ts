import { Block } from "@handstroke/block";
import { calledLead, standardCalls, Touch } from "@handstroke/touch";
import assert from "node:assert/strict";
import { failure, ok } from "#testing/results.ts";
import { change, texts } from "#testing/values.ts";
import { BOB, method, MINOR, rowsOf, rung, SPLICED, summary, touch } from "./testdata/touches.ts";

const DOUBLES = "Plain Bob Doubles";
const noticesOf = (settings) => Touch.notices(touch({ method: MINOR, ...settings }));

Deno.test("a second reading is named in a notice", () => {
  const cases = [
    [{ methods: SPLICED, leads: "P.L\nL .P" }, "dot", 2, /line 1, column 2: .*for a bob, write -/],
    [{ leads: "bsbs." }, "dot", 1, /full stop/],
    [{ leads: "p.b.p" }, "dot", 2, /separator/],
    [{ methods: SPLICED, leads: "PL/P;L" }, "slash", 2, /JSProve/],
    [{ calling: "2(W 4 H)" }, "loneDigit", 1, /write @4/],
    [
      { methods: { ...SPLICED, Ps: "Little Bob Minor" }, leads: "P Ps" },
      "keyOrCall",
      1,
      /P with the call s/,
    ],
    [
      { methods: { P: MINOR, B: "Little Bob Minor" }, leads: "PP[B]" },
      "bracketedKey",
      1,
      /Monument/,
    ],
    [
      { method: "Grandsire Caters", courses: "1 2 3 / 1 3", parts: 3 },
      "courseLength",
      2,
      /its length/,
    ],
    [{ method: "Grandsire Doubles", leads: "pb", calls: { b: "3" } }, "oneChangeCall", 1, /"3.1"/],
    [{ method: "Grandsire Triples", calling: "W" }, "position", 1, /place 6.*@5/],
    [{ calling: "sI" }, "position", 1, /place 3.*@2/],
    [{ method: "London No. 3 Surprise Royal", calling: "IVSH" }, "capitalPosition", 1, /write sH/],
    [{ calling: "<H" }, "snapStart", 1, /startAfter/],
    [{ method: "Stedman Triples", leads: "pb", startAfter: 9 }, "firstSix", 1, /next six/],
    [
      { method: DOUBLES, stage: 6, calls: { v: "34" }, leads: "v" },
      "coverStays",
      1,
      /"345".*stage = 6/,
    ],
  ];
  for (const [settings, kind, count, message] of cases) {
    const notices = noticesOf(settings);
    assert.deepEqual(notices.map(({ kind, count }) => [kind, count]), [[kind, count]]);
    assert.match(notices[0].message, message);
  }
});

Deno.test("an ordinary calling has no notice", () => {
  const cases = [
    { calling: "2W 3H, 2 x (sB sT I O) 12 H" },
    { leads: "-...-..s." },
    { leads: "3(pppb) / 4 p" },
    { methods: SPLICED, leads: "PL- / P Ls; 2[P] L" },
    { methods: { ...SPLICED, PL: MINOR }, leads: "PL" },
    { courses: "1 5 / 1 5" },
    { method: "Grandsire Triples", calling: "I O B H" },
    { method: "Grandsire Caters", courses: "1 2 3 (5) / 1 3 (5)" },
    { method: "Grandsire Doubles", leads: "pb", calls: { b: "3.1", s: "123" } },
    { method: DOUBLES, stage: 6, calls: { b: "14", x: "345" }, leads: "bx" },
    { method: "Stedman Triples", courses: "1", startAfter: 9 },
  ];
  for (const settings of cases) assert.deepEqual(noticesOf(settings), []);
});

Deno.test("square brackets round a key are a lead, unless the text is Monument's", () => {
  const methods = { P: "Plain Bob Major", B: "Bristol Surprise Major" };
  const same = (leads, other) =>
    assert.deepEqual(rowsOf({ methods, leads }), rowsOf({ methods, leads: other }));
  same("PPPP[B]", "P P P P B");
  same("#PPPP[B]", "P P P P-");
  same("PPPP[B]P[s]", "P P P P- Ps");
});

Deno.test("a call may move the cover bell", () => {
  const lead = (end) => `56.16.56.16.56.16.56.16.56.${end}`;
  const cases = [
    [{ notation: "34", stage: 6 }, "34", true],
    ["x", "-", true],
    ["16", "16", false],
    ["34", "3456", false],
    [{ notation: "34.16", replaces: 1 }, "34.16", true],
  ];
  for (const [v, end, isVariableCover] of cases) {
    const composition = {
      method: DOUBLES,
      stage: 6,
      calls: { v },
      leads: "vb",
      length: end.length > 4 ? 21 : 20,
    };
    assert.deepEqual(rowsOf(composition), rung(6, [lead(end), lead("1456")]));
    assert.equal(summary(composition).isVariableCover, isVariableCover);
  }
});

Deno.test("a change that moves no bell, or a call that jumps, is rung only if jumps are allowed", () => {
  const cases = [
    [{ method: "Plain Bob Minimus", leads: "2(pps)" }, "InvalidCalling", /moves no bell/],
    [{ method: MINOR, calling: "xH", calls: { x: "123456" } }, "InvalidCalling", /moves no bell/],
    [{ method: MINOR, leads: "x", calls: { x: "(24)" } }, "InvalidCalling", /more than one place/],
    [{ method: method(4, "-14-1234") }, "InvalidComposition", /moves no bell/],
  ];
  for (const [composition, tag, cause] of cases) {
    assert.match(failure(Touch.fromComposition(composition), tag).message, cause);
    ok(Touch.fromComposition(composition, undefined, { jumps: true }));
  }
  touch({ method: method(6, "-16-(24)-16,12"), leads: "x", calls: { x: "(24)" } });
});

Deno.test("performance titles", () => {
  const C = "Cambridge Surprise Major";
  const cases = [
    [{ method: MINOR, stage: 8 }, "60 Plain Bob Minor"],
    [
      { methods: { C, Y: "Yorkshire Surprise Major" }, leads: "CCYYCCY" },
      "224 Spliced Surprise Major",
    ],
    [{ methods: { C, K: "Kent Treble Bob Major" }, leads: "CK" }, "64 Spliced Major"],
    [
      { methods: { P: "Plain Bob Major", K: "Kent Treble Bob Major" }, leads: "PK" },
      "48 Spliced Major",
    ],
    [{ methods: SPLICED, leads: "PL" }, "20 Spliced Bob Minor"],
    [{ methods: { M: MINOR, G: "Grandsire Doubles" }, leads: "5M 3G" }, "90 Doubles and Minor"],
    [
      { methods: { M: MINOR, G: "Grandsire Doubles", C }, leads: "CMG" },
      "54 Spliced Doubles, Minor and Major",
    ],
    [{
      method: "Stedman Triples",
      stage: 8,
      calls: { v: { notation: "56", stage: 8 } },
      leads: "vp",
    }, "12 Variable Cover Stedman Triples"],
    [{ method: method(6, "56.16") }, "10 Little Treble Place Doubles"],
  ];
  for (const [composition, title] of cases) assert.equal(summary(composition).title, title);
});

Deno.test("a touch's stage can be tested, and comes from a method", () => {
  const covered = touch({ method: DOUBLES, stage: 6 });
  assert.deepEqual([Touch.hasStage(covered, 6), covered.pipe(Touch.hasStage(5))], [true, false]);
  assert.equal(ok(Touch.ensureStage(covered, 6)), covered);
  failure(Touch.ensureStage(covered, 5), "IncompatibleStages");
  const plain = method(6, "-16-16-16,12");
  assert.equal(ok(Touch.fromMethod(plain, { stage: 8, parts: undefined })).stage, 6);
});

Deno.test("a lead with a call in it", () => {
  const plain = method(6, "-16-16-16,12");
  const [bob] = standardCalls(plain);
  assert.deepEqual(texts(ok(calledLead(plain, bob))), rung(6, [BOB]));
  assert.equal(Block.length(ok(plain.pipe(calledLead({ ...bob, after: 3, replaces: 5 })))), 8);
  for (
    const wrong of [{ after: 13 }, { after: -1 }, { replaces: 2 }, {
      after: 0,
      replaces: 12,
      changes: [],
    }]
  ) {
    failure(calledLead(plain, { ...bob, ...wrong }), "InvalidArgument");
  }
  failure(calledLead(plain, { ...bob, changes: [change("2143")] }), "IncompatibleStages");
});
