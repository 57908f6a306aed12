#!/usr/bin/env -S deno run --allow-all
/**
 * The `handstroke` command. Running this module runs the command.
 *
 * @module
 */

import process from "node:process";
import { processHost } from "./io/host.ts";
import { run } from "./run.ts";

process.exit(await run(process.argv.slice(2), processHost));
