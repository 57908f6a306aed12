#!/usr/bin/env -S deno run --allow-all
/**
 * The `handstroke` command. Running this module runs the command.
 *
 * @module
 */

import { host } from "./host.ts";
import { run } from "./run.ts";

host.exit(await run(host.args));
