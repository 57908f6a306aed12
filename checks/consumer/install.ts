/** The npm package as its users meet it, in empty folders. It needs npm, Node, Bun and git. */

import * as esbuild from "esbuild";
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { inFolder } from "#testing/cli.ts";
import { PUBLIC_ENTRIES, read, ROOT } from "../../scripts/workspace.ts";

const root = fileURLToPath(ROOT);
const RUNTIMES = [["node"], ["bun"], [Deno.execPath(), "run", "-A"]];
const PACKAGE = { "package.json": '{ "type": "module" }' };
const TSC = ["npx", "tsc", "--strict", "--exactOptionalPropertyTypes", "--target", "es2022"];
const NODENEXT = ["--module", "nodenext"];

function run(cwd, [command, ...args]) {
  const { code, stdout, stderr } = new Deno.Command(command, {
    args,
    cwd,
    env: { HANDSTROKE_CACHE: `${cwd}/cache` },
  }).outputSync();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  assert.equal(code, 0, `${command} ${args.join(" ")}\n${out}${err}`);
  return out;
}

const install = (cwd, ...packages) =>
  run(cwd, ["npm", "install", "--no-audit", "--no-fund", ...packages]);

function pack(folder) {
  run(root, ["npm", "pack", "--pack-destination", folder]);
  return `${folder}/handstroke-${JSON.parse(read("package.json")).version}.tgz`;
}

function proveEverywhere(folder) {
  cpSync(`${root}checks/consumer/app`, folder, { recursive: true });
  cpSync(`${root}examples`, `${folder}/examples`, { recursive: true });
  assert.match(
    run(folder, ["npx", "--no", "handstroke", "prove", "examples/cambridge.toml"]),
    /5600 changes.*true/,
  );
  for (const runtime of RUNTIMES) {
    assert.equal(run(folder, [...runtime, "core.mjs"]), "passed\n");
    const command = [...runtime, "node_modules/handstroke/dist/main.js"];
    const lengths = {
      "cambridge.toml": 5600,
      "plain_bob_major.sir": 5040,
      "grandsire.json": 120,
      "little_bob.txt": 40,
    };
    for (const [file, length] of Object.entries(lengths)) {
      const piped = run(folder, [
        "sh",
        "-c",
        `cat examples/${file} | "$@" prove - --json --music`,
        "sh",
        ...command,
      ]);
      assert.equal(JSON.parse(piped).length, length);
    }
    for (
      const args of [["method", "Stedman Triples"], ["group", "134256"], [
        "draw",
        "Grandsire Doubles",
      ], ["library", "search", "kent"]]
    ) {
      assert.notEqual(run(folder, [...command, ...args]), "");
    }
    assert.equal(
      run(folder, [
        "sh",
        "-c",
        '("$@" prove --method "Plain Bob Major" --leads 1400p --json | head -1) 2>&1',
        "sh",
        ...command,
      ]),
      "{\n",
    );
  }
}

Deno.test(
  "from a tarball",
  { sanitizeOps: false, sanitizeResources: false },
  (test) =>
    inFolder(PACKAGE, async (folder) => {
      install(folder, pack(folder));

      await test.step("it proves a peal on Node, Bun and Deno", () => proveEverywhere(folder));

      await test.step("it holds each module once, and no path of this machine", () => {
        const dist = `${folder}/node_modules/handstroke/dist`;
        const files = readdirSync(dist, { recursive: true }).filter((name) =>
          /\.[jt]s$/.test(name)
        );
        const texts = files.map((name) => Deno.readTextFileSync(`${dist}/${name}`));
        assert.ok(!texts.some((text) => text.includes(root)));
        const modules = texts.flatMap((text) => [...new Set(text.match(/^\/\/ \S+\.ts$/gm))]);
        assert.ok(modules.length > 100);
        assert.equal(new Set(modules).size, modules.length);
      });

      await test.step("Row alone bundles to under 15 KB gzipped", async () => {
        const stdin = { contents: 'export { Row } from "handstroke/row";', resolveDir: folder };
        const { outputFiles } = await esbuild.build({
          stdin,
          bundle: true,
          minify: true,
          format: "esm",
          write: false,
        });
        await esbuild.stop();
        const size = gzipSync(outputFiles[0].contents).length;
        console.log(`Row bundles to ${size} bytes gzipped`);
        assert.ok(size < 15_000);
      });

      await test.step("a strict consumer of every entry point compiles and runs", () => {
        install(folder, "typescript", "fp-ts@2", "@effect/schema@0.75");
        Deno.writeTextFileSync(
          `${folder}/all.ts`,
          PUBLIC_ENTRIES.map(([name], at) => `export * as e${at} from "handstroke/${name}";\n`)
            .join(""),
        );
        run(folder, [
          ...TSC,
          "--module",
          "esnext",
          "--moduleResolution",
          "bundler",
          "--noEmit",
          "typed.ts",
          "all.ts",
        ]);
        run(folder, [...TSC, ...NODENEXT, "typed.ts", "all.ts"]);
        for (const runtime of RUNTIMES) {
          run(folder, [...runtime, "all.js"]);
          assert.equal(run(folder, [...runtime, "typed.js"]), "15263748 7 123456789 2413\n");
        }
      });
    }),
);

Deno.test("from a git URL", () =>
  inFolder(PACKAGE, (folder) => {
    install(folder, `git+${ROOT.href.replace(/\/$/, "")}`);
    proveEverywhere(folder);
  }));

Deno.test("in an application on Effect 4, by the recipe in the docs", () =>
  inFolder({ "package.json": '{ "type": "module", "workspaces": ["ringing"] }' }, (folder) => {
    cpSync(`${root}checks/consumer/effect4`, folder, { recursive: true });
    const dependencies = { effect: "^3.22.0", handstroke: `file:${pack(folder)}` };
    Deno.writeTextFileSync(
      `${folder}/ringing/package.json`,
      JSON.stringify({ name: "ringing", type: "module", main: "index.js", dependencies }),
    );
    install(folder, "effect@4", "typescript");
    assert.match(
      JSON.parse(Deno.readTextFileSync(`${folder}/node_modules/effect/package.json`)).version,
      /^4\./,
    );
    run(folder, [...TSC, ...NODENEXT, "--skipLibCheck", "app.ts"]);
    assert.equal(run(folder, ["node", "app.js"]), "true: Bell 1 appears twice\n");
    assert.ok(read("docs/interop.md").includes(read("checks/consumer/effect4/app.ts")));
  }));
