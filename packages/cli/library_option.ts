/** The methods that a command can name: those of `--library`, of the cache, and the built-in ones. */

import { Library, Method } from "@handstroke/method";
import { CACHE_FILE, cacheFolder } from "@handstroke/method/internal";
import { quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import { stageOption } from "./arguments.ts";
import { orRefuse, Refusal } from "./command.ts";
import { readFile } from "./files.ts";
import { host } from "./host.ts";
import { load } from "./lazy.ts";
import { note } from "./terminal.ts";

/** The option that names library files. */
export const LIBRARY_OPTION = { library: "list" } as const;

// A composition names many methods, and each file is to be read, and its faults noted, once.
const files = new Map<string, Library>();
let cache: Option.Option<Library> | undefined;

async function openFiles(paths: ReadonlyArray<string> = []): Promise<Library> {
  let library = Library.fromMethods([]);
  for (const path of paths) {
    const opened = files.get(path) ?? (await load("library_file")).readLibraryFile(path);
    files.set(path, opened);
    library = Library.over(library, opened);
  }
  return library;
}

function exists(path: string): boolean {
  try {
    host.realPath(path);
    return true;
  } catch (error) {
    return !["ENOENT", "ENOTDIR"].includes((error as { code?: string }).code ?? "");
  }
}

function readCache(): Option.Option<Library> {
  const folder = cacheFolder(host.env);
  const path = `${folder}/${CACHE_FILE}`;
  if (folder === undefined || !exists(path)) return Option.none();
  try {
    return Option.some(orRefuse(Library.fromBytes(readFile(path)), path));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    note(`${error.message}. It is not used: "handstroke library download" replaces it`);
    return Option.none();
  }
}

/** What to tell a user who may want a method that has not been downloaded. */
export function downloadHint(): string {
  return Option.isSome(cache ??= readCache())
    ? ""
    : `. For all the Central Council's methods, run "handstroke library download"`;
}

/** The `--library` files in order, over the cache if there is one, over the built-in methods. */
export async function openLibrary(paths: ReadonlyArray<string> | undefined): Promise<Library> {
  const named = await openFiles(paths);
  const layers = [named, ...Option.toArray(cache ??= readCache()), Library.standard()];
  return layers.reduce((upper, lower) => Library.over(upper, lower));
}

/** The method that a title stands for. A short form is noted, so that it cannot mislead. */
export async function findMethod(
  title: string,
  paths: ReadonlyArray<string> | undefined,
): Promise<Method> {
  const exact = Library.get(Library.over(await openFiles(paths), Library.standard()), title);
  if (Option.isSome(exact)) return exact.value;
  const library = await openLibrary(paths);
  const found = Library.find(library, title);
  if (Either.isLeft(found)) {
    throw new Refusal(
      found.left.message + (found.left._tag === "UnknownMethod" ? downloadHint() : ""),
    );
  }
  if (Option.isNone(Library.get(library, title))) {
    note(`Taking ${quote(title)} to mean ${Method.title(found.right)}`);
  }
  return found.right;
}

/** The method of a title, or else of `--notation` and `--stage`. */
export async function methodOf(
  title: string | undefined,
  { notation, stage, library }: {
    notation?: string;
    stage?: string;
    library?: ReadonlyArray<string>;
  },
): Promise<Method> {
  if (title !== undefined) {
    if (notation !== undefined || stage !== undefined) {
      throw new Refusal("Give a title, or --notation and --stage, not both");
    }
    return await findMethod(title, library);
  }
  if (notation === undefined) {
    throw new Refusal("Give a title, or --notation and --stage: see --help");
  }
  if (stage === undefined) throw new Refusal("--notation needs --stage");
  return orRefuse(
    Method.fromNotation({ name: "Unnamed", notation, stage: stageOption("stage", stage) }),
    "--notation",
  );
}
