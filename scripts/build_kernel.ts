/** Compiles the block kernel into a module of bytes. With `--check`, fails if that is stale. */

import loadWabt from "../tools/wabt.ts";

const source = new URL("../packages/block/internal/kernel.wat", import.meta.url);
const target = new URL("../packages/block/internal/kernel_bytes.ts", import.meta.url);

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
  console.error("kernel_bytes.ts does not match kernel.wat: run `deno task kernel`");
  Deno.exit(1);
}
