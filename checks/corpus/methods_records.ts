/** The records of the Council's XML, read by patterns and so without the reader under test. */

import { Method } from "@handstroke/method";
import type { Stage } from "@handstroke/row";
import { sharedPath } from "#testing/corpus.ts";
import { ok } from "#testing/results.ts";
import { unzipSync } from "fflate";

/** The text of each element of a record and of its set, and the method that they define. */
export interface XmlRecord {
  readonly fields: Readonly<Record<string, string | undefined>>;
  /** The attributes of the classification that are true. */
  readonly flags: ReadonlyArray<string>;
  readonly method: Method;
}

/** The bytes of a file of the corpus of methods. */
export function corpusFile(name: string): Uint8Array {
  return Deno.readFileSync(sharedPath(`corpus/methods/${name}`));
}

function fieldsOf(xml: string): Record<string, string> {
  return Object.fromEntries(
    [...xml.matchAll(/<(\w+)[^<>]*>([^<]*)<\/\1>/g)].map((
      [, name, text],
    ) => [name, text.replaceAll("&amp;", "&")]),
  );
}

/** Every record of an XML file, with its method made from name, stage and notation alone. */
export function xmlRecords(name: string): Array<XmlRecord> {
  const bytes = corpusFile(name);
  const xml = new TextDecoder().decode(
    name.endsWith(".zip") ? Object.values(unzipSync(bytes))[0] : bytes,
  );
  return xml.split("<methodSet>").slice(1).flatMap((set) => {
    const [properties, ...methods] = set.split(/<method\s/);
    const flags = [...properties.matchAll(/(\w+)="true"/g)].map(([, flag]) => flag);
    return methods.map((text) => {
      const fields = { ...fieldsOf(properties), ...fieldsOf(text) };
      const { name = "", notation, stage } = fields;
      return {
        fields,
        flags,
        method: ok(Method.fromNotation({ name, notation, stage: Number(stage) as Stage })),
      };
    });
  });
}
