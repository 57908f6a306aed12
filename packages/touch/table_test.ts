import { savedForms } from "#testing/encodings.ts";
import { ok } from "#testing/results.ts";
import assert from "node:assert/strict";
import { Touch } from "./mod.ts";
import { formatTable, isTable, readTable } from "./table.ts";

const sample = (name: string) =>
  Deno.readTextFileSync(new URL(`testdata/tables/${name}`, import.meta.url));
const expected = sample("expected.tsv").trim().split("\n").slice(1).map((line) => line.split("\t"));

function verdictOf(input: string | Uint8Array): string {
  const { touch } = ok(readTable(input));
  const { isTrue, isRoundBlock } = Touch.prove(touch);
  return `${isRoundBlock ? isTrue : "open"} ${touch.length}`;
}

Deno.test("each sample gives its verdict, however it is saved, and again once written", () => {
  for (const [name, verdict] of expected) {
    for (const [form, bytes] of savedForms(sample(name))) {
      assert.ok(isTable(bytes), `${name} in ${form}`);
      assert.equal(verdictOf(bytes), verdict, `${name} in ${form}`);
    }
    assert.equal(verdictOf(formatTable(ok(readTable(sample(name))).touch)), verdict, name);
  }
});
