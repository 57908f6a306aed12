import { handstroke } from "#testing/cli.ts";
import assert from "node:assert/strict";

const search = (...args) => handstroke(["search", "--threads", "1", ...args]);
const QUARTER = ["--method", "Yorkshire Surprise Major", "--length", "quarter", "--steps", "30000"];

Deno.test("a search needs no file, and prove reads back its tables and its JSON", async () => {
  const tables = await search(...QUARTER, "--best", "2");
  const proved = await handstroke(["prove", "-", "--json"], { stdin: tables.stdout });
  assert.deepEqual([tables.status, proved.status], [0, 0]);
  const { isComplete, compositions } = JSON.parse(
    (await search(...QUARTER, "--best", "2", "--json")).stdout,
  );
  const { proofs } = JSON.parse(proved.stdout);
  assert.deepEqual([isComplete, compositions.length], [false, 2]);
  for (const [at, { score, length, composition }] of compositions.entries()) {
    const again = await handstroke(["prove", "-", "--json", "--music"], {
      stdin: JSON.stringify(composition),
    });
    const { music, ...proof } = JSON.parse(again.stdout);
    assert.deepEqual([again.status, proof.length, proofs[at].length], [0, length, length]);
    const calls = (call) => composition.leads.split(call).length - 1;
    assert.equal(score, music.total - 2 * calls("b") - 3 * calls("s"));
  }
});

Deno.test("an impossible search gives its reason and status 1", async () => {
  const { status, stdout, stderr } = await search("--method", "Plain Bob Doubles", "--length", "3");
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /no touch of 3 changes comes round/);
});

Deno.test("options that do not fit are refused", async () => {
  const cases = [
    [["--method", "Plain Bob Minor"], /--length/],
    [["--method", "Plain Bob Minor", "--length", "long"], /--length takes/],
    [["file.toml", "--length", "720"], /does not apply to a search file/],
    [[...QUARTER, "--count"], /--steps does not go with --count/],
  ];
  for (const [args, message] of cases) {
    const { status, stderr } = await search(...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
