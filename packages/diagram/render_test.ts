import { Block } from "@handstroke/block";
import { Diagram } from "@handstroke/diagram";
import { Library } from "@handstroke/method";
import { Music } from "@handstroke/music";
import { Touch } from "@handstroke/touch";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { mangled, property } from "#testing/property.ts";
import { ok } from "#testing/results.ts";
import { block } from "#testing/values.ts";
import { elementsOf } from "./testdata/read_svg.ts";

const find = (title: string) => ok(Library.find(Library.standard(), title));
const saying = (text: string) =>
  ok(Diagram.block(Block.mapAnnotations(block("123 213 231"), () => text), { title: text }));

const SAMPLES = [
  ok(Diagram.line(find("Bristol Surprise Maximus"))),
  ok(Diagram.grid(find("Plain Bob Sixteen"))),
  ok(Diagram.calls(find("Stedman Triples"))),
  ok(
    Diagram.touch(ok(Touch.fromComposition({ method: "Plain Bob Minor", leads: "spppppbbb" })), {
      music: Music.standard(6),
    }),
  ),
  ok(Diagram.block(block([[], []]), { numbers: false })),
];

property(
  "any title and annotation give well-formed SVG and harmless text",
  mangled([
    "</title><script>alert(1)</script>",
    "]]> &amp; \x1b[2J\x9b\u202e\uffff\udc00",
    "Lincoln",
  ]),
  (text) => {
    const diagram = saying(text);
    const svg = ok(Diagram.toSvg(diagram));
    assert.ok(svg.isWellFormed());
    const kinds = (svg: string) => new Set(elementsOf(svg).map(({ name }) => name));
    assert.deepEqual(kinds(svg), kinds(ok(Diagram.toSvg(saying("Plain")))));
    const printed = ok(Diagram.toText(diagram));
    assert.ok(printed.isWellFormed());
    assert.doesNotMatch(
      printed.replaceAll("\n", "") + svg.replaceAll("\n", ""),
      /[\p{Cc}\u202a-\u202e]/u,
    );
    assert.equal(printed.split("\n").length, text === "" ? 6 : 7);
  },
  300,
);

Deno.test("text stays text, and a long annotation is cut", () => {
  const texts = (text: string) =>
    elementsOf(ok(Diagram.toSvg(saying(text)))).map(({ text }) => text);
  const markup = `<b a="1">St Clement's & 🔔</b>`;
  assert.equal(texts(markup).filter((text) => text === markup).length, 5);
  assert.ok(texts("a\x1b\ud83db").includes("a\\u001b\\ud83db"));
  assert.ok(texts("🔔".repeat(41)).includes(`${"🔔".repeat(39)}…`));
  assert.ok(texts("🔔".repeat(40)).every((text) => !text.includes("…")));
});

