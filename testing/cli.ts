/** Running the command as a user does. */

import { fileURLToPath } from "node:url";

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

/** Runs the command to its end. */
export function handstroke(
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
