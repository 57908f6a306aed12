import assert from "node:assert/strict";
import { handstroke, inFolder } from "#testing/cli.ts";
import * as Model from "#testing/model.ts";

const FILES = {
  "touch.toml":
    'version = 1\ntitle = "Mine\\u001b[2J"\nmethod = "Plain Bob Minor"\ncalling = "WHWH"\n',
  rows: "1234\n2143 first\n2413\n2143\n1234\n",
  "touch.sir": '6 bells\nprove "hello", 5(&-16-16-16,+12)\n',
  table: "120 Plain Bob Minor\n23456  W  H\n45236  -  -\n23456  -  -\n",
};

const draw = (...args: Array<string>) => handstroke(["draw", ...args], { files: FILES });

Deno.test("a title and its notation give the same rows, plain when piped", async () => {
  const course = Model.course(Model.changes("-16-16-16,12", 6)).map(Model.show);
  for (const source of [["Plain Bob Minor"], ["--notation", "-16-16-16,12", "--stage", "6"]]) {
    const { status, stdout, stderr } = await draw(
      ...source,
      "--bell",
      "3",
      "--column-length",
      "60",
    );
    assert.deepEqual([status, stderr, stdout.includes("\x1b")], [0, "", false]);
    assert.deepEqual(
      stdout.match(/\d{6} [\d·]{6}/g),
      course.map((row) => `${row} ${row.replace(/[^13]/g, "·")}`),
    );
  }
});

Deno.test("the grid, the calls and the lines alone", async () => {
  assert.match(
    (await draw("Plain Bob Minimus", "--grid")).stdout,
    /1 2 3 4\n x {2}X {3}X\n {3}2 1 4 3/,
  );
  assert.match((await draw("Plain Bob Minimus", "--no-numbers")).stdout, /1 · · 4 \(4\)/);
  const caption = async (...args: Array<string>) =>
    (await draw(...args, "--calls")).stdout.split("\n")[1];
  assert.equal(await caption("Plain Bob Major", "--call-style", "far"), "Bob 16, Single 1678");
  assert.equal(await caption("Stedman Triples", "--bob", "3"), "Bob 3, Single 567");
});

Deno.test("a calling and a composition file are drawn with their calls and music", async () => {
  const called = await draw(
    "Plain Bob Minor",
    "--calling",
    "WHWH",
    "--observation",
    "6",
    "--pattern",
    "*3456",
  );
  assert.equal(called.status, 0);
  assert.equal(called.stdout.match(/ Bob(?! Minor)/g)?.length, 4);
  assert.match(called.stdout, /123456 1····6 ♪/);
  const { status, stdout } = await draw("touch.toml", "--music");
  assert.equal(status, 0);
  assert.ok(stdout.startsWith("Mine\\u001b[2J\n120 changes: true, and comes round\n♪"));
});

Deno.test("Siril is drawn without its output, and a table with its calls", async () => {
  const siril = await draw("touch.sir", "--column-length", "60");
  const course = Model.course(Model.changes("-16-16-16,12", 6)).map(Model.show);
  assert.deepEqual([siril.status, siril.stdout.match(/\d{6}/g)], [0, course]);
  assert.doesNotMatch(siril.stdout, /hello/);
  assert.equal((await draw("table")).stdout.match(/ Bob(?! Minor)/g)?.length, 4);
});

Deno.test("false rows are drawn, from a file or standard input, and the status is 1", async () => {
  const { status, stdout } = await draw("rows", "--lead-length", "2");
  assert.equal(status, 1);
  assert.match(stdout, /2143 \S+ #1 first\n─+\n2413 \S+ \(\d\)\n2143 \S+ #1\n/);
  const piped = await handstroke(["draw", "-", "-o", "-"], { stdin: FILES.rows });
  assert.deepEqual([piped.status, piped.stderr], [1, "4 changes: false, and comes round\n"]);
  assert.ok(piped.stdout.startsWith("<svg "));
});

Deno.test("the picture in the README is what the command writes", async () => {
  await inFolder({}, async (folder) => {
    const { status, stdout } = await draw(
      "--method",
      "Cambridge Surprise Major",
      "-o",
      `${folder}/line.svg`,
    );
    assert.deepEqual([status, stdout], [0, ""]);
    const committed = new URL("../../../docs/images/cambridge.svg", import.meta.url);
    assert.ok(
      await Deno.readTextFile(`${folder}/line.svg`) === await Deno.readTextFile(committed),
      'Run: deno task handstroke draw "Cambridge Surprise Major" -o docs/images/cambridge.svg',
    );
  });
});

Deno.test("bad input, and an option that would do nothing, are refused", async () => {
  const title = "Plain Bob Minor";
  for (
    const [args, message] of [
      [[], "Give a title, or --notation"],
      [["Plain", "Bob"], "put quotes round"],
      [["missing.toml"], "missing.toml: there is no such file"],
      [["--notation", "-16"], "--notation needs --stage"],
      [["Stedman Singles", "--calls"], "has no usual calls"],
      [[title, "--bell", "7"], "Bell 7 is outside Minor"],
      [[title, "--leads", "5000(p)"], "the limit is 50,000"],
      [[title, "-o", "line.png"], "ends in .svg"],
      [[title, "-o", "none/line.svg"], "there is no such file or folder"],
      [[title, "-o", "-", "--theme", "sepia"], "--theme takes auto, light or dark"],
      [[title, "--theme", "dark"], "--theme applies only to SVG"],
      [[title, "--stage", "6"], "not both"],
      [[title, "--grid", "--bell", "2"], "--bell does not apply to --grid"],
      [[title, "--calls", "--music"], "--music does not apply to --calls"],
      [[title, "--bob", "16"], "--bob does not apply to a blue line"],
      [[title, "--calling", "H", "--lead-length", "2"], "--lead-length does not apply to a touch"],
      [["touch.toml", "--calling", "H"], "--calling does not apply to a composition file"],
      [["rows", "--grid"], "--grid does not apply to a file of rows"],
    ] as const
  ) {
    const { status, stdout, stderr } = await draw(...args);
    assert.deepEqual([status, stdout], [2, ""], stderr);
    assert.ok(stderr.includes(message), stderr);
  }
});
