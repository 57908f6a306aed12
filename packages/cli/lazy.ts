/**
 * Loading a part of the command only when it is used. Deno reads everything behind an `import()`
 * whose path it can see before it runs a line, which would take longer than a proof. So the path
 * is put together here, and only the types are named.
 */

interface Parts {
  "commands/draw": typeof import("./commands/draw.ts");
  "commands/group": typeof import("./commands/group.ts");
  "commands/library": typeof import("./commands/library.ts");
  "commands/method": typeof import("./commands/method.ts");
  "composition_file": typeof import("./composition_file.ts");
  "library_download": typeof import("./library_download.ts");
  "library_file": typeof import("./library_file.ts");
  "music_table": typeof import("./music_table.ts");
  "node_host": typeof import("./node_host.ts");
  "prove/rows": typeof import("./prove/rows.ts");
  "prove/siril": typeof import("./prove/siril.ts");
  "prove/stream": typeof import("./prove/stream.ts");
  "prove/touch": typeof import("./prove/touch.ts");
}

/** Loads a module of this package. */
export function load<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  return import(new URL(`${name}.ts`, import.meta.url).href);
}
