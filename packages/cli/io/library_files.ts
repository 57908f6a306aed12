/** Reading the library files that the user names. */

import type { Library } from "@handstroke/method";
import { type LibraryFile, readLibrary } from "@handstroke/method/read";
import { orRefuse } from "../command.ts";
import { nameOf } from "./files.ts";
import type { Io } from "./io.ts";
import { counted } from "./text.ts";

const MAX_NOTED = 10;

/** Notes what was assumed of a library file, and the records that were left out. */
export function noteProblems(io: Io, source: string, file: LibraryFile): void {
  const { encoding, problems, problemCount } = file;
  if (encoding === "windows-1252") {
    io.note(`note: ${source}: The file is not Unicode, so Windows-1252 is assumed`);
  }
  for (const { message } of problems.slice(0, MAX_NOTED)) io.note(`${source}: ${message}`);
  if (problemCount > 0) io.note(`${source}: ${counted(problemCount, "record")} left out`);
}

/** The methods of each file. */
export function readLibraryFiles(io: Io, paths: ReadonlyArray<string>): Array<Library> {
  return paths.map((path) => {
    const file = orRefuse(readLibrary(io.readFile(path), { fileName: path }), nameOf(path));
    noteProblems(io, nameOf(path), file);
    return file.library;
  });
}
