import { Block } from "@handstroke/block";
import { Method } from "@handstroke/method";
import { readRows } from "@handstroke/parse";
import { Touch } from "@handstroke/touch";
import assert from "node:assert/strict";
import { sharedPath, tsv } from "#testing/corpus.ts";
import * as Model from "#testing/model.ts";
import { ok } from "#testing/results.ts";

const PEALS = tsv(sharedPath("corpus/peals/expected.tsv"));

function filesOf(peal) {
  const lines = (name) =>
    Deno.readTextFileSync(sharedPath(`corpus/peals/${peal}/${name}.txt`)).split(/\r?\n/).filter((
      line,
    ) => line.trim() !== "");
  const table = (name) => new Map(lines(name).map((line) => line.split("\t")));
  return { methods: table("methods"), calls: table("calls"), part: lines("composition") };
}

/** The rows of a peal, rung by the model. */
function rowsOf({ methods, calls, part }, stage) {
  const changes = [];
  for (const line of part) {
    const rung = Model.changes((methods.get(line) ?? calls.get(line)).replace(/[&+ ]/g, ""), stage);
    changes.splice(changes.length - (methods.has(line) ? 0 : rung.length), Infinity, ...rung);
  }
  return Model.course(changes).map(Model.show);
}

Deno.test("the corpus has its 17 peals", () => assert.equal(PEALS.length, 17));

for (const [peal, bells, length, isTrue] of PEALS) {
  const stage = Number(bells);
  const files = filesOf(peal);
  const rows = rowsOf(files, stage);
  const check = (proof) =>
    assert.deepEqual([proof.length, String(proof.isTrue), proof.isRoundBlock], [
      Number(length),
      isTrue,
      true,
    ]);

  Deno.test(`${peal} as rows`, () => check(Block.prove(ok(readRows(rows.join("\n"))).block)));

  Deno.test(`${peal} as a composition`, () => {
    const keys = new Map([...files.methods.keys()].map((name, at) => [name, `M${at}`]));
    const touch = ok(Touch.fromComposition({
      methods: Object.fromEntries(
        [...files.methods].map((
          [name, notation],
        ) => [keys.get(name), ok(Method.fromNotation({ name, notation, stage }))]),
      ),
      calls: Object.fromEntries(files.calls),
      leads: files.part.map((line) => keys.get(line) ?? line).join(" "),
      parts: "auto",
    }));
    check(Touch.summary(touch));
    // Norman Smith's peal is famous as 23 methods, all the work, with a change at every lead.
    if (peal === "smith") {
      const { methods, changesOfMethod, isAllTheWork, partHeads } = Touch.summary(touch);
      assert.deepEqual([methods.length, changesOfMethod, isAllTheWork, partHeads.length], [
        23,
        160,
        true,
        7,
      ]);
    }
    assert.equal(Block.format(Touch.block(touch)), rows.join("\n"));
  });

  if (stage !== 8) continue;
  Deno.test(`${peal} with two rows rung again is false`, () => {
    const spoilt = rows.toSpliced(1002, 0, rows[1000], rows[1001]);
    const { isTrue, repeats } = Block.prove(ok(readRows(spoilt.join("\n"))).block);
    assert.equal(isTrue, false);
    assert.deepEqual(repeats.map(({ row, indices }) => [String(row), indices]), [[rows[1000], [
      1000,
      1002,
    ]], [rows[1001], [1001, 1003]]]);
  });
}

Deno.test("every peal of Stedman Triples is a true 5040", () => {
  const peals = tsv(sharedPath("corpus/peals/stedman-triples.tsv"));
  assert.ok(peals.length > 0);
  for (const [bobs, leads] of peals) {
    const touch = ok(Touch.fromComposition({ method: "Stedman Triples", leads, startAfter: 2 }));
    const { length, isTrue, isRoundBlock, extents } = Touch.prove(touch);
    assert.deepEqual([length, isTrue, isRoundBlock, extents], [5040, true, true, 1]);
    assert.equal(
      Block.annotations(Touch.block(touch)).filter(({ call }) => call === "b").length,
      Number(bobs),
    );
  }
});
