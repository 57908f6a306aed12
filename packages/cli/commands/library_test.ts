import { handstroke, inFolder } from "#testing/cli.ts";
import assert from "node:assert/strict";

Deno.test("A downloaded method is found by later commands, even after a failed download", async () => {
  const answers = [
    new Response("*** S6\nOurs e &-3-4-2-3-34-3\nZzz 2z +1\n"),
    new Response("", { status: 500 }),
  ];
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => answers.shift(),
  );
  const download = ["library", "download", "--url", `http://127.0.0.1:${server.addr.port}/`];
  await inFolder({}, async (folder) => {
    const setting = { env: { HANDSTROKE_CACHE: folder } };
    assert.equal(
      JSON.parse((await handstroke([...download, "--json"], setting)).stdout).methods,
      1,
    );
    const failed = await handstroke([...download, "--retries", "0"], setting);
    assert.equal(failed.status, 2);
    assert.match(failed.stderr, /answered 500/);
    assert.match(
      (await handstroke(["method", "Ours Minor"], setting)).stdout,
      /^Ours Surprise Minor/,
    );
    assert.match(
      (await handstroke([...download, "--stage", "6"], setting)).stderr,
      /does not go with/,
    );
  }).finally(() => server.shutdown());
});

Deno.test("library search takes words, a stage, a class and a notation", async () => {
  const titles = async (...args) =>
    JSON.parse((await handstroke(["library", "search", "--json", ...args])).stdout).map((
      { title },
    ) => title);
  assert.deepEqual(await titles("oxford", "--stage", "6", "--class", "treble bob"), [
    "Oxford Treble Bob Minor",
  ]);
  assert.deepEqual(await titles("--notation", "3.1.3.1.3.7", "--stage", "7"), ["Erin Triples"]);
});

Deno.test("library search offers the nearest when nothing matches", async () => {
  const { status, stdout, stderr } = await handstroke([
    "library",
    "search",
    "glasgo surprize major",
  ]);
  assert.deepEqual([status, stdout], [0, ""]);
  assert.match(stderr, /Nearest: Glasgow Surprise Major/);
});

Deno.test("library refuses bad usage with status 2", async () => {
  for (const args of [[], ["list"], ["search", "--class", "Odd"], ["search", "--notation", "x"]]) {
    assert.equal((await handstroke(["library", ...args])).status, 2);
  }
});
