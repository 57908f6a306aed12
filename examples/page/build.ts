/** Builds the page as static files: `deno task page:build [FOLDER]`. */

import { fileURLToPath } from "node:url";

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** A module and all that it imports, as one ES module for a browser. */
export async function bundle(entry: URL): Promise<string> {
  const flags = ["--quiet", "--platform=browser", "--minify", "--config", here("../../deno.json")];
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["bundle", ...flags, fileURLToPath(entry)],
  }).output();
  const decoder = new TextDecoder();
  if (!success) throw new Error(`Could not bundle ${entry}:\n${decoder.decode(stderr)}`);
  return decoder.decode(stdout);
}

/** The text of each of the page's files, by name. They refer to one another by relative paths. */
export async function pageFiles(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const name of ["index.html", "page.css"]) files.set(name, Deno.readTextFileSync(here(name)));
  for (const name of ["page"]) {
    files.set(`${name}.js`, await bundle(new URL(`${name}.ts`, import.meta.url)));
  }
  return files;
}

if (import.meta.main) {
  const [folder = "dist/page"] = Deno.args;
  const files = await pageFiles();
  await Deno.mkdir(folder, { recursive: true });
  for (const [name, text] of files) await Deno.writeTextFile(`${folder}/${name}`, text);
  console.log(`The page is in ${folder}`);
}
