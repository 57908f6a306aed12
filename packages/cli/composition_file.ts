import { decodeText } from "@handstroke/parse";
import type { Composition } from "@handstroke/touch";
import { readComposition } from "@handstroke/touch/file";
import { orRefuse } from "./command.ts";
import { noteEncoding } from "./terminal.ts";

/** The composition in a file. */
export function compositionOfFile(name: string, bytes: Uint8Array): Composition {
  const { text, encoding } = orRefuse(decodeText(bytes), name);
  noteEncoding(name, encoding);
  return orRefuse(readComposition(text), name);
}
