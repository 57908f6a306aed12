/** Turning the records of a library file, in any format, into methods and problems. */

import { parseNotation } from "@handstroke/parse";
import { type LimitExceeded, Row, Stage } from "@handstroke/row";
import { limitExceeded, quote, textError } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { InvalidRecord } from "../errors.ts";
import * as Method from "../method.ts";
import { codeFor } from "@handstroke/parse/internal";
import { type Entry, entryOf } from "./shelves.ts";
import { checkedName, makeMethod, stored } from "./stored_method.ts";
import { descriptorOf, keyOf, MAX_TITLE, titleOf } from "./titles.ts";

/** The most characters in a line, or from one XML tag to the next. */
export const MAX_RECORD = 1_000_000;
const MAX_PROBLEMS = 1000;
/** The most changes in the methods of one file: ten times the Council's library. */
const MAX_CHANGES = 10_000_000;
/** What a method counts for at least, since it takes memory however short it is. */
const MIN_CHANGES = 40;

const HYBRID_WORDS = /(?: Differential)?(?:(?: Little)? Hybrid)?$/i;
const PLAIN_WORDS = /(?: Differential)?(?: Little (?:Place|Bob))?$/i;

/** Where a record starts. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** What a file says of one method, as it says it. */
export interface MethodRecord {
  readonly name?: string;
  readonly title?: string;
  /** The name, when it cannot be told from the class words after it until the class is known. */
  readonly nameFor?: (method: Method.Method) => string;
  readonly stage?: string;
  readonly notation?: string;
  readonly leadLength?: string;
  readonly leadHead?: string;
  readonly leadHeadCode?: string;
}

/** The name that gives this title to a method's changes, if any does. */
function nameIn(title: string, method: Method.Method): string | undefined {
  const { classes, stage } = stored(method);
  const spaced = ` ${title.replace(/\s+/g, " ")}`;
  const before = (text: string, words: string) =>
    text.slice(-words.length - 1).toLowerCase() === ` ${words.toLowerCase()}`
      ? text.slice(0, -words.length - 1)
      : undefined;
  const rest = before(spaced, Stage.name(stage));
  if (rest === undefined) return undefined;
  const name = before(rest, descriptorOf(classes).join(" "));
  if (name !== undefined) return name;
  // Older files have the word Hybrid, and call some Treble Place methods Little Plain or nothing.
  if (classes.class === "Hybrid") return rest.replace(HYBRID_WORDS, "");
  if (classes.class === "Treble Place") {
    const name = rest.replace(PLAIN_WORDS, "");
    return /(?:Place|Bob|Surprise|Delight|Alliance)$/i.test(name) ? undefined : name;
  }
  return keyOf(titleOf(rest.trim(), classes, stage)) === keyOf(title) ? rest : undefined;
}

/** How the record contradicts its own notation, if it does. One of them has a slip in it. */
function contradiction(record: MethodRecord, method: Method.Method): string | undefined {
  const against = (what: string, given: string, actual: unknown) =>
    `The ${what} is given as ${quote(given)}, but the notation gives ${actual}`;
  const { leadLength, leadHead, leadHeadCode } = record;
  if (leadLength && Number(leadLength) !== Method.leadLength(method)) {
    return against("length of the lead", leadLength, Method.leadLength(method));
  }
  const head = Row.format(Method.leadHead(method));
  if (leadHead && leadHead.toUpperCase() !== head) return against("lead head", leadHead, head);
  const code = leadHeadCode && codeFor(stored(method).changes, Method.leadHead(method));
  if (leadHeadCode && code !== leadHeadCode) {
    return against("lead head code", leadHeadCode, code ?? head);
  }
}

/** The method of a record, or what is wrong with it. */
export function methodFrom(record: MethodRecord): Method.Method | string {
  if (Math.max(record.name?.length ?? 0, record.title?.length ?? 0) > MAX_TITLE) {
    return "The name or title is too long";
  }
  if (!record.stage) return "There is no stage";
  const stage = Stage.fromNumber(/^\d+$/.test(record.stage) ? Number(record.stage) : NaN);
  if (Either.isLeft(stage)) {
    return `The stage ${quote(record.stage)} is not a number of bells up to 33`;
  }
  if (!record.notation) return "There is no place notation";
  const changes = parseNotation(record.notation, stage.right);
  if (Either.isLeft(changes)) {
    return changes.left._tag === "InvalidNotation" ? changes.left.reason : changes.left.message;
  }
  const unnamed = makeMethod("", changes.right);
  const fault = contradiction(record, unnamed);
  if (fault !== undefined) return fault;
  const { title } = record;
  const titled = title ? nameIn(title, unnamed) : undefined;
  if (title && (titled === undefined || keyOf(record.name ?? titled) !== keyOf(titled))) {
    const actual = titleOf(
      record.name ?? "…",
      stored(unnamed).classes,
      stage.right,
    );
    return `The title does not fit the name and notation, which give ${actual}`;
  }
  const name = titled ?? record.name ?? record.nameFor?.(unnamed);
  if (name === undefined) return "There is no name or title";
  return Either.match(checkedName(name), {
    onLeft: ({ message }) => message,
    onRight: (name) => makeMethod(name, changes.right, [], stored(unnamed).classes),
  });
}

/** What has been read of a file so far. */
export class Records {
  readonly entries: Array<Entry> = [];
  readonly problems: Array<InvalidRecord> = [];
  problemCount = 0;
  isComplete = true;
  /** Set when reading must stop. */
  refusal: LimitExceeded | undefined;
  #changes = 0;

  #charge(changes: number): void {
    this.#changes += Math.max(changes, MIN_CHANGES);
    if (this.#changes > MAX_CHANGES) this.refusal ??= limitExceeded("rows", MAX_CHANGES);
  }

  /** Reports that the record at some position is left out. */
  reject({ line, column }: Position, cause: string, subject?: string): void {
    this.#charge(0);
    if (this.problemCount++ >= MAX_PROBLEMS) return;
    const text = subject ? `${cause} (in ${quote(subject)})` : cause;
    this.problems.push(textError("InvalidRecord", line, column, text));
  }

  /** Reports that the file ends at some position before it should. */
  cutShort(position: Position): void {
    this.isComplete = false;
    this.reject(position, "The file is cut short here");
  }

  /** Keeps the method of a record, or reports why there is none. */
  add(position: Position, method: Method.Method | string, subject: string | undefined): void {
    if (typeof method === "string") return this.reject(position, method, subject);
    this.#charge(Method.leadLength(method));
    this.entries.push(entryOf(method));
  }

  /** Each line of a text that is not blank, until reading must stop. */
  *lines(text: string): Generator<[text: string, at: Position, lacksLineEnd: boolean]> {
    for (let start = 0, line = 1; start < text.length && !this.refusal; line++) {
      const found = text.indexOf("\n", start);
      const end = found < 0 ? text.length : found;
      const content = text.slice(start, end);
      if (content.length > MAX_RECORD) this.reject({ line, column: 1 }, "The line is too long");
      else if (content.trim() !== "") yield [content, { line, column: 1 }, found < 0];
      start = end + 1;
    }
  }
}
