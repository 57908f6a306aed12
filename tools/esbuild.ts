// deno-lint-ignore no-import-prefix
export * from "npm:esbuild@^0.28.2";
