/** Imports, JavaScript, and the type declarations of the public API. */

import { posix } from "node:path";
import ts from "../tools/typescript.ts";
import { ENTRIES, PUBLIC_ENTRIES, read } from "./workspace.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  verbatimModuleSyntax: true,
};

/** A module as JavaScript, without its doc comments and its imports of types. `@__PURE__` stays. */
export function transpile(fileName: string, source: string): string {
  const compilerOptions = { ...OPTIONS, verbatimModuleSyntax: false };
  return ts.transpileModule(source, { fileName, compilerOptions }).outputText
    .replace(/^ *\/\*\*[^]*?\*\/\n/gm, "");
}

/** Each import in some code. `file` is the module of ours that it names, if it names one. */
export function importsOf(
  path: string,
  code: string,
): Array<{ specifier: string; start: number; file: string | undefined }> {
  // The scanner passes over `export * as`, so it is shown `import * as` in its place.
  const scanned = ts.preProcessFile(code.replace(/^export \* as/gm, "import * as"));
  return scanned.importedFiles.map(({ fileName: specifier, pos }) => ({
    specifier,
    start: code.indexOf(specifier, pos),
    file: specifier.startsWith(".")
      ? posix.join(posix.dirname(path), specifier)
      : ENTRIES.get(specifier.replace(/^@handstroke\//, "")),
  }));
}

/** The declarations of every module that the public entry points reach, by path. */
export function declarations(removeComments: boolean): Map<string, string> {
  const found = new Map(PUBLIC_ENTRIES.map(([, file]) => [file, ""]));
  for (const fileName of found.keys()) {
    // `_Kept` is there for JSR alone.
    const source = read(`packages/${fileName}`).replace(
      /\/\*\*\n \* Not for use\.[^;]*_Kept[^;]*;/,
      "",
    );
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, {
      fileName,
      compilerOptions: { ...OPTIONS, removeComments },
      reportDiagnostics: true,
    });
    for (const { messageText, file, start = 0 } of diagnostics) {
      const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
      throw new Error(`${fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
    }
    found.set(fileName, outputText);
    for (const { file } of importsOf(fileName, outputText)) {
      if (file && !found.has(file)) found.set(file, "");
    }
  }
  return found;
}
