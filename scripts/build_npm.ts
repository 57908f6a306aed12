/** Builds `dist`, the content of the npm package: each module once, with its imports made relative. */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { declarations, importsOf, OPTIONS } from "./declarations.ts";
import { PUBLIC_ENTRIES, read, ROOT, sources } from "./workspace.ts";

const DIST = new URL("dist/", ROOT);

function relinked(path: string, code: string): string {
  return importsOf(path, code).reduceRight((code, { specifier, start, file }) => {
    if (file === undefined) return code;
    const relative = posix.relative(posix.dirname(path), file).replace(/^(?!\.)/, "./").replace(
      /\.ts$/,
      ".js",
    );
    return code.slice(0, start) + relative + code.slice(start + specifier.length);
  }, code);
}

function write(path: string, ending: string, code: string): void {
  const target = new URL(path.replace(/\.ts$/, ending), DIST);
  mkdirSync(new URL(".", target), { recursive: true });
  const text = relinked(path, code).replace(/^#!.*/, "#!/usr/bin/env node").replaceAll(
    'from "@handstroke/',
    'from "handstroke/',
  );
  writeFileSync(target, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

rmSync(DIST, { recursive: true, force: true });
for (const fileName of sources()) {
  write(
    fileName,
    ".js",
    ts.transpileModule(read(`packages/${fileName}`), { fileName, compilerOptions: OPTIONS })
      .outputText,
  );
}
for (const [path, code] of declarations(false)) write(path, ".d.ts", code);
for (const [name] of PUBLIC_ENTRIES) {
  for (const ending of [".js", ".d.ts"]) {
    write(`entries/${name}.ts`, ending, `export * from "@handstroke/${name}";\n`);
  }
}
