import { handstroke } from "#testing/cli.ts";
import assert from "node:assert/strict";

Deno.test("method describes a title, and notes a short form", async () => {
  const { status, stdout, stderr } = await handstroke(["method", "cambridge", "major", "--json"]);
  const { title, notation, leadLength, leadHead, leadHeadCode } = JSON.parse(stdout);
  assert.deepEqual([status, title, notation, leadLength, leadHead, leadHeadCode], [
    0,
    "Cambridge Surprise Major",
    "-38-14-1258-36-14-58-16-78,12",
    32,
    "15738264",
    "b",
  ]);
  assert.match(stderr, /to mean Cambridge Surprise Major/);
});

Deno.test("method names a notation as asked, or from the library", async () => {
  const args = ["method", "--notation", "-1-1-1,2", "--stage", "minor"];
  assert.match((await handstroke(args)).stdout, /^Plain Bob Minor\n[^]*Lead head +135264 \(a\)/);
  assert.match((await handstroke([...args, "--name", "Our"])).stdout, /^Our Bob Minor\n/);
});

Deno.test("A --library file comes first, and its bad records are noted", async () => {
  const files = { S6: "Cambridge e &-3-4-2-3-34-3\nSlip b &-9\n" };
  const { stdout, stderr } = await handstroke([
    "method",
    "Cambridge Surprise Minor",
    "--library",
    "S6",
  ], { files });
  assert.match(stdout, /-36-14-12-36-34-36,12/);
  assert.match(
    stderr,
    /^S6: Line 2, column 1: Place 9 is outside Minor.*\nS6: 1 record left out\n$/,
  );
});

Deno.test("A damaged cache is noted only when it is needed", async () => {
  const files = { "cache/methods-v1.txt": "handstroke-library 1 00000000\nx" };
  assert.equal((await handstroke(["method", "Stedman Triples"], { files })).stderr, "");
  const { status, stderr } = await handstroke(["method", "Kent Minor"], { files });
  assert.equal(status, 0);
  assert.match(stderr, /damaged/);
});

Deno.test("method refuses bad input with status 2", async () => {
  for (
    const [args, cause] of [
      [[], /Give a title/],
      [["Cambrige Surprise Major"], /Cambridge Surprise Major.*library download/],
      [["Grandsire"], /could mean/],
      [["--notation", "x18"], /needs --stage/],
      [["--notation", "x18", "--stage", "6"], /column 3/],
      [["Erin Triples", "--library", "missing"], /missing: there is no such file/],
    ]
  ) {
    const { status, stdout, stderr } = await handstroke(["method", ...args]);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, cause);
  }
});
