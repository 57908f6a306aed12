import { handstroke, inFolder } from "#testing/cli.ts";
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";

const MINOR = "6 bells\nm = &x1x1x1\np = m, +2\n";

const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
const prove = (source, ...options) =>
  handstroke(["prove", "a.sir", ...options], { files: { "a.sir": source } });

Deno.test("the examples are true, and MicroSiril says how to give its stage", async () => {
  const peal = await handstroke(["prove", example("plain_bob_major.sir")]);
  assert.match(peal.stdout, /^W {2}M {2}H {2}12345678\n[^]*\n5040 changes.*: true/);
  const doubles = example("grandsire_doubles.msir");
  const bare = await handstroke(["prove", doubles]);
  assert.match(bare.stderr, /line such as "8 bells".*--bells/);
  const extent = await handstroke(["prove", doubles, "--bells", "5"]);
  assert.match(extent.stdout, /120 changes.*: true/);
  assert.deepEqual([peal.status, bare.status, extent.status], [0, 2, 0]);
});

Deno.test("a false row is placed, and under --json the output is a field", async () => {
  const { status, stdout } = await prove(`${MINOR}prove "hello", 6p`, "--json");
  const { isTrue, length, repeats, output } = JSON.parse(stdout);
  assert.deepEqual([status, isTrue, length, output], [1, false, 61, "hello\n"]);
  assert.deepEqual(repeats[0].indices, [1, 61]);
  assert.equal(
    repeats[0].places[1],
    "row 61 (handstroke; p #6 > m #6; change 1 of the block at line 2, column 5)",
  );
});

Deno.test("output comes before a failure, and cannot drive the terminal", async () => {
  const { status, stdout, stderr } = await prove(
    `${MINOR}a = a; prove "\x1b[2J", "unfinished\\", a`,
    "--steps",
    "999",
  );
  assert.deepEqual([status, stdout], [2, "\\u001b[2J\nunfinished\n"]);
  assert.match(stderr, /a\.sir: Line 4.*999 steps.*--steps/);
});

Deno.test("a round block with any failing is no success, and a remark says why", async () => {
  const remarks = {
    [`${MINOR}2 extents; prove 10p`]: /Framework needs whole extents/,
    "3 bells; conflict =; prove 6(+3.1)": /Framework accepts.*only once/,
    [`${MINOR}61 rows; prove 5p`]: /shorter/,
    [`${MINOR}59 rows; prove 5p`]: /longer/,
    [`${MINOR}prove 5p, "$$"`]: /stopped the proof/,
  };
  for (const [source, remark] of Object.entries(remarks)) {
    const { isRoundBlock, isTrue } = JSON.parse((await prove(source, "--json")).stdout);
    const { status, stdout } = await prove(source);
    assert.deepEqual([isRoundBlock, isTrue, status], [true, false, 1], source);
    assert.match(stdout, remark);
  }
});

Deno.test("a program that proves nothing is refused", async () => {
  assert.match((await prove("6 bells")).stderr, /proves nothing/);
  assert.match((await prove(`${MINOR}prove 0p`)).stderr, /line 4 has no changes/);
});

Deno.test("imports keep to the program's folder", () =>
  inFolder({
    "work/lib.sir": MINOR,
    "work/lib/deep.gsir": 'import "lib"',
    "work-other/secret.sir": MINOR,
  }, async (folder) => {
    Deno.symlinkSync(`${folder}/work-other/secret.sir`, `${folder}/work/link.sir`);
    Deno.symlinkSync(`${folder}/work-other`, `${folder}/work/door`);
    Deno.symlinkSync(`${folder}/work/lib.sir`, `${folder}/work/alias.sir`);
    const importing = (name) => {
      Deno.writeTextFileSync(`${folder}/work/a.sir`, `import "${name}"; prove 6p`);
      return handstroke(["prove", `${folder}/work/a.sir`]);
    };
    for (const name of ["lib", "./lib.sir", "lib/deep", "alias"]) {
      assert.match((await importing(name)).stdout, /line 2 of lib\.sir/);
    }
    const outside = [
      "../work-other/secret",
      "../none",
      `${folder}/work/lib`,
      "link",
      "door/secret",
    ];
    for (const name of outside) {
      assert.match((await importing(name)).stderr, /outside the program's/, name);
    }
    assert.match((await importing("none")).stderr, /no such file/);
  }));

Deno.test("standard input imports from the working folder", async () => {
  const { status } = await handstroke(["prove", "-", "--format", "siril"], {
    stdin: 'import "lib"\nprove 5p',
    files: { "lib.sir": MINOR },
  });
  assert.equal(status, 0);
});
