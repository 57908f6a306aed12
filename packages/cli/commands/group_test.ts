import { handstroke, inFolder, start } from "#testing/cli.ts";
import * as Model from "#testing/model.ts";
import assert from "node:assert/strict";

const ALL_33 = [`${Model.BELLS.slice(1)}1`, `21${Model.BELLS.slice(2)}`];

Deno.test("group prints order, orbits and parity, and the elements when asked", async () => {
  assert.deepEqual(await handstroke(["group", "1342", "--stage", "minor", "--elements"]), {
    status: 0,
    stderr: "",
    stdout: `Stage       Minor
Order       3
Generators  134256
Orbits      1 234 5 6
Parity      even: every row is in course
Structure   cyclic

123456
134256
142356
`,
  });
});

Deno.test("group --json gives an exact order, and no elements unless asked", async () => {
  assert.deepEqual(JSON.parse((await handstroke(["group", ...ALL_33, "--json"])).stdout), {
    stage: 33,
    order: "8683317618811886495518194401280000000",
    generators: ALL_33,
    orbits: [Model.BELLS],
    parity: "mixed",
    isAbelian: false,
    isCyclic: false,
  });
});

Deno.test("group --json lists all the elements, or the first few", async () => {
  const extent = Model.extent(7).map(Model.show);
  for (
    const [option, count] of [["--elements", 5040], ["--limit=4096", 4096], ["--limit=9999", 5040]]
  ) {
    const { stdout } = await handstroke(["group", "2345671", "2134567", "--json", option]);
    assert.deepEqual(JSON.parse(stdout).elements, extent.slice(0, count));
  }
});

Deno.test("group stops listing when its reader has gone", () =>
  inFolder({}, async (folder) => {
    const child = start(["group", ...ALL_33, "--limit", "999999999999"], folder);
    await Promise.all([child.stdin.close(), child.stdout.cancel(), child.stderr.cancel()]);
    assert.equal((await child.status).code, 0);
  }));

Deno.test("group refuses bad input, naming the row and the cause", async () => {
  for (
    const [args, message] of [
      [[], /Give at least one row/],
      [["1342", "1332"], /"1332": Bell 3 appears twice/],
      [["1342", "21"], /"21" has 2 bells, but "1342" has 4: give --stage/],
      [["(123)"], /Cycle notation is not read/],
      [["21", "--limit", "0"], /--limit takes a whole number/],
      [[...ALL_33, "--elements"], /only if --limit says how many/],
    ]
  ) {
    const { status, stdout, stderr } = await handstroke(["group", ...args]);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});
