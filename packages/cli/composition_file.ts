import { decodeText } from "@handstroke/parse";
import type { Composition } from "@handstroke/touch";
import { readComposition } from "@handstroke/touch/file";
import { orRefuse } from "./command.ts";
import { note } from "./terminal.ts";

/** The composition in a file. */
export function compositionOfFile(name: string, bytes: Uint8Array): Composition {
  const { text, encoding } = orRefuse(decodeText(bytes), name);
  if (encoding === "windows-1252") {
    note(`note: ${name}: The file is not Unicode, so Windows-1252 is assumed`);
  }
  return orRefuse(readComposition(text), name);
}
