/**
 * Builds `dist`, the content of the npm package. The code is split into shared chunks, so that it
 * holds each module once, and a command loads a few files where it would load a hundred.
 */

import * as esbuild from "esbuild";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { declarations, importsOf } from "./declarations.ts";
import { ENTRIES, PUBLIC_ENTRIES, read, ROOT } from "./workspace.ts";

const DIST = new URL("dist/", ROOT);
const PACKAGES = new URL("packages/", ROOT);

const workspace: esbuild.Plugin = {
  name: "workspace",
  setup(build) {
    build.onResolve({ filter: /^@handstroke\// }, ({ path }) => ({
      path: fileURLToPath(
        new URL(ENTRIES.get(path.slice("@handstroke/".length)) ?? path, PACKAGES),
      ),
    }));
    build.onLoad({ filter: /cli[\\/]main\.ts$/ }, () => ({
      contents: read("packages/cli/main.ts").replace(/^#!.*/, "#!/usr/bin/env node"),
      loader: "ts",
    }));
    // A bundler must see the imports that `lazy.ts` hides from Deno.
    build.onLoad({ filter: /cli[\\/]lazy\.ts$/ }, () => {
      const parts = read("packages/cli/lazy.ts").matchAll(/("[\w/]+"): typeof (import\(.*\));/g);
      const table = [...parts].map(([, name, call]) => `${name}: () => ${call}`).join(",");
      return { contents: `export const load = (name) => ({ ${table} })[name]();` };
    });
  },
};

/** Writes a declaration file, with its imports of our own modules made relative. */
function writeTypes(path: string, code: string): void {
  const linked = importsOf(path, code).reduceRight((code, { specifier, start, file }) => {
    if (file === undefined) return code;
    const relative = posix.relative(posix.dirname(path), file).replace(/^(?!\.)/, "./");
    return code.slice(0, start) + relative.replace(/\.ts$/, ".js") +
      code.slice(start + specifier.length);
  }, code);
  const target = new URL(path.replace(/\.ts$/, ".d.ts"), DIST);
  mkdirSync(new URL(".", target), { recursive: true });
  writeFileSync(target, linked.replaceAll('from "@handstroke/', 'from "handstroke/'));
}

rmSync(DIST, { recursive: true, force: true });
await esbuild.build({
  absWorkingDir: fileURLToPath(PACKAGES),
  entryPoints: {
    main: "cli/main.ts",
    ...Object.fromEntries(PUBLIC_ENTRIES.map(([name, file]) => [`entries/${name}`, file])),
  },
  outdir: fileURLToPath(DIST),
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  packages: "external",
  plugins: [workspace],
});
await esbuild.stop();
for (const [path, code] of declarations(false)) writeTypes(path, code);
for (const [name] of PUBLIC_ENTRIES) {
  writeTypes(`entries/${name}.ts`, `export * from "@handstroke/${name}";\n`);
}
