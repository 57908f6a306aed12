/** Bundling for the browser. */

import { fileURLToPath } from "node:url";

const CONFIG = fileURLToPath(new URL("../../deno.json", import.meta.url));

/** A module and all that it imports, as one ES module for a browser. */
export async function bundle(entry: URL): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [
      "bundle",
      "--quiet",
      "--platform=browser",
      "--minify",
      "--config",
      CONFIG,
      fileURLToPath(entry),
    ],
  }).output();
  const decoder = new TextDecoder();
  if (!success) throw new Error(`Could not bundle ${entry}:\n${decoder.decode(stderr)}`);
  return decoder.decode(stdout);
}
