/** Searches through a real Redis, with workers and the gathering command killed on the way. */

import { parseCheckpoint } from "@handstroke/search/exact";
import { Queue } from "bullmq";
import * as Either from "effect/Either";
import assert from "node:assert/strict";
import { COUNTS, textOf } from "../../packages/search/testdata/counts.ts";
import { freePort, until, withProcesses } from "./processes.ts";

const PASSWORD = "tintinnalogia";
const LONG = COUNTS.find(({ file }) => file.includes("2336"));
const files = {
  "long.toml": textOf(LONG.file),
  "short.toml": textOf("count_cambridge_minor_720.toml").replace(
    "music = []",
    "music = [{ runs = [4] }]",
  ),
};

Deno.test("a count is exact after a worker and the gathering command are killed", () =>
  withProcesses(files, async ({ search, redis }) => {
    const { url, client } = await redis(PASSWORD);
    const gather = () => search(["long.toml", "--count", "--json", "--queue", url]);
    const work = () => search(["worker", "--queue", url, "--threads", "1"]);
    const saved = async () => {
      const [key] = await client.keys("handstroke:checkpoint:*");
      return key && Either.getOrThrow(parseCheckpoint(await client.get(key)));
    };
    const active = () => client.lrange("handstroke:search:active", 0, -1);

    let [gatherer, worker] = [gather(), work()];
    await until("something is gathered", async () => (await saved())?.steps > 0);
    await gatherer.kill();
    await worker.kill("SIGINT");
    const before = await saved();
    assert.ok(before.pieces.length > 0, "it was killed part of the way");

    await client.del(await client.keys("handstroke:search:*"));
    gatherer = gather();
    await until("it has started again", () => gatherer.stderr.includes("in the queue"));
    assert.deepEqual(await saved(), before);

    // The worker must die with a job in hand, so that the count depends on BullMQ's giving it to another.
    do {
      worker = work();
      await until("the worker has a job", async () => (await active()).length > 0);
      await worker.kill();
    } while ((await active()).length === 0);
    assert.ok(!gatherer.isOver);

    const workers = [work(), work()];
    const { stdout } = await gatherer.end();
    assert.deepEqual(JSON.parse(stdout), { isComplete: true, ...LONG.totals });
    assert.equal(await saved(), undefined);
    for (const { stdout, stderr } of [gatherer, ...workers]) {
      assert.ok(!(stdout + stderr).includes(PASSWORD));
    }
  }));

Deno.test("a worker lists and ranks as one machine does, and refuses what is not its job", () =>
  withProcesses(files, async ({ search, redis }) => {
    const { url, client } = await redis(PASSWORD);
    const worker = search(["worker", "--queue", url]);
    const queue = new Queue("search", { connection: client, prefix: "handstroke" });
    const order = {
      version: 1,
      file: JSON.stringify({ version: 1, method: "Plain Bob Minor", length: 60 }),
      goal: { kind: "count" },
      tree: "another",
      job: { piece: [[]], floor: null, millis: 10 },
    };
    for (
      const [data, reason] of [
        [{ ...order, version: 2 }, /version 2/],
        [order, /divides this search in another way/],
        [{ ...order, file: "process.exit()" }, /cannot be run/],
        [{ ...order, job: "all" }, /not a piece of a search/],
      ]
    ) {
      const job = await queue.add("piece", data, { attempts: 3 });
      await until("the job is refused", () => job.isFailed());
      assert.match((await queue.getJob(job.id)).failedReason, reason);
    }
    await queue.close();

    const both = (...args) =>
      Promise.all(
        [[], ["--queue", url]].map((more) => search(["short.toml", ...args, ...more]).end()),
      );
    const lists = (await both("--all")).map(({ stdout }) => stdout.trim().split("\n").sort());
    assert.equal(lists[1].length, 400);
    assert.deepEqual(lists[1], lists[0]);
    const scores = (await both("--best", "5", "--json"))
      .map(({ stdout }) => JSON.parse(stdout).compositions.map(({ score }) => score));
    assert.equal(scores[1].length, 5);
    assert.deepEqual(scores[1], scores[0]);
    assert.equal((await worker.kill("SIGINT")).status, 0);
  }));

Deno.test("a Redis that cannot be used gives one line, without the password", () =>
  withProcesses(files, async ({ search, redis }) => {
    const { port } = await redis("another");
    for (
      const [url, cause] of [
        [`redis://:${PASSWORD}@127.0.0.1:${freePort()}`, /nothing is listening/],
        [`redis://:${PASSWORD}@127.0.0.1:${port}`, /password is missing or wrong/],
        [`redis://127.0.0.1:${port}`, /password is missing or wrong/],
        [`:${PASSWORD}@127.0.0.1:${port}`, /address of a queue/],
      ]
    ) {
      const runs = [["short.toml", "--count"], ["worker"]].map((args) =>
        search([...args, "--queue", url])
      );
      for (const { status, stdout, stderr } of await Promise.all(runs.map(({ end }) => end()))) {
        assert.deepEqual([status, stdout], [2, ""]);
        assert.match(stderr, /^handstroke: .*\n$/);
        assert.match(stderr, cause);
        assert.ok(!stderr.includes(PASSWORD));
      }
    }
  }));
