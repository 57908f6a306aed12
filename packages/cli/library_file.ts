import type { Library } from "@handstroke/method";
import { readLibrary } from "@handstroke/method/read";
import { orRefuse } from "./command.ts";
import { nameOf, readFile } from "./files.ts";
import { counted, note, noteEncoding } from "./terminal.ts";

const MAX_NOTED = 10;

/** Notes the records of a library file that were left out. */
export function noteProblems(
  source: string,
  { problems, problemCount }: {
    problems: ReadonlyArray<{ message: string }>;
    problemCount: number;
  },
): void {
  for (const { message } of problems.slice(0, MAX_NOTED)) note(`${source}: ${message}`);
  if (problemCount > 0) note(`${source}: ${counted(problemCount, "record")} left out`);
}

/** The methods of a library file. */
export function readLibraryFile(path: string): Library {
  const file = orRefuse(readLibrary(readFile(path), { fileName: path }), nameOf(path));
  noteEncoding(nameOf(path), file.encoding);
  noteProblems(nameOf(path), file);
  return file.library;
}
