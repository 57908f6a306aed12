/** Circles of imports. */

/** One circle for each import that closes one, as the modules on it with the first repeated. */
export function circlesIn(
  imports: ReadonlyMap<string, ReadonlyArray<string>>,
): Array<Array<string>> {
  const circles: Array<Array<string>> = [];
  const finished = new Set<string>();
  const visit = (module: string, path: ReadonlyArray<string>): void => {
    if (finished.has(module)) return;
    if (path.includes(module)) {
      return void circles.push([...path.slice(path.indexOf(module)), module]);
    }
    for (const next of imports.get(module) ?? []) visit(next, [...path, module]);
    finished.add(module);
  };
  for (const module of imports.keys()) visit(module, []);
  return circles;
}
