import { Music, Pattern } from "@handstroke/music";
import * as Model from "#testing/model.ts";
import { ok } from "#testing/results.ts";
import { block } from "#testing/values.ts";
import { randomRows, STAGES } from "./data.ts";

for (const stage of STAGES) {
  const rows = randomRows(stage, 5040);
  const peal = block(rows);
  const standard = Music.standard(stage);
  const rollUp = Model.BELLS.slice(stage - 4, stage);
  const scheme = [{ name: "Roll-ups", patterns: [ok(Pattern.parse(`*${rollUp}`, stage))] }];

  const group = `One pattern in 5,040 rows on ${stage}`;
  Deno.bench("Music.score", { group }, () => void ok(Music.score(peal, scheme)));
  Deno.bench("Plain JavaScript", { group, baseline: true }, () => {
    rows.filter((row) => row.slice(-4).every((bell, at) => bell === stage - 4 + at));
  });
  Deno.bench(`Music.score, the standard scheme in 5,040 rows on ${stage}`, () => {
    ok(Music.score(peal, standard));
  });
}
