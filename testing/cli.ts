/** Running the command: in this process, which is quick, or in one of its own. */

import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Host, processHost } from "../packages/cli/io/host.ts";
import { run } from "../packages/cli/run.ts";

const MAIN = fileURLToPath(new URL("../packages/cli/main.ts", import.meta.url));

/** Calls `use` with a new folder that holds these files, and removes it afterwards. */
export async function inFolder<A>(
  files: Readonly<Record<string, string | Uint8Array>>,
  use: (folder: string) => A | Promise<A>,
): Promise<A> {
  const folder = await Deno.makeTempDir({ prefix: "handstroke-" });
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = `${folder}/${name}`;
      await Deno.mkdir(path.slice(0, path.lastIndexOf("/")), { recursive: true });
      await Deno.writeFile(
        path,
        typeof content === "string" ? new TextEncoder().encode(content) : content,
      );
    }
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** What a run is given besides its arguments. */
export interface Setting {
  readonly stdin?: string | Uint8Array;
  /** Files for the new folder in which it runs. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly env?: Readonly<Record<string, string>>;
}

/** Starts the command in a folder. Its library cache is in that folder too, unless `env` says. */
export function start(
  args: ReadonlyArray<string>,
  cwd: string,
  env: Setting["env"] = {},
): Deno.ChildProcess {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-all", "--quiet", MAIN, ...args],
    cwd,
    env: { HANDSTROKE_CACHE: `${cwd}/cache`, ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** Runs the command to its end, in a process of its own. */
export function spawned(
  args: ReadonlyArray<string>,
  { stdin = "", files = {}, env }: Setting = {},
) {
  return inFolder(files, async (folder) => {
    const child = start(args, folder, env);
    // The command may end without reading its input.
    const written = new Blob([stdin as BlobPart]).stream().pipeTo(child.stdin).catch(() => {});
    const [{ code, stdout, stderr }] = await Promise.all([child.output(), written]);
    const decoder = new TextDecoder();
    return { status: code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
  });
}

/** A host that works in a folder, and keeps what is written to it. */
function hostIn(
  folder: string,
  { stdin = "", env }: Setting,
  written: Record<1 | 2, Array<Uint8Array>>,
): Host {
  let unread = typeof stdin === "string" ? new TextEncoder().encode(stdin) : stdin;
  const read = (into: Uint8Array) => {
    const piece = unread.subarray(0, into.length);
    into.set(piece);
    unread = unread.subarray(piece.length);
    return piece.length;
  };
  const variables: Record<string, string> = { HANDSTROKE_CACHE: `${folder}/cache`, ...env };
  return {
    env: (name) => variables[name],
    isTerminal: () => false,
    columns: () => undefined,
    open: (path) =>
      path === "-" ? { size: 0, read, close() {} } : processHost.open(resolve(folder, path)),
    realPath: (path) => processHost.realPath(resolve(folder, path)),
    writeFile: (path, text) => processHost.writeFile(resolve(folder, path), text),
    write: (channel, bytes) => written[channel].push(bytes) && bytes.length,
    onInterrupt: () => () => {},
  };
}

/** Runs the command to its end, in this process and in a new folder. */
export function handstroke(args: ReadonlyArray<string>, setting: Setting = {}) {
  return inFolder(setting.files ?? {}, async (folder) => {
    const written = { 1: [], 2: [] };
    const status = await run(args, hostIn(folder, setting, written));
    const [stdout, stderr] = await Promise.all(
      [written[1], written[2]].map((all) => new Blob(all).text()),
    );
    return { status, stdout, stderr };
  });
}
