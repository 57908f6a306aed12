/**
 * Where the downloaded library is kept, for a program that reads it with `Library.fromBytes`.
 *
 * @module
 */

/** Reads an environment variable. */
export type Environment = (name: string) => string | undefined;

/** The name of the file in the cache folder. It changes with the format, so releases can share. */
export const CACHE_FILE: string = "methods-v1.txt";

function currentPlatform(): string | undefined {
  const runtime = globalThis as {
    Deno?: { build: { os: string } };
    process?: { platform: string };
  };
  return runtime.Deno?.build.os ?? runtime.process?.platform;
}

/** The user's cache folder for Handstroke, unless the environment does not say where home is. */
export function cacheFolder(
  env: Environment,
  platform: string | undefined = currentPlatform(),
): string | undefined {
  const under = (name: string, path: string) => env(name) ? env(name) + path : undefined;
  if (env("HANDSTROKE_CACHE")) return env("HANDSTROKE_CACHE");
  if (platform === "windows" || platform === "win32") return under("LOCALAPPDATA", "\\handstroke");
  if (env("XDG_CACHE_HOME")?.startsWith("/")) return under("XDG_CACHE_HOME", "/handstroke");
  return under("HOME", platform === "darwin" ? "/Library/Caches/handstroke" : "/.cache/handstroke");
}
