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

Deno.test("the commands in the docs run", async () => {
  const pages = [
    "README.md",
    ...namesIn("docs").filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
  ];
  const examples = namesIn("examples").filter((name) => name.includes("."));
  const files = Object.fromEntries(
    examples.map((name) => [`examples/${name}`, read(`examples/${name}`)]),
  );
  const lines = pages.flatMap((page) =>
    [...read(page).matchAll(/^(?:npx \S+ \S+ task |deno task )?handstroke (.*)$/gm)].map((match) =>
      match[1]
    )
  );
  assert.ok(lines.length > 10);
  // A download needs the network.
  for (const line of lines.filter((line) => !line.includes("download"))) {
    const args = line.replace(/ +#.*/, "").match(/"[^"]*"|'[^']*'|\S+/g).map((word) =>
      word.replace(/^["'](.*)["']$/, "$1")
    );
    const { status, stderr } = await handstroke(args, { files });
    assert.equal(status, 0, `${line}: ${stderr}`);
  }
});
