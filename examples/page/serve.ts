/** Serves the example page to this machine only: `deno task page [PORT]`. */

import { bundle } from "./bundle.ts";

const POLICY = "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data:";

/** Bundles the page and starts to serve it. Port 0 is any that is free. */
export async function servePage(port: number): Promise<Deno.HttpServer<Deno.NetAddr>> {
  const files = new Map([
    ["/", {
      type: "text/html",
      body: await Deno.readTextFile(new URL("index.html", import.meta.url)),
    }],
    ["/page.js", {
      type: "text/javascript",
      body: await bundle(new URL("page.ts", import.meta.url)),
    }],
  ]);
  return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, (request) => {
    const file = files.get(new URL(request.url).pathname);
    if (file === undefined) return new Response("Not found\n", { status: 404 });
    return new Response(file.body, {
      headers: { "content-type": `${file.type}; charset=utf-8`, "content-security-policy": POLICY },
    });
  });
}

function refuse(message: string): never {
  console.error(message);
  Deno.exit(2);
}

if (import.meta.main) {
  const [port = "8000"] = Deno.args;
  if (!/^\d+$/.test(port) || Number(port) > 65535) refuse("The port must be a number up to 65535");
  try {
    const { addr } = await servePage(Number(port));
    console.log(`The page is at http://${addr.hostname}:${addr.port}/`);
  } catch (error) {
    if (!(error instanceof Deno.errors.AddrInUse)) throw error;
    refuse(`Port ${port} is in use: give another, or 0 for any, as in "deno task page 0"`);
  }
}
