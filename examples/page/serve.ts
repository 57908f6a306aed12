/** Serves the example page to this machine only: `deno task page [PORT]`. */

import { pageFiles } from "./build.ts";

const TYPES: Readonly<Record<string, string>> = { html: "html", css: "css", js: "javascript" };

/** Builds the page and starts to serve it. Port 0 is any that is free. */
export async function servePage(port: number): Promise<Deno.HttpServer<Deno.NetAddr>> {
  const files = await pageFiles();
  return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, (request) => {
    const name = new URL(request.url).pathname.slice(1) || "index.html";
    if (!files.has(name)) return new Response("Not found\n", { status: 404 });
    const type = `text/${TYPES[name.split(".")[1]]}; charset=utf-8`;
    return new Response(files.get(name), { headers: { "content-type": type } });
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