Deno.test("an SVG has a view box and a title, and nothing that reaches outside it", () => {
  for (const diagram of SAMPLES) {
    const svg = ok(Diagram.toSvg(diagram));
    const [{ attributes: root }, title, ...rest] = elementsOf(svg);
    assert.equal(root.viewBox, `0 0 ${root.width} ${root.height}`);
    assert.deepEqual([title.name, title.text], ["title", diagram.title]);
    assert.doesNotMatch(svg, /\b(id|class|href|on\w+)=|url\(|@import|<script|NaN|undefined/);
    const css = rest.find(({ name }) => name === "style")?.text.replace("@media print{", "") ?? "";
    for (const [selector] of css.matchAll(/[^{}]+(?=\{)/g)) {
      assert.match(selector, /^svg\[data-handstroke\](:root)?$/);
    }
  }
});

Deno.test("columns wrap at the width that is asked for", () => {
  for (const width of [500, 900, 3000]) {
    const elements = elementsOf(ok(Diagram.toSvg(SAMPLES[0], { width })));
    assert.ok(Number(elements[0].attributes.width) <= width);
    const origins = new Set(elements.flatMap(({ attributes }) => attributes.transform ?? []));
    assert.equal(origins.size, 11);
    assert.equal(
      new Set([...origins].map((origin) => origin.split(" ")[1])).size === 1,
      width === 3000,
    );
  }
  for (const width of [40, 80, 200]) {
    const lengths = ok(Diagram.toText(SAMPLES[0], { width })).split("\n").map(({ length }) =>
      length
    );
    assert.ok(Math.max(...lengths) <= width && Math.max(...lengths) > width / 2);
  }
});

/** The contrast ratio of two colours, as the Web Content Accessibility Guidelines define it. */
function contrast(...colours: [string, string]): number {
  const [low, high] = colours.map((colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const level = parseInt(colour.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
    }, 0.05)
  ).sort((a, b) => a - b);
  return high / low;
}

Deno.test("in either theme, lines and numerals stand out from all that is behind them", () => {
  for (const theme of ["light", "dark"] as const) {
    for (const diagram of SAMPLES) {
      const elements = elementsOf(ok(Diagram.toSvg(diagram, { theme })));
      const colours = (name: string, paint: string) =>
        new Set(
          elements.filter((one) => one.name === name).map(({ attributes }) => attributes[paint]),
        );
      for (const ground of colours("rect", "fill")) {
        for (const ink of colours("polyline", "stroke")) {
          assert.ok(contrast(ground, ink) >= 3, `${ink} on ${ground}`);
        }
        for (const ink of colours("tspan", "fill")) {
          assert.ok(contrast(ground, ink) >= 7, `${ink} on ${ground}`);
        }
      }
    }
  }
});

Deno.test("plain text has the rows, and beside them the paths", () => {
  const text = ok(Diagram.toText(ok(Diagram.line(find("Plain Bob Minor"))), { width: 1 }));
  const course = Model.course(Model.changes("-16-16-16,12", 6)).map(Model.show);
  const expected = [0, 12, 24, 36, 48].flatMap((at) => course.slice(at, at + 13));
  assert.deepEqual(
    text.match(/\d{6} [16·]{6}/g),
    expected.map((row) => `${row} ${row.replace(/[2-5]/g, "·")}`),
  );
});

Deno.test("text without numbers joins the rows with strokes", () => {
  const diagram = ok(Diagram.block(block("1234 2143 2413 4231 4321"), { numbers: false }));
  assert.deepEqual(ok(Diagram.toText(diagram)).split("\n").slice(3, -1), [
    "1 · · 4",
    " \\   /",
    "· 1 4 ·",
    "   X",
    "· 4 1 ·",
    " /   \\",
    "4 · · 1",
    "|     |",
    "4 · · 1",
  ]);
});

Deno.test("colour adds escape sequences to the plain text, and ends with each line", () => {
  for (const diagram of SAMPLES) {
    const coloured = ok(Diagram.toText(diagram, { colour: true })).replaceAll("\x1b", "␛");
    assert.equal(coloured.replace(/␛\[[\d;]*m/g, ""), ok(Diagram.toText(diagram)));
    for (const line of coloured.split("\n")) {
      assert.equal(line.match(/␛\[[\d;]*m/g)?.at(-1) ?? "␛[0m", "␛[0m");
    }
  }
  assert.ok(ok(Diagram.toText(SAMPLES[0], { colour: true })).includes("\x1b[0;31m1\x1b"));
});

Deno.test("wide characters in an annotation do not move the next column", () => {
  const rows = Block.mapAnnotations(block("123 213 231 321 312"), (_, at) => ["鐘鐘", "abcd"][at]);
  const lines = ok(Diagram.toText(ok(Diagram.block(rows, { columnLength: 2 })))).split("\n");
  assert.deepEqual(lines.slice(3, 5), ["123 1·3 鐘鐘  231 ·31", "213 ·13 abcd  321 3·1"]);
});
