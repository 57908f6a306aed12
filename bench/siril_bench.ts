/** Parsing and proving Siril programs, at the size of a peal and at ten times that. */

import * as Model from "#testing/model.ts";
import { ok } from "#testing/results.ts";
import { Siril } from "@handstroke/siril";
import assert from "node:assert/strict";

function bench(group: string, source: string, length: number): void {
  const prove = () => ok(Siril.run(ok(Siril.parse(source)))).touches[0];
  const touch = prove();
  assert.equal(touch.length, length);
  assert.equal(touch.repeats.length, 0);
  Deno.bench(`${length} changes`, { group, baseline: length < 10_000 }, () => void prove());
}

/** The first changes of plain changes, which never repeat a row, each as a block of its own. */
function plainChanges(stage: number, count: number): Array<string> {
  const swapAt = (bells: number, step: number): number => {
    const sweep = Math.floor(step / bells);
    const turn = step % bells;
    if (turn < bells - 1) return sweep % 2 === 0 ? bells - 2 - turn : turn;
    return swapAt(bells - 1, sweep) + (sweep % 2 === 0 ? 1 : 0);
  };
  return Array.from({ length: count }, (_, step) => {
    const swap = swapAt(stage, step);
    return `+${Model.BELLS.slice(0, swap)}${Model.BELLS.slice(swap + 2, stage)}`;
  });
}

const peal = Deno.readTextFileSync(new URL("../examples/plain_bob_major.sir", import.meta.url));
bench("Siril: the example peal", peal, 5040);

for (const length of [5040, 50_400]) {
  const changes = plainChanges(12, length);
  const sweeps = `down = ${changes.slice(0, 11)}\nup = ${changes.slice(12, 23)}`;
  const calls = changes.filter((_, step) => step % 12 === 11);
  const leads = calls.map((call, lead) => `${lead % 2 === 0 ? "down" : "up"}, ${call}`);
  const byLead = `12 bells\n${sweeps}\nprove ${leads.join(",\n")}`;
  bench("Siril: lead by lead on twelve", byLead, length);
  bench("Siril: printing every row", `everyrow = "@"\n${byLead}`, length);
  bench("Siril: testing every row", `12 bells; everyrow = {/*90ET/: "@"}\n${byLead}`, length);
  bench("Siril: change by change", `12 bells\nprove ${changes.join(",\n")}`, length);
}
