/** Checking the settings of a composition, and resolving its methods and calls. */

import { Library, Method } from "@handstroke/method";
import { parseNotation } from "@handstroke/parse";
import { type Change, Row, Stage, type Stroke } from "@handstroke/row";
import { indexAt, quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { type Call, standardCalls } from "../calls.ts";
import type { CallDefinition, Composition } from "../composition.ts";
import { type Family, familyOf, hasSixes } from "./family.ts";
import { fail, failAtKey, need, type Source } from "./fault.ts";

/** A method as one composition uses it. */
export interface Entry {
  /** What the calling calls it. It is empty for `method`. */
  readonly key: string;
  readonly method: Method;
  readonly family: Family;
  readonly lead: ReadonlyArray<Change>;
  /** How many changes one symbol of the calling stands for. It divides the lead. */
  readonly division: number;
  readonly calls: ReadonlyArray<Call>;
}

/** A composition with every default filled in. */
export interface Plan {
  readonly entries: ReadonlyArray<Entry>;
  /** The method in which the touch starts, unless the calling must say. */
  readonly first: Entry | undefined;
  /** The symbols of the caller's own calls. */
  readonly symbols: ReadonlyArray<string>;
  readonly source: Source;
  readonly parts: number | "auto";
  readonly start: Row;
  readonly startAfter: number;
  readonly startStroke: Stroke;
  readonly observation: number;
}

const FORMS = ["calling", "leads", "courses"] as const;
const RESERVED = /^$|^[\d@]|^\s|\s$|[()[\]:+,/;]/;

function whole(key: string, value: number, minimum: number, maximum: number): number {
  if (Number.isInteger(value) && value >= minimum && value <= maximum) return value;
  const range = maximum === Infinity ? `${minimum} or more` : `from ${minimum} to ${maximum}`;
  return failAtKey(key, `It must be a whole number ${range}, not ${quote(value)}`);
}

function oneOf<A>(key: string, value: A | undefined, allowed: ReadonlyArray<A>): A | undefined {
  if (value === undefined || allowed.includes(value)) return value;
  return failAtKey(key, `It must be ${allowed.map(quote).join(" or ")}, not ${quote(value)}`);
}

/** `-` is another way to write `b`. */
export function canonical(symbol: string): string {
  return symbol === "-" ? "b" : symbol;
}

function checkNames({ methods = {}, calls = {} }: Composition): void {
  const rule = "It cannot be empty, start with a digit or @, or hold a bracket or any of : + , / ;";
  for (const symbol of Object.keys(calls)) {
    if (RESERVED.test(symbol) || /[\s\d]/.test(symbol)) {
      failAtKey(`calls.${symbol}`, `${rule}, a digit or a space`);
    }
    if (symbol === "p" || symbol === ".") {
      failAtKey(`calls.${symbol}`, "It stands for a plain lead");
    }
    if (symbol === "-" && Object.hasOwn(calls, "b")) {
      failAtKey("calls.-", "It is the same call as b");
    }
  }
  for (const key of Object.keys(methods)) {
    if (RESERVED.test(key)) failAtKey(`methods.${key}`, rule);
    if (/^[pbs.-]+$/.test(key) || Object.hasOwn(calls, key)) {
      failAtKey(
        `methods.${key}`,
        "It would be read as a call: choose another key, such as a capital letter",
      );
    }
  }
}

type Placed = Omit<Entry, "calls">;

function callsFrom(
  symbol: string,
  key: string,
  definition: CallDefinition,
  entry: Placed,
): Array<Call> {
  const { lead, division, family, method } = entry;
  const parsed = parseNotation(definition.notation, method.stage);
  const changes = need(
    key,
    Either.mapLeft(parsed, (error) => ({
      message: `${"reason" in error ? error.reason : error.message}, in ${
        quote(definition.notation)
      } for ${Method.title(method)}`,
    })),
  );
  const replaces = whole(`${key}.replaces`, definition.replaces ?? changes.length, 0, lead.length);
  const at = (after: number): Call => ({ symbol: canonical(symbol), changes, after, replaces });
  if (definition.after !== undefined) {
    const after = whole(
      `${key}.after`,
      definition.after,
      -lead.length,
      lead.length - Math.min(replaces, 1),
    );
    return [at(after < 0 ? after + lead.length : after)];
  }
  const usual = hasSixes(family) ? standardCalls(method).filter((call) => call.symbol === "s") : [];
  if (usual.length > 0) return usual.map(({ after }) => at(after));
  if (family === "erin") return [at(0)];
  if (replaces > division) return [at(lead.length - replaces)];
  return Array.from(
    { length: lead.length / division },
    (_, index) => at((index + 1) * division - replaces),
  );
}

function entryOf(
  key: string,
  source: Method | string,
  composition: Composition,
  library: Library,
): Entry {
  const found = typeof source === "string" ? Library.find(library, source) : Either.right(source);
  const method = Either.getOrElse(found, fail);
  const lead = Method.changes(method);
  const family = familyOf(method);
  const division = whole(
    "division",
    composition.division ?? (hasSixes(family) ? 6 : lead.length),
    1,
    Infinity,
  );
  if (lead.length % division !== 0) {
    failAtKey(
      "division",
      `It does not divide the ${lead.length} changes of a lead of ${Method.title(method)}`,
    );
  }
  const entry = { key, method, family, lead, division };
  const own = Object.entries(composition.calls ?? {}).flatMap(([symbol, given]) => {
    const definitions = [given].flat().map((one) =>
      typeof one === "string" ? { notation: one } : one
    );
    if (definitions.length === 0) failAtKey(`calls.${symbol}`, "It has no definition");
    const unknown = definitions.flatMap(({ methods = [] }) => methods).find((key) =>
      !Object.hasOwn(composition.methods ?? {}, key)
    );
    if (unknown !== undefined) {
      failAtKey(`calls.${symbol}.methods`, `${quote(unknown)} is not a key of methods`);
    }
    // A definition for this method in particular wins over one for all.
    const particular = definitions.filter(({ methods }) => methods?.includes(key));
    return (particular.length > 0 ? particular : definitions.filter(({ methods }) => !methods))
      .flatMap((definition) => callsFrom(symbol, `calls.${symbol}`, definition, entry));
  });
  const style = oneOf("callStyle", composition.callStyle, ["near", "far"] as const);
  const standard = standardCalls(method, style).filter(({ symbol }) =>
    !own.some((call) => call.symbol === symbol)
  );
  return { ...entry, calls: [...own, ...standard] };
}

/** The plan of a composition. */
export function planOf(composition: Composition, library: Library): Plan {
  checkNames(composition);
  const { method, methods = {}, parts = 1 } = composition;
  const sources = Object.entries(methods);
  if (method !== undefined && !(typeof method === "string" && Object.hasOwn(methods, method))) {
    sources.unshift(["", method]);
  }
  const entries = sources.map(([key, source]) => entryOf(key, source, composition, library));
  if (entries.length === 0) failAtKey("method", "A composition needs a method");
  const forms = FORMS.filter((form) => composition[form] !== undefined);
  if (forms.length > 1) failAtKey(forms[1], `It cannot be given together with ${forms[0]}`);
  const key = forms[0] ?? "calling";
  const working = entries.reduce((most, { method }) => Math.max(most, method.stage), 0);
  const fewest = Math.max(working, composition.start?.stage ?? 0);
  const stage = whole("stage", composition.stage ?? fewest, fewest, Stage.MAX) as Stage;
  const start = need("start", Row.extendToStage(composition.start ?? Row.empty(), stage));
  const observation = composition.observation ?? indexAt(start, working - 1);
  if (!Row.bells(start).slice(0, working).some((bell) => bell === observation)) {
    failAtKey(
      "observation",
      `Bell ${quote(observation + 1)} is not one of those that the methods move`,
    );
  }
  return {
    entries,
    first: entries.length === 1
      ? entries[0]
      : entries.find(({ key }) => key === "" || key === method),
    symbols: Object.keys(composition.calls ?? {}),
    source: { key, text: composition[key] ?? "" },
    parts: parts === "auto" ? parts : whole("parts", parts, 1, Infinity),
    start,
    startAfter: whole("startAfter", composition.startAfter ?? 0, 0, Infinity),
    startStroke:
      oneOf("startStroke", composition.startStroke, ["backstroke", "handstroke"] as const) ??
        "backstroke",
    observation,
  };
}
