/** What `deno publish` would send to JSR, caught by a stand-in registry on loopback. */

import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { LAYERS, read, ROOT } from "../../scripts/workspace.ts";

Deno.test("published packages ask for one another's exact version", async () => {
  const uploads = new Map();
  const registry = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async (request) => {
      const [, name] = request.url.match(/\/packages\/(\w+)\/versions\//) ?? [];
      if (name === undefined) return Response.json({});
      if (request.method !== "POST") {
        return Response.json({ code: "packageVersionNotFound", message: "" }, { status: 404 });
      }
      const archive = new Response(request.body.pipeThrough(new DecompressionStream("gzip")));
      uploads.set(name, await archive.text());
      return Response.json({ id: name, status: "success", error: null });
    },
  );
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["publish", "--allow-dirty", "--no-check", "--no-provenance", "--token", "none"],
    cwd: fileURLToPath(ROOT),
    env: { JSR_URL: `http://127.0.0.1:${registry.addr.port}/` },
  }).output();
  await registry.shutdown();
  assert.ok(success, new TextDecoder().decode(stderr));
  assert.deepEqual([...uploads.keys()].sort(), LAYERS.flat().sort());
  const asked = [...uploads.values()].join("").matchAll(/"jsr:\/?@handstroke\/\w+@([^/"]+)/g);
  assert.deepEqual(
    new Set([...asked].map(([, range]) => range)),
    new Set([JSON.parse(read("package.json")).version]),
  );
});
