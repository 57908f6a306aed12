/**
 * Times exact counts on one thread and on two: `deno run -A bench/count.ts [SMC] [WORD]`. Given the
 * path of an SMC program, it runs that on the same searches, and fails if their counts differ.
 * `WORD` picks the searches whose names have it.
 */

import { Library, Method } from "@handstroke/method";
import { formatNotation } from "@handstroke/parse";
import * as Exact from "@handstroke/search/exact";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import assert from "node:assert/strict";

const RUNS = 3;

type Freedom = "singles" | "any courses";

/** A title, the least and most changes, and what is allowed beyond bobs with the tenors together. */
const SEARCHES: ReadonlyArray<readonly [string, number, number, ...Array<Freedom>]> = [
  ["Cambridge Surprise Major", 5000, 40320],
  ["Yorkshire Surprise Major", 2016, 2048],
  ["Yorkshire Surprise Major", 2304, 2336],
  ["Bristol Surprise Major", 1250, 1920],
  ["Plain Bob Major", 16, 864],
  ["Cambridge Surprise Major", 1250, 1700, "singles"],
  ["London Surprise Major", 1250, 1408, "singles"],
  ["Yorkshire Surprise Royal", 2000, 3000, "singles"],
  ["Yorkshire Surprise Major", 32, 704, "singles", "any courses"],
  ["Plain Bob Minor", 12, 300, "singles", "any courses"],
];

function median(values: Array<number>): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

function searchAt(index: number) {
  const [title, min, max, ...freedoms] = SEARCHES[index];
  const method = Either.getOrThrow(Library.find(Library.standard(), title));
  const callWeights: Record<string, number> = freedoms.includes("singles")
    ? { b: 0, s: 0 }
    : { b: 0 };
  const courseHeads = freedoms.includes("any courses") ? "any" : undefined;
  return {
    method,
    length: { min, max },
    callWeights,
    courseHeads,
    finish: "lead head",
    music: [],
  } as const;
}

/** Counts in a new process, timed from when its modules have loaded. */
function ours(index: number, threads: number): { seconds: number; classes: number } {
  const args = ["run", "-A", import.meta.filename as string, "--one", `${index}`, `${threads}`];
  return JSON.parse(
    new TextDecoder().decode(new Deno.Command(Deno.execPath(), { args }).outputSync().stdout),
  );
}

/** SMC asks the system for the time very often, so only its user time is counted. */
function theirs(smc: string, index: number): { seconds: number; classes: number } {
  const { method, length: { min, max }, callWeights, courseHeads } = searchAt(index);
  const changes = Method.changes(method);
  const notation = formatNotation(changes.slice(0, changes.length / 2)).replaceAll("-", "x");
  const positions = method.stage === 10 ? "0H 9W 8M" : method.stage === 8 ? "8H 7W 6M" : "";
  const before = method.stage === 8 ? " 3B" : "";
  const lines = [
    "Method",
    `${notation} l${formatNotation(changes.slice(-1))}`,
    `${min} ${max}`,
    "999999",
    `bob pn14 ${positions}${before}`,
    ..."s" in callWeights ? [`single pn1234 ${positions}`] : [],
    ...courseHeads ? ["callfrom -"] : [],
  ];
  const cwd = Deno.makeTempDirSync();
  Deno.writeTextFileSync(`${cwd}/search.smc`, `${lines.join("\n")}\n`);
  const args = ["-c", 'TIMEFORMAT=%U; time "$0" search.smc', smc];
  const { stdout, stderr } = new Deno.Command("bash", { args, cwd }).outputSync();
  Deno.removeSync(cwd, { recursive: true });
  const [out, time] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { seconds: Number(time), classes: Number(/(\d+) Compositions found/.exec(out)?.[1]) };
}

if (Deno.args[0] === "--one") {
  const [index, threads] = Deno.args.slice(1).map(Number);
  const search = searchAt(index);
  const start = performance.now();
  const { countUpToRotation } = await Effect.runPromise(Exact.count(search, { threads }));
  console.log(
    JSON.stringify({ seconds: (performance.now() - start) / 1000, classes: countUpToRotation }),
  );
} else {
  const [smc, word = ""] = Deno.args;
  console.log("Search | Up to rotation | One thread | Two | SMC");
  for (const [index, [title, min, max, ...freedoms]] of SEARCHES.entries()) {
    const name = [title, `${min} to ${max}`, ...freedoms].join(", ");
    if (!name.includes(word)) continue;
    const runs = Array.from({ length: RUNS }, () => [
      ours(index, 1),
      ours(index, 2),
      ...smc ? [theirs(smc, index)] : [],
    ]);
    const times = runs[0].map((_, at) => median(runs.map((run) => run[at].seconds)).toFixed(2));
    console.log([name, runs[0][0].classes, ...times].join(" | "));
    for (const { classes } of runs.flat()) assert.equal(classes, runs[0][0].classes, name);
  }
}
