/** The public API as text. Running this rewrites the snapshot, to which a test holds the API. */

import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { declarations } from "./declarations.ts";
import { PUBLIC_ENTRIES, ROOT, sources } from "./workspace.ts";

export const SNAPSHOT = "checks/api.txt";

/** The entry points, the options of each command, and every declaration. */
export async function describeApi(): Promise<string> {
  const lines = PUBLIC_ENTRIES.map(([name, file]) => `entry ${name}: ${file}`);
  for (const path of sources().filter((path) => path.startsWith("cli/commands/"))) {
    const name = basename(path, ".ts");
    const { command } = await import(`../packages/${path}`);
    lines.push(
      ...Object.entries(command?.options ?? {}).map(([option, kind]) =>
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
