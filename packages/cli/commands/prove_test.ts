import assert from "node:assert/strict";
import { handstroke, inFolder, start } from "#testing/cli.ts";
import { savedForms } from "#testing/encodings.ts";
import * as Model from "#testing/model.ts";

const ROWS = Model.course(Model.changes("-16-14,12", 6)).map(Model.show);
const FALSE_ROWS = ROWS.toSpliced(6, 0, ROWS[4], ROWS[5]);
const example = (name) => Deno.readFileSync(new URL(`../../../examples/${name}`, import.meta.url));

Deno.test("true rows give status 0, with notes on standard error", async () => {
  const { status, stdout, stderr } = await handstroke(["prove", "a.txt"], {
    files: { "a.txt": `Title \x1b]0;x\x07 \x9b of this touch\n${ROWS.join("\n")}` },
  });
  assert.deepEqual([status, stdout], [0, "40 changes on 6 bells (Minor): true, and comes round\n"]);
  assert.match(stderr, /^note: a.txt: Line 1: passed over "Title [ -~]+"\n$/);
});

Deno.test("false rows give status 1, and each repeat with its lines", async () => {
  const text = await handstroke(["prove", "-"], { stdin: FALSE_ROWS.join("\n") });
  assert.equal(text.status, 1);
  assert.match(
    text.stdout,
    new RegExp(`false.*\n.*\n  ${ROWS[4]} at line 5, and again at line 7\n`),
  );
  const json = JSON.parse(
    (await handstroke(["prove", "-", "--json"], { stdin: FALSE_ROWS.join("\n") })).stdout,
  );
  assert.deepEqual([json.isTrue, json.isRoundBlock, json.length, json.stage], [false, true, 42, 6]);
  assert.deepEqual(json.repeats[1], { row: ROWS[5], indices: [5, 7], lines: [6, 8] });
});

Deno.test("rows that do not come round give status 1, and a gap gives a warning", async () => {
  const { status, stdout, stderr } = await handstroke(["prove", "-"], {
    stdin: ROWS.toSpliced(2, 1).slice(0, 9).join("\n"),
  });
  assert.equal(status, 1);
  assert.match(stdout, /does not come round/);
  assert.match(stderr, /^warning: .*Lines 2 and 3: .* not an adjacent change\n$/);
});

Deno.test("a stream of rows is proved across its chunks", async () => {
  const rows = Model.extent(8).map(Model.show);
  const extents = [...rows, ...rows, ...rows, ...rows];
  const prove = (rows) =>
    handstroke(["prove", "--stream", "--json", "-"], { stdin: rows.join("\r\n") });
  const whole = JSON.parse((await prove([...extents, rows[0]])).stdout);
  assert.deepEqual([whole.isTrue, whole.isRoundBlock, whole.length, whole.extents], [
    true,
    true,
    161_280,
    4,
  ]);
  const spoilt = await prove([...extents.with(-1, rows[9]), rows[0]]);
  assert.deepEqual([spoilt.status, JSON.parse(spoilt.stdout).repeats], [1, [{
    row: rows[9],
    count: 5,
  }]]);
  assert.match((await prove(extents.with(150_000, "1134"))).stderr, /Line 150001, column 2/);
});

Deno.test("a calling is printed as a table, with the calls that were used", async () => {
  const { status, stdout } = await handstroke([
    "prove",
    "--method",
    "Plain Bob Minor",
    "--calling",
    "2(3(W H W) sH)",
    "--music",
  ]);
  assert.equal(status, 0);
  assert.deepEqual(stdout.split("\n").slice(2, 5), ["23456  W  H", "45236  -  -", "25346  2  -"]);
  assert.match(stdout, /Calls: bob 14, single 1234/);
  assert.match(stdout, /\nRounds +0 +1 +1 +1\n/);
});

Deno.test("a false calling says where each row comes", async () => {
  const { status, stdout } = await handstroke([
    "prove",
    "--notation",
    "-16-14,12",
    "--stage",
    "Minor",
    "--leads",
    "6p",
  ]);
  assert.equal(status, 1);
  assert.match(
    stdout,
    /214365 at course 1, lead 1 of .*, row 2, and again at course 2, lead 1 of .*, row 2\n/,
  );
});

Deno.test("the examples are true, and a file's kind is told from its content", async () => {
  const utf16 = savedForms(new TextDecoder().decode(example("cambridge.toml")))[4][1];
  const cases = [[utf16, 5600], [example("grandsire.json"), 120], [example("spliced.toml"), 224], [
    example("stedman.toml"),
    168,
  ], [example("little_bob.txt"), 40]];
  for (const [stdin, length] of cases) {
    const { status, stdout, stderr } = await handstroke(["prove", "-", "--json"], { stdin });
    assert.equal(status, 0, stderr);
    assert.equal(JSON.parse(stdout).length, length);
  }
});

Deno.test("bad input or usage gives status 2 and one line", async () => {
  const files = {
    empty: "",
    binary: Uint8Array.of(1, 0, 0, 0, 2, 3),
    typo: ROWS.with(3, "112345").join("\n"),
    "a.toml": "version = 9",
  };
  const cases = [
    ["prove missing", /missing: there is no such file/],
    ["prove .", /is a folder/],
    ["prove empty", /is empty/],
    ["prove binary", /binary/],
    ["prove typo", /typo: Line 4, column 2/],
    ["prove a.toml", /a.toml: In version/],
    ["prove typo --calling H", /--calling does not apply/],
    ["prove", /Give a file/],
    ["prove --method", /needs a value/],
    ["prove --jsno", /Unknown option/],
    ["porve", /Unknown command/],
  ];
  await Promise.all(cases.map(async ([line, cause]) => {
    const { status, stdout, stderr } = await handstroke(line.split(" "), { files });
    assert.deepEqual([status, stdout, stderr.split("\n").length], [2, "", 2], line);
    assert.match(stderr, cause);
  }));
});

Deno.test("an oversized file is refused", () =>
  inFolder({ big: "" }, async (folder) => {
    await Deno.truncate(`${folder}/big`, 2 ** 28 + 1);
    const { status, stderr } = await handstroke(["prove", `${folder}/big`]);
    assert.equal(status, 2);
    assert.match(stderr, /the limit is 256 MB\n$/);
  }));

Deno.test("a closed pipe ends the command quietly, with its verdict", () =>
  inFolder({}, async (folder) => {
    const child = start(
      ["prove", "--method", "Plain Bob Major", "--leads", "1400p", "--json"],
      folder,
    );
    await Promise.all([child.stdout.cancel(), child.stdin.close()]);
    assert.deepEqual([await new Response(child.stderr).text(), (await child.status).code], ["", 1]);
  }));

Deno.test("every command has help", async () => {
  for (const name of ["prove", "method", "library", "group", "draw"]) {
    const { status, stdout } = await handstroke([name, "--help"]);
    assert.equal(status, 0);
    assert.match(stdout, new RegExp(`^Usage: handstroke ${name}`));
  }
});
