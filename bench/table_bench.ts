/** Reading and writing calling tables: peals, growth with size, and refusal at the limit. */

import { Touch } from "@handstroke/touch";
import { formatTable, isTable, readTable } from "@handstroke/touch/table";
import * as Either from "effect/Either";

const touchOf = (composition: Parameters<typeof Touch.fromComposition>[0]) =>
  Either.getOrThrow(Touch.fromComposition(composition));
const sample = (name: string) =>
  Deno.readTextFileSync(new URL(`../packages/touch/testdata/tables/${name}`, import.meta.url));

const major = touchOf({ method: "Cambridge Surprise Major", calling: "5(2M 2W 3H)" });
const peals = {
  "5600 Cambridge Major, one part": formatTable(major),
  "5040 Grandsire Triples by leads, 12 parts": sample("grandsire_by_leads.txt"),
  "5120 Spliced Major, 20 parts": sample("spliced_dots.txt").replace(/^1280/, "5120")
    .replace("5 part", "20 part").replace(/\d+ (?=[RCY])/g, ""),
  "5184 Stedman Caters, 48 courses": formatTable(
    touchOf({ method: "Stedman Caters", courses: "24(s6 s8 15 / s6 15)" }),
  ),
};
for (const [name, text] of Object.entries(peals)) {
  Deno.bench(`read ${name}`, { group: "peals" }, () => void Either.getOrThrow(readTable(text)));
}
Deno.bench("write 5600 Cambridge Major", () => void formatTable(major));
Deno.bench("tell 5040 rows from a table", (bench) => {
  const rows = String(major);
  bench.start();
  isTable(rows);
});

for (const lines of [100, 1000, 10_000]) {
  const calling = `${lines / 2}(W H W)`;
  const text = formatTable(touchOf({ method: "Plain Bob Minor", calling }));
  Deno.bench(
    `read ${lines} lines`,
    { group: "growth" },
    () => void Either.getOrThrow(readTable(text)),
  );
}

const tooLarge = "23456  -  -\n".repeat(100_000);
Deno.bench("refuse 1.2 MB", () => void Either.getOrThrow(Either.flip(readTable(tooLarge))));
