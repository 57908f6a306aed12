/** Allowed input never crashes: with a small heap, it ends in a verdict or in a limit's error. */

import { inFolder, start } from "#testing/cli.ts";
import { downloadLibrary } from "@handstroke/method/download";
import * as Effect from "effect/Effect";
import assert from "node:assert/strict";

const HEAP = { DENO_V8_FLAGS: "--max-old-space-size=512" };
const MEGABYTE = 2 ** 20;

const FILES = {
  "calling.toml": `version = 1\nmethod = "Plain Bob Major"\ncalling = "${"H ".repeat(MEGABYTE)}"`,
  "leads.toml": `version = 1\nmethod = "Little Bob Minor"\nleads = "${"pb".repeat(MEGABYTE - 50)}"`,
  "notation.toml": `version = 1\nmethod = { stage = 8, notation = "${
    "-18.".repeat(MEGABYTE - 50)
  }" }`,
  "notation.sir": `8 bells\nprove +${"-18.".repeat(4 * MEGABYTE)}14`,
  "notation.json": JSON.stringify({
    version: 1,
    method: { stage: 8, notation: "-18.".repeat(4 * MEGABYTE) },
  }),
  "rows.txt": `${"1234\n2143\n".repeat(2 * MEGABYTE)}1234`,
};

/** Each command line, and the length of its touch if that is to get a verdict. */
const CASES: ReadonlyArray<readonly [Array<string>, number?]> = [
  [["--method", "Plain Bob Major", "--leads", "300000p"], 4_800_000],
  [["--method", "Little Bob Minor", "--leads", "1500000p"], 12_000_000],
  ...Object.keys(FILES).map((name) => [[name]] as [Array<string>]),
];

for (const [args, length] of CASES) {
  for (const json of [[], ["--json"]]) {
    const files = Object.fromEntries(Object.entries(FILES).filter(([name]) => name === args[0]));
    Deno.test(`prove ${[...args, ...json].join(" ")}`, () =>
      inFolder(files, async (folder) => {
        const child = start(["prove", ...args, ...json], folder, HEAP);
        await child.stdin.close();
        const { code, ...output } = await child.output();
        const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) =>
          new TextDecoder().decode(bytes)
        );
        if (code === 2 && length === undefined) return assert.match(stderr, /limit|at most|budget/);
        assert.equal(code, 1, stderr.slice(0, 500));
        const verdict = json.length > 0 ? JSON.parse(stdout) : {
          isTrue: !/: .*false/.test(stdout),
          length: Number(/^(\d+) changes/m.exec(stdout)?.[1]),
        };
        assert.deepEqual([verdict.isTrue, verdict.length], [false, length ?? verdict.length]);
      }));
  }
}

Deno.test("a download that never ends meets the limit", () =>
  inFolder({}, async (folder) => {
    const server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      () =>
        new Response(
          new ReadableStream({ pull: (body) => body.enqueue(new Uint8Array(MEGABYTE)) }),
        ),
    );
    const url = `http://127.0.0.1:${server.addr.port}/`;
    const download = downloadLibrary({ url, folder, retries: 0, timeout: "5 minutes" });
    const error = await Effect.runPromise(Effect.flip(download)).finally(() => server.shutdown());
    assert.equal(error._tag, "LimitExceeded");
    assert.deepEqual([...Deno.readDirSync(folder)], []);
  }));
