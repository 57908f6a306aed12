/** Headless Chromium, for checks that need a real browser. */

import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "../tools/playwright.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium(): string {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const found = Deno.env.get("CHROMIUM") ||
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
      .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (found === undefined) throw new Error("There is no chromium on PATH: set CHROMIUM to one");
  return found;
}

/** Calls `use` with the Chromium that CHROMIUM names or PATH has, and closes it afterwards. */
export async function withBrowser<A>(use: (browser: Browser) => Promise<A>): Promise<A> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}
