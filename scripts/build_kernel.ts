/** Compiles each kernel into a module of bytes. With `--check`, fails if one is stale. */

import loadWabt from "../tools/wabt.ts";

for (const folder of ["block/internal", "search/internal/exact"]) {
  const source = new URL(`../packages/${folder}/kernel.wat`, import.meta.url);
  const target = new URL("kernel_bytes.ts", source);
  const wat = (await loadWabt()).parseWat("kernel.wat", await Deno.readTextFile(source));
  wat.validate();
  const lines = btoa(String.fromCharCode(...wat.toBinary({}).buffer)).match(/.{1,92}/g) ?? [];
  const text = `// Made from kernel.wat by \`deno task kernel\`. Do not edit.

/** The compiled kernel, in Base64. */
export const KERNEL_BASE64: string = [
${lines.map((line) => `  "${line}",`).join("\n")}
].join("");
`;

  if (!Deno.args.includes("--check")) {
    await Deno.writeTextFile(target, text);
  } else if (text !== await Deno.readTextFile(target)) {
    console.error(`The kernel bytes of ${folder} are stale: run \`deno task kernel\``);
    Deno.exit(1);
  }
}
