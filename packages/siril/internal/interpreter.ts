/** Running the statements of a program, and judging each touch. */

import { Block } from "@handstroke/block";
import { makeBlock } from "@handstroke/block/internal";
import { isIndex, quote } from "@handstroke/row/internal";
import * as Option from "effect/Option";
import type { Position } from "../errors.ts";
import type { RunOptions } from "../options.ts";
import type { Notice, Origin, Outcome, Run, Touch } from "../touch.ts";
import { fail } from "./fault.ts";
import { Machine } from "./machine.ts";
import { Meter } from "./meter.ts";
import { RowLog } from "./row_log.ts";
import { Signal } from "./signal.ts";
import { Symbols } from "./symbols.ts";
import type { Hook, Node, Script, Settings, Statement } from "./syntax.ts";
import type { Trace } from "./trace.ts";
import { assignedBy } from "./values.ts";

// What it costs to set up a statement that rings or computes, and to keep its result.
const STATEMENT_STEPS = 200;
// What it costs to list a row as a repeat, which takes far more memory than to ring it.
const REPEAT_STEPS = 25;

function newLog({ stage = 0, start, extents }: Settings, defaultExtents: number): RowLog {
  const row = new Uint8Array(stage).map((_, place) => place);
  if (start && stage > 0) {
    if (start.bells.length > stage) fail(start.at, `The start row has more than ${stage} bells`);
    row.set(start.bells);
  }
  return new RowLog(stage, row, extents ?? defaultExtents);
}

function outcomeOf({ log, statement: { settings } }: Machine, signal: Signal): Outcome {
  if (log.excess > 0) return "false";
  if (log.length > settings.maxLength) return "tooLong";
  if (signal !== Signal.Done) return "stopped";
  if (log.length === 0) return "empty";
  if (!log.isRound()) return "notRound";
  return log.length < settings.minLength ? "tooShort" : "true";
}

/** The hook that gsiril runs after a touch that was not cut short. */
function closingHook({ log, statement }: Machine): Hook {
  if (log.excess > 0) return "false";
  if (!log.isRound()) return "notround";
  return log.length < statement.settings.minLength ? "tooshort" : "true";
}

// Apart from `prove`, so that a touch does not keep its machine alive.
function origins(trace: Trace, length: number, script: Script): Touch["originOf"] {
  return (index): Option.Option<Origin> =>
    index !== 0 && isIndex(index, length + 1)
      ? Option.some(trace.originOf(index, script))
      : Option.none();
}

function prove(machine: Machine, script: Script): Touch {
  const { log, statement } = machine;
  const signal = machine.hook("start") || machine.execute(statement.body, 0) ||
    machine.hook("finish");
  const { stage, length, extents, duplicates } = log;
  machine.meter.spend(REPEAT_STEPS * Math.min(duplicates, length - duplicates), statement.at);
  const sirilOutcome = outcomeOf(machine, signal);
  const bytes = log.bytes.slice(0, (length + 1) * stage);
  const block = length === 0
    ? Option.none()
    : Option.some(makeBlock<undefined, typeof stage>(stage, length, bytes, undefined, undefined));
  const proof = Option.map(block, Block.prove);
  const blamed = Option.isSome(proof) && !proof.value.isTrue ? proof.value.repeats : undefined;
  const repeats = log.excess > 0 ? log.repeats() : blamed ?? [];
  // The verdict is settled by now, whatever these hooks go on to ring or print.
  if (signal !== Signal.Break) {
    machine.hook(signal === Signal.Stop ? "abort" : closingHook(machine));
  }
  machine.meter.rowsHeld += length;
  return {
    ...statement.at,
    outcome: blamed ? "false" : sirilOutcome,
    sirilOutcome,
    extents,
    isComplete: signal === Signal.Done,
    length,
    block,
    proof,
    repeats,
    originOf: origins(machine.trace, length, script),
  };
}

function noticesOf({ assumed, names }: Script, { jumps }: Meter): Array<Notice> {
  const notice = (kind: Notice["kind"], at: Position, count: number, what: string): Notice => {
    const where = at.file === undefined ? "" : ` of ${quote(at.file)}`;
    return { kind, line: at.line, count, message: `Line ${at.line}${where}: ${what}` };
  };
  return [
    assumed &&
    notice(
      "assumedProve",
      assumed.at,
      1,
      `there is no prove statement, so the first definition, ${
        quote(names[assumed.slot])
      }, is proved`,
    ),
    jumps &&
    notice(
      "transposition",
      jumps.at,
      jumps.count,
      "a transposition counts as one row, so if it stands for a lead or a course, the rows inside it are not proved",
    ),
  ].filter((found) => found !== undefined);
}

export function runScript(script: Script, options: RunOptions, budget: number): Run {
  const meter = new Meter(budget, options);
  const symbols = new Symbols(script.names);
  const touches: Array<Touch> = [];
  const apart = <A>(statement: Statement, work: (machine: Machine) => A): A => {
    meter.spend(STATEMENT_STEPS, statement.at);
    symbols.open();
    const log = newLog(statement.settings, options.extents ?? 1);
    const result = work(new Machine(statement, log, symbols, meter));
    symbols.close();
    return result;
  };
  try {
    for (const statement of script.statements) {
      const { kind, body } = statement;
      if (kind === "prove") touches.push(apart(statement, (machine) => prove(machine, script)));
      else if (body.kind !== "assign") apart(statement, (machine) => machine.execute(body, 0));
      else if (body.operator === "=") symbols.set(body.target.slot, body.body);
      else {
        const meaning = apart(
          statement,
          (machine) =>
            machine.trial<Node | undefined>(() => assignedBy(machine, body, 0), undefined),
        );
        symbols.set(body.target.slot, meaning ?? fail(body.at, "This stops before it has a value"));
      }
    }
    return {
      output: meter.flush(),
      touches,
      notices: noticesOf(script, meter),
      steps: meter.spent,
    };
  } finally {
    meter.flush();
  }
}
