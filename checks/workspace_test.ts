import assert from "node:assert/strict";
import { handstroke } from "#testing/cli.ts";
import { describeApi, SNAPSHOT } from "../scripts/api.ts";
import { importsOf } from "../scripts/declarations.ts";
import { LAYERS, read, ROOT, sources } from "../scripts/workspace.ts";

const namesIn = (folder) =>
  [...Deno.readDirSync(new URL(folder, ROOT))].map(({ name }) => name).sort();

Deno.test("the public API is its snapshot: if it has only grown, run `deno task api`", async () => {
  assert.deepEqual((await describeApi()).split("\n"), read(SNAPSHOT).split("\n"));
});

Deno.test("a package imports only from lower layers, and only I/O modules from the host", () => {
  assert.deepEqual(namesIn("packages"), LAYERS.flat().sort());
  const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));
  for (const path of sources()) {
    const [own] = path.split("/");
    for (const { specifier, file } of importsOf(path, read(`packages/${path}`))) {
      const other = file?.split("/")[0];
      const isAllowed = specifier.startsWith(".")
        ? other === own
        : specifier.startsWith("@handstroke/")
        ? other !== undefined && layerOf(other) < layerOf(own)
        : specifier.startsWith("node:")
        ? own === "cli" || /^method\/(download|internal\/cache_file)\.ts$/.test(path)
        : specifier !== "effect" && !specifier.startsWith("#");
      assert.ok(isAllowed, `${path} imports ${specifier}`);
    }
  }
});

Deno.test("versions agree throughout", async () => {
  const { version, dependencies, peerDependencies } = JSON.parse(read("package.json"));
  for (const name of LAYERS.flat()) {
    assert.equal(JSON.parse(read(`packages/${name}/deno.json`)).version, version, name);
  }
  assert.equal((await handstroke(["--version"])).stdout, `${version}\n`);
  const { imports } = JSON.parse(read("import_map.json"));
  for (const [name, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
    assert.equal(
      imports[name] ?? imports[`${name}/`].replace(/\/$/, "").replace(":/", ":"),
      `npm:${name}@${range}`,
    );
  }
});

Deno.test("the lock file names no registry", () => {
  assert.doesNotMatch(read("deno.lock"), /:\/\//);
});

const PAGES = [
  "README.md",
  ...namesIn("docs").filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
  ...LAYERS.flat().map((name) => `packages/${name}/README.md`),
];

const blocksIn = (language) =>
  PAGES.flatMap((page) => [...read(page).matchAll(/^```(.+)\n([^]*?)^```$/gm)])
    .filter((match) => match[1] === language).map((match) => match[2]);

Deno.test("the commands in the docs run, and print what the docs show", async () => {
  const examples = namesIn("examples").filter((name) => name.includes("."));
  const files = Object.fromEntries(
    examples.map((name) => [`examples/${name}`, read(`examples/${name}`)]),
  );
  const shown = [
    ...blocksIn("sh").flatMap((block) => block.split("\n")).map((line) => [line]),
    ...blocksIn("console").flatMap((block) => block.split(/^\$ /m)).map((text) =>
      text.split(/\n([^]*)/)
    ),
  ];
  let count = 0;
  for (const [line, output] of shown) {
    const rest = line.match(/^(?:npx \S+ \S+ task |deno task )?handstroke (.*)/)?.[1];
    if (rest === undefined || rest.startsWith("library download")) continue;
    const args = rest.replace(/ +#.*/, "").match(/"[^"]*"|'[^']*'|\S+/g).map((word) =>
      word.replace(/^["'](.*)["']$/, "$1")
    );
    const { status, stdout, stderr } = await handstroke(args, { files });
    assert.equal(status, 0, `${line}: ${stderr}`);
    if (output !== undefined) assert.equal(stdout, output, line);
    count++;
  }
  assert.ok(count > 10);
});

Deno.test("an example that Deno is told to ignore is part of a consumer check", () => {
  const checked = ["app/typed.ts", "effect4/app.ts"].map((name) => read(`checks/consumer/${name}`));
  for (const block of blocksIn("ts ignore")) {
    assert.ok(checked.some((code) => code.includes(block)), block);
  }
});
