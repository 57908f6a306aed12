/** MicroSIRIL's libraries: a name, a lead head code and a notation to a line. */

import type { InvalidLibrary } from "../errors.ts";
import type { Method } from "../method.ts";
import { invalidLibrary } from "./codec.ts";
import { methodFrom, type Position, type Records } from "./records.ts";
import { stored } from "./stored_method.ts";
import { descriptorOf } from "./titles.ts";

const HEADING = /^\*+\s*[A-Z]{1,2}(\d{1,2})(?!\S)/i;
const FILE_NAME = /(?:^|[\\/])[A-Z]{1,2}(\d{1,2})(?:\.\w+)?$/i;
const RECORD = /^(\S+)\s+([a-z0-9]{1,34}|-z)\s+([&+].*)$/i;
/** What the Council puts before a name that starts with a digit. */
const DIGIT_GUARD = /^Number(?=\d)/;
const TERMINATOR = /^Zzz\s+2z\s+\+1$/i;

/** Whether a text has a record near its top. */
export function isMicroSiril(text: string): boolean {
  return text.slice(0, 20_000).split("\n").some((line) => RECORD.test(line.trim()));
}

/** A name without the class words that were run on to it: all those that its file leaves open. */
function nameWithin(written: string, method: Method): string {
  const { classes } = stored(method);
  const isPlain = classes.class === "Bob" || classes.class === "Place";
  const words = descriptorOf(classes)
    .filter((word) => isPlain || (word !== classes.class && word !== "Jump"));
  const suffix = words.join("").toLowerCase();
  return written.toLowerCase().endsWith(suffix)
    ? written.slice(0, written.length - suffix.length)
    : written;
}

function methodOfLine(
  name: string,
  code: string,
  notation: string,
  stage: string,
): Method | string {
  return methodFrom({
    nameFor: (method) => nameWithin(name.replace(DIGIT_GUARD, ""), method),
    stage,
    notation: `${code} ${notation}`,
  });
}

/** Adds the methods of a library to `records`. Its heading gives the stage, or else its name does. */
export function readMicroSiril(
  text: string,
  fileName: string,
  records: Records,
): InvalidLibrary | undefined {
  let stage = FILE_NAME.exec(fileName)?.[1];
  /** The last line so far, if the Council's heading has promised a terminator that has not come. */
  let unfinished: Position | undefined;
  for (const [content, position, isCut] of records.lines(text)) {
    const line = content.trim();
    const heading = HEADING.exec(line);
    stage = heading?.[1] ?? stage;
    const isPromised = unfinished !== undefined || (heading !== null && line.endsWith("***"));
    unfinished = isPromised && !TERMINATOR.test(line) ? position : undefined;
    if (unfinished && isCut) break;
    if (line.startsWith("*") || TERMINATOR.test(line)) continue;
    const [, name, code, notation] = RECORD.exec(line) ?? [];
    if (name === undefined) {
      records.reject(
        position,
        "Expected a name, a lead head code, and notation after & or +",
        line,
      );
    } else if (stage === undefined) {
      return invalidLibrary(
        'The stage of this MicroSIRIL library is not known: give the file a name such as S8, or the first line "*** S8"',
      );
    } else {
      records.add(position, methodOfLine(name, code.toLowerCase(), notation, stage), name);
    }
  }
  if (unfinished) records.cutShort(unfinished);
}
