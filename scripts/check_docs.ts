/**
 * Fails if a public export lacks its documentation or its type. This is `deno doc --lint` without its rule
 * on private types, which counts every type of Effect's as private.
 */

import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { PUBLIC_ENTRIES, ROOT } from "./workspace.ts";

const { success, stderr } = new Deno.Command(Deno.execPath(), {
  args: ["doc", "--lint", ...PUBLIC_ENTRIES.map(([, file]) => `packages/${file}`)],
  cwd: fileURLToPath(ROOT),
}).outputSync();
const printed = stripVTControlCharacters(new TextDecoder().decode(stderr));
const faults = printed.split(/^(?=error\b)/m).filter((report) =>
  /^error(?!\[private-type-ref\]|: Found \d+ documentation lint error)/.test(report)
);
const hasCrashed = !success && !printed.includes("documentation lint error");
if (faults.length > 0 || hasCrashed) {
  console.error(hasCrashed ? printed : faults.join(""));
  Deno.exit(1);
}
