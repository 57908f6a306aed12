import { inFolder } from "#testing/cli.ts";
import { failure, ok } from "#testing/results.ts";
import * as Effect from "effect/Effect";
import * as Option from "effect/Option";
import { strToU8, zipSync } from "fflate";
import assert from "node:assert/strict";
import { cachedLibrary, downloadLibrary } from "./download.ts";
import { Library } from "./mod.ts";

const xml = (name) =>
  `<methodSet><method><name>${name}</name><stage>4</stage><notation>-14</notation></method></methodSet>`;
const zip = (name) => zipSync({ "methods.xml": strToU8(xml(name)) });
const run = (effect) => Effect.runPromise(Effect.either(effect));

/** Downloads from a loopback server that gives these answers in turn, over an older cache. */
function downloading(answers, options = {}) {
  return inFolder({}, async (folder) => {
    const queue = [() => new Response(zip("Old")), ...answers];
    const server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      (request) => queue.shift()(request),
    );
    const url = `http://127.0.0.1:${server.addr.port}/`;
    try {
      ok(await run(downloadLibrary({ url, folder })));
      const result = await run(downloadLibrary({ url, folder, retries: 0, ...options }));
      const cached = Library.titles(Option.getOrThrow(ok(await run(cachedLibrary({ folder })))));
      assert.deepEqual(cached, [result._tag === "Right" ? "New Minimus" : "Old Minimus"]);
      assert.deepEqual([...Deno.readDirSync(folder)].map(({ name }) => name), ["methods-v1.txt"]);
      assert.equal(queue.length, 0);
      return result;
    } finally {
      await server.shutdown();
    }
  });
}

Deno.test("A download is retried, reports progress and replaces the cache", async () => {
  const seen = [];
  const answers = [() => new Response("", { status: 503 }), () => new Response(zip("New"))];
  ok(await downloading(answers, { retries: 2, onProgress: (progress) => seen.push(progress) }));
  assert.deepEqual(seen.at(-1), {
    attempt: 2,
    received: zip("New").length,
    total: zip("New").length,
  });
});

Deno.test("A refusal that will not pass is not retried", async () => {
  const result = await downloading([() => new Response("", { status: 404 })], { retries: 2 });
  assert.equal(failure(result, "DownloadFailed").status, 404);
});

Deno.test("A body that is cut, empty or something else leaves the old cache", async () => {
  for (
    const body of [
      zip("New").slice(0, 90),
      xml("New").slice(0, -5),
      "",
      "<html>Log in</html>",
      "<collection/>",
    ]
  ) {
    failure(await downloading([() => new Response(body)]), "InvalidLibrary");
  }
});

Deno.test("A server that stalls runs out of time", async () => {
  const stalled = () =>
    new Response(new ReadableStream({ start: (body) => body.enqueue(zip("New").slice(0, 9)) }));
  assert.equal(
    failure(await downloading([stalled], { timeout: 500 }), "DownloadFailed").reason,
    "timeout",
  );
});

Deno.test("A connection that breaks is a network failure", async () => {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const served = listener.accept().then(async (connection) => {
    await connection.read(new Uint8Array(4096));
    await connection.write(strToU8("HTTP/1.1 200 OK\r\nContent-Length: 999\r\n\r\nPK"));
    connection.close();
    listener.close();
  });
  const url = `http://127.0.0.1:${listener.addr.port}/`;
  const result = await inFolder({}, (folder) => run(downloadLibrary({ url, folder, retries: 0 })));
  await served;
  assert.equal(failure(result, "DownloadFailed").reason, "network");
});

Deno.test("Bad options are refused before any request", async () => {
  for (
    const options of [{ url: "nonsense" }, { url: "data:,x" }, { retries: -1 }, { timeout: NaN }, {
      timeout: "soon",
    }]
  ) {
    failure(await downloading([], options), "InvalidArgument");
  }
});

Deno.test("A cache that cannot be written or read gives a typed error", async () => {
  await inFolder({ "methods-v1.txt/x": "", "bad/methods-v1.txt": "?" }, async (folder) => {
    failure(await downloading([() => new Response(zip("New"))], { folder }), "CacheFailed");
    assert.equal([...Deno.readDirSync(folder)].length, 2);
    failure(await run(cachedLibrary({ folder })), "CacheFailed");
    failure(await run(cachedLibrary({ folder: `${folder}/bad` })), "InvalidLibrary");
  });
});

/** Calls `use` with a download from a loopback server of these files, and the titles in the cache. */
function withCouncil(files, use) {
  return inFolder({}, async (folder) => {
    const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
      const body = files[new URL(url).pathname];
      return new Response(body, { status: body === undefined ? 404 : 200 });
    });
    const url = `http://127.0.0.1:${server.addr.port}/xml/CCCBR_methods.xml.zip`;
    await use(
      (options = {}) => run(downloadLibrary({ url, folder, ...options })),
      async () => Library.titles(Option.getOrThrow(ok(await run(cachedLibrary({ folder }))))),
    ).finally(() => server.shutdown());
  });
}

const [MAIN, JUMPS] = ["/xml/CCCBR_methods.xml.zip", "/xml/CCCBR_Jump.xml.zip"];

Deno.test("The jump methods come too, and are kept when their file fails", () => {
  const files = { [MAIN]: zip("Old"), [JUMPS]: xml("Hop").replace("-14", "(13)4") };
  return withCouncil(files, async (download, titles) => {
    assert.equal(ok(await download()).jumpFailure, undefined);
    assert.deepEqual(await titles(), ["Hop Jump Minimus", "Old Minimus"]);
    for (const [body, tag] of [[undefined, "DownloadFailed"], ["<html>", "InvalidLibrary"]]) {
      Object.assign(files, { [MAIN]: zip("New"), [JUMPS]: body });
      assert.equal(ok(await download()).jumpFailure._tag, tag);
      assert.deepEqual(await titles(), ["Hop Jump Minimus", "New Minimus"]);
    }
  });
});

Deno.test("A much smaller download replaces the cache only by force", () => {
  const files = { [MAIN]: `<collection>${["A", "B", "C"].map(xml).join("")}</collection>` };
  return withCouncil(files, async (download, titles) => {
    ok(await download());
    files[MAIN] = xml("New");
    assert.match(failure(await download(), "InvalidLibrary").message, /has 1 .* has 3/);
    assert.equal((await titles()).length, 3);
    ok(await download({ force: true }));
    assert.deepEqual(await titles(), ["New Minimus"]);
  });
});
