/** Timing the workloads where there is no `Deno.bench`. Running it prints one line of JSON. */

import { WORKLOADS } from "./workloads.ts";

const ROUNDS = 9;
const MILLISECONDS = 25;

/** The median, over several rounds, of the nanoseconds that a run takes. */
function time(run: () => unknown): number {
  const round = () => {
    const start = performance.now();
    let runs = 0;
    do (run(), runs++); while (performance.now() - start < MILLISECONDS);
    return (performance.now() - start) * 1e6 / runs;
  };
  const rounds = Array.from({ length: ROUNDS + 3 }, round).slice(3);
  return rounds.sort((a, b) => a - b)[ROUNDS >> 1];
}

// Every workload first runs a little, as in a program that uses many stages and operations.
const prepared = WORKLOADS.map((workload) => ({ ...workload, ...workload.prepare() }));
for (const { ours } of prepared) ours();
console.log(
  JSON.stringify(
    prepared.map(({ name, stage, rows, ours }) => [`${name} on ${stage}`, time(ours) / rows]),
  ),
);
