/** The Central Council's XML. Damage to the markup costs only the record that it is in. */

import { limitExceeded, MAX_NESTING, quote } from "@handstroke/row/internal";
import { SaxesParser, type SaxesTagPlain } from "saxes";
import type { InvalidLibrary } from "../errors.ts";
import { invalidLibrary } from "./codec.ts";
import {
  MAX_RECORD,
  methodFrom,
  type MethodRecord,
  type Position,
  type Records,
} from "./records.ts";

const NAMESPACE =
  /^http:\/\/www\.(?:cccbr\.org\.uk\/methods|methods\.org\.uk)\/schemas\/2007\/05\/methods$/;
const ROOTS = ["collection", "methodSet", "method"];
type Field = Exclude<keyof MethodRecord, "nameFor">;
const FIELDS = new Map<string, Field>([
  ["name", "name"],
  ["title", "title"],
  ["stage", "stage"],
  ["notation", "notation"],
  ["lengthOfLead", "leadLength"],
  ["leadHead", "leadHead"],
]);
const CHUNK = 1 << 14;
const MAX_FAULTS = 10_000;

/** A method, or the properties of a set, whose end has not yet been reached. */
interface Open {
  readonly isMethod: boolean;
  readonly depth: number;
  readonly position: Position;
  readonly fields: Partial<Record<Field, string>>;
  fault?: string;
}

/**
 * The text in pieces, with each bare & escaped: the parser would take it for the start of an
 * entity, and swallow the records after it.
 */
function* piecesOf(text: string): Generator<string> {
  let at = 0;
  function* upTo(end: number) {
    while (at < end) yield text.slice(at, at = Math.min(at + CHUNK, end));
  }
  const marks = /<!--|<!\[CDATA\[|&(?!#?\w{1,10};)/g;
  for (let mark; (mark = marks.exec(text)) !== null;) {
    if (mark[0] === "&") {
      yield* upTo(marks.lastIndex);
      yield "amp;";
    } else {
      const end = text.indexOf(mark[0] === "<!--" ? "-->" : "]]>", marks.lastIndex);
      marks.lastIndex = end < 0 ? text.length : end;
    }
  }
  yield* upTo(text.length);
}

function prefixOf({ name }: SaxesTagPlain): string {
  return name.slice(0, name.indexOf(":") + 1);
}

function checkRoot(tag: SaxesTagPlain): InvalidLibrary | undefined {
  const prefix = prefixOf(tag);
  const namespace = tag.attributes[prefix === "" ? "xmlns" : `xmlns:${prefix.slice(0, -1)}`];
  if (!ROOTS.includes(tag.name.slice(prefix.length))) {
    return invalidLibrary(
      `This is not a library of methods: it starts with the element ${quote(tag.name)}`,
    );
  }
  if (namespace && !NAMESPACE.test(namespace)) {
    return invalidLibrary(`The namespace ${quote(namespace)} is not the Central Council's`);
  }
}

/** Adds the methods of an XML text to `records`, unless the whole file is at fault. */
export function readXml(text: string, records: Records): InvalidLibrary | undefined {
  // As a fragment, the rest is still read after a wrong end tag has closed the root.
  const parser = new SaxesParser({ fragment: true, xmlns: false });
  let root: SaxesTagPlain | undefined;
  let prefix = "";
  let invalid: InvalidLibrary | undefined;
  let inherited: Open["fields"] = {};
  let open: Open | undefined;
  let field: Field | undefined;
  let [depth, faults, lastFaultLine, sinceTag] = [0, 0, 0, 0];
  let start: Position = { line: 1, column: 1 };
  const here = () => ({ line: parser.line, column: Math.max(parser.column, 1) });

  const finish = ({ isMethod, position, fields, fault }: Open) => {
    open = field = undefined;
    for (const name of Object.keys(fields) as Array<Field>) fields[name] = fields[name]?.trim();
    const subject = fields.title ?? fields.name;
    if (fault) records.reject(position, fault, subject);
    else if (isMethod) records.add(position, methodFrom({ ...inherited, ...fields }), subject);
    else inherited = fields;
  };
  const addText = (text: string) => {
    if (open && field) open.fields[field] += text;
  };

  parser.on("opentagstart", ({ name }) => {
    // If a line end follows the name, the parser has already moved on to the next line.
    const { line, column } = parser;
    sinceTag = 0;
    start = column === 0
      ? { line: line - 1, column: 1 }
      : { line, column: column - name.length - 1 };
  });
  parser.on("opentag", (tag) => {
    if (root === undefined) [root, prefix, invalid] = [tag, prefixOf(tag), checkRoot(tag)];
    if (++depth > MAX_NESTING) records.refusal ??= limitExceeded("nesting");
    const name = tag.name.startsWith(prefix) ? tag.name.slice(prefix.length) : "";
    if (name === "method" || name === "properties" || name === "methodSet") {
      if (open && depth > open.depth + 1 && tag.attributes.xmlns) return;
      if (open) finish({ ...open, fault: open.fault ?? "The record has no end tag" });
      if (name !== "method") inherited = {};
      if (name !== "methodSet") {
        open = { isMethod: name === "method", depth, position: start, fields: {} };
      }
    } else if (open && field) open.fault ??= `The element ${quote(name)} is inside another field`;
    else if (open && depth === open.depth + 1 && tag.attributes["xsi:nil"] !== "true") {
      field = FIELDS.get(name);
      if (field && field in open.fields) open.fault ??= `The element ${quote(name)} is given twice`;
      if (field) open.fields[field] = "";
    }
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    field = undefined;
    if (open?.depth === depth) finish(open);
    depth--;
  });
  parser.on("error", ({ message }) => {
    if (++faults > MAX_FAULTS) invalid ??= invalidLibrary("The XML is too damaged to read");
    // A fragment may have no declaration, so what comes before the root is passed over.
    if (root === undefined) return;
    const fault = `The XML is damaged: ${message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 80)}`;
    if (open) open.fault ??= fault;
    else if (parser.line !== lastFaultLine) records.reject(here(), fault);
    lastFaultLine = parser.line;
  });

  for (const piece of piecesOf(text)) {
    sinceTag += piece.length;
    parser.write(piece);
    if (sinceTag > MAX_RECORD) {
      invalid ??= invalidLibrary(`Line ${start.line}: an element is too long or is not closed`);
    }
    if (invalid || records.refusal) break;
  }
  if (root === undefined) {
    return invalidLibrary("This is not a library of methods: it has no XML element");
  }
  if (depth > 0 || !(root.isSelfClosing || text.includes(`</${root.name}`))) {
    records.cutShort(here());
  }
  return invalid;
}
