import { WORKLOADS } from "./workloads.ts";

for (const { name, stage, rows, prepare } of WORKLOADS) {
  const group = `${name}: ${rows} rows on ${stage}`;
  const { ours, plain } = prepare();
  Deno.bench(`${name} on ${stage}`, { group, baseline: true }, () => void ours());
  if (plain) Deno.bench("Plain JavaScript", { group }, () => void plain());
}
