/** Builds the page as static files: `deno task page:build [FOLDER]`. */

import { bundle } from "./bundle.ts";

const here = (name: string) => new URL(name, import.meta.url);

/** The text of each of the page's files, by name. They refer to one another by relative paths. */
export async function pageFiles(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const name of ["index.html", "page.css"]) files.set(name, Deno.readTextFileSync(here(name)));
  for (const name of ["page", "worker"]) {
    files.set(`${name}.js`, await bundle(here(`${name}.ts`)));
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
