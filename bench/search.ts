/**
 * The shared searches, each beside the score that is known to be possible: `deno run -A
 * bench/search.ts [NAME] [SEED]`. Each runs until it has that score, or for ten seconds.
 */

import { readSearch, search } from "@handstroke/search";
import * as Effect from "effect/Effect";
import * as Stream from "effect/Stream";
import { sharedPath, tsv } from "#testing/corpus.ts";
import { ok } from "#testing/results.ts";

const [name = "", seed = "0"] = Deno.args;

console.log("| Search | Known | Ours | First, s | Reached, s |\n| --- | --: | --: | --: | --: |");
for (const [file, , , known] of tsv(sharedPath("cases/searches/best.tsv"))) {
  if (!new RegExp(name).test(file)) continue;
  const wanted = ok(readSearch(Deno.readFileSync(sharedPath(`cases/searches/${file}`))));
  const began = performance.now();
  const found: Array<{ score: number; seconds: string }> = [];
  await search(wanted, { time: "10 seconds", seed: Number(seed) }).pipe(
    Stream.mapConcat(({ compositions }) => compositions),
    Stream.runForEachWhile(({ score }) => {
      const seconds = ((performance.now() - began) / 1000).toFixed(1);
      if (score !== found.at(-1)?.score) found.push({ score, seconds });
      return Effect.succeed(score < Number(known));
    }),
    Effect.runPromise,
  );
  const [first, last] = [found[0], found.at(-1)];
  console.log(
    `| ${[file, known, last?.score ?? "none", first?.seconds, last?.seconds].join(" | ")} |`,
  );
}
