/** The public API as text. Running this rewrites the snapshot, to which a test holds the API. */

import { writeFileSync } from "node:fs";
import { declarations } from "./declarations.ts";
import { PUBLIC_ENTRIES, ROOT } from "./workspace.ts";

export const SNAPSHOT = "checks/api.txt";

/** The entry points, the options of each command, and every declaration. */
export async function describeApi(): Promise<string> {
  const lines = PUBLIC_ENTRIES.map(([name, file]) => `entry ${name}: ${file}`);
  for (const name of ["draw", "group", "library", "method", "prove"]) {
    const { command } = await import(`../packages/cli/commands/${name}.ts`);
    lines.push(
      ...Object.entries(command.options).map(([option, kind]) =>
        `command ${name} --${option}: ${kind}`
      ).sort(),
    );
  }
  const modules = [...declarations(true)].sort(([a], [b]) => a < b ? -1 : 1);
  return [...lines, ...modules.map(([path, code]) => `\n// ${path}\n${code.trimEnd()}`), ""].join(
    "\n",
  );
}

if (import.meta.main) writeFileSync(new URL(SNAPSHOT, ROOT), await describeApi());
