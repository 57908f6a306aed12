/**
 * Builds `dist`, the content of the npm package. Each module becomes one file, so that it is there
 * once, and a user's bundler can drop the members of a namespace that nothing calls.
 */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "../tools/typescript.ts";
import { declarations, importsOf } from "./declarations.ts";
import { PUBLIC_ENTRIES, read, ROOT, sources } from "./workspace.ts";

const DIST = new URL("dist/", ROOT);

/** What the command says in its source that must differ once it is JavaScript. */
const EDITS: Readonly<Record<string, [RegExp, string]>> = {
  "cli/main.ts": [/^#!.*/, "#!/usr/bin/env node"],
  "cli/lazy.ts": [/\.ts`/, ".js`"],
};

function transpile(fileName: string): string {
  const source = read(`packages/${fileName}`);
  return ts.transpileModule(fileName in EDITS ? source.replace(...EDITS[fileName]) : source, {
    fileName,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      removeComments: true,
    },
  }).outputText;
}

/** Writes what a module became, with its imports of our own modules made relative. */
function write(path: string, extension: ".js" | ".d.ts", code: string): void {
  const linked = importsOf(path, code).reduceRight((code, { specifier, start, file }) => {
    if (file === undefined) return code;
    const relative = posix.relative(posix.dirname(path), file).replace(/^(?!\.)/, "./");
    return code.slice(0, start) + relative.replace(/\.ts$/, ".js") +
      code.slice(start + specifier.length);
  }, code);
  const target = new URL(path.replace(/\.ts$/, extension), DIST);
  mkdirSync(new URL(".", target), { recursive: true });
  writeFileSync(target, linked);
}

rmSync(DIST, { recursive: true, force: true });
for (const path of sources()) write(path, ".js", transpile(path));
for (const [path, code] of declarations(false)) {
  write(
    path,
    ".d.ts",
    code.replace(/^ *\*.*/gm, (doc) => doc.replaceAll("@handstroke/", "handstroke/")),
  );
}
for (const [name] of PUBLIC_ENTRIES) {
  const code = `export * from "@handstroke/${name}";\n`;
  write(`entries/${name}.ts`, ".js", code);
  write(`entries/${name}.ts`, ".d.ts", code);
}
