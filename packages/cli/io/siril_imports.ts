/** The files that a Siril program may import: those in its own folder, or below it. */

import type { Siril } from "@handstroke/siril";
import * as Either from "effect/Either";
import { dirname, join, sep } from "node:path";
import type { Io } from "./io.ts";

const ENDINGS = ["", ".gsir", ".sir", ".siril"];
const OUTSIDE = "it is outside the program's folder";

/** Finds an import of the program at `path`, or says why not. */
export function findImport(
  io: Io,
  path: string,
  name: string,
): Either.Either<Siril.Import, string> {
  if (/^[/\\]|^[a-z]:|(^|[/\\])\.\.($|[/\\])/i.test(name)) return Either.left(OUTSIDE);
  let cause = "there is no such file in the program's folder";
  for (const ending of ENDINGS) {
    try {
      const folder = join(io.host.realPath(dirname(path)), sep);
      const real = io.host.realPath(folder + name + ending);
      if (real.startsWith(folder)) {
        return Either.right({ file: real.slice(folder.length), source: io.readFile(real) });
      }
      cause = OUTSIDE;
    } catch (error) {
      if ((error as { code?: string }).code !== "ENOENT") cause = (error as Error).message;
    }
  }
  return Either.left(cause);
}
