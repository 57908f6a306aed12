/** Loading the Central Council's library, finding a method in it, and working out its properties. */

import { Library, Method } from "@handstroke/method";
import { readLibrary } from "@handstroke/method/read";
import { sharedPath } from "#testing/corpus.ts";
import { ok } from "#testing/results.ts";

const ZIP = sharedPath("corpus/methods/CCCBR_methods.xml.zip");
/** Not a built-in method, so that a command has to open the cache for it. */
const TITLE = "Zzyzx Springs Surprise Major";

const zip = await Deno.readFile(ZIP).catch(() => undefined);
const cambridge = ok(Library.find(Library.standard(), "Cambridge Surprise Maximus"));
const definition = cambridge.toJSON();

Deno.bench(
  "method: title from notation",
  () => void Method.title(ok(Method.fromNotation(definition))),
);
Deno.bench("method: false course head groups", () => void Method.falseCourseHeadGroups(cambridge));

if (zip) {
  const cache = Library.toBytes(ok(readLibrary(zip)).library);
  console.log(`Memory after loading the whole zip: ${Deno.memoryUsage().rss >> 20} MB resident`);
  const folder = Deno.makeTempDirSync();
  Deno.writeFileSync(`${folder}/methods-v1.txt`, cache);
  addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));

  const command = (title: string) => () => {
    const main = import.meta.resolve("../packages/cli/main.ts");
    const args = ["run", "--allow-all", main, "method", title];
    const env = { HANDSTROKE_CACHE: folder };
    if (!new Deno.Command(Deno.execPath(), { args, env }).outputSync().success) {
      throw new Error(`${title} was not found`);
    }
  };

  Deno.bench("library: load the whole zip", { n: 3, warmup: 0 }, () => void ok(readLibrary(zip)));
  Deno.bench(
    "library: open the cache and find a title",
    () => void ok(Library.find(ok(Library.fromBytes(cache)), TITLE)),
  );
  Deno.bench(
    "library: open the cache and offer the nearest titles",
    () => void Library.find(ok(Library.fromBytes(cache)), "Cambrige Surprise Major"),
  );
  Deno.bench(
    "command: a built-in title",
    { group: "command", baseline: true },
    command("Bristol Surprise Major"),
  );
  Deno.bench("command: a title from the cache", { group: "command" }, command(TITLE));
}
