/** Ringing an expression. */

import { MAX_NESTING, MAX_ROWS } from "@handstroke/row/internal";
import { exceeded, fail } from "./fault.ts";
import type { Meter } from "./meter.ts";
import type { RowLog } from "./row_log.ts";
import { Interruption, Signal } from "./signal.ts";
import { printed } from "./strings.ts";
import type { Symbols } from "./symbols.ts";
import {
  type Changes,
  type Choice,
  type Hook,
  HOOKS,
  type Name,
  type Node,
  type Statement,
} from "./syntax.ts";
import { Trace } from "./trace.ts";
import { assignedBy, booleanOf, evaluate, repetitionOf, textOf } from "./values.ts";

const EVERY_ROW = HOOKS.indexOf("everyrow");
const ROUNDS = HOOKS.indexOf("rounds");

/** The state of one statement. A `depth` counts the expressions that wait for this one to end. */
export class Machine {
  readonly trace: Trace = new Trace();
  #isTrial = false;

  constructor(
    readonly statement: Statement,
    readonly log: RowLog,
    readonly symbols: Symbols,
    readonly meter: Meter,
  ) {}

  /** Pays for looking at a node. */
  visit({ at }: Node, depth: number): void {
    if (depth > MAX_NESTING) exceeded(at, "nesting");
    this.meter.spend(1, at);
  }

  hook(hook: Hook, depth = 0): Signal {
    const name: Name = { kind: "name", at: this.statement.at, slot: HOOKS.indexOf(hook) };
    return this.execute(name, depth);
  }

  execute(node: Node, depth: number): Signal {
    const base = this.trace.depth;
    try {
      return this.#follow(node, depth, base);
    } catch (thrown) {
      if (thrown instanceof Interruption) return thrown.signal;
      throw thrown;
    } finally {
      this.trace.depth = base;
    }
  }

  /** Does some work in silence and then undoes it. A `break` or `$$` in it gives `otherwise`. */
  trial<A>(work: () => A, otherwise: A): A {
    const { log, symbols } = this;
    const { length } = log;
    const wasTrial = this.#isTrial;
    this.#isTrial = true;
    symbols.open();
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof Interruption) return otherwise;
      throw thrown;
    } finally {
      symbols.close();
      log.truncate(length);
      this.#isTrial = wasTrial;
    }
  }

  /** The text that stands for a name within a string. */
  substitute(name: Name, depth: number): string {
    return this.trial(() => textOf(this, name, depth).text, "");
  }

  // Whatever a node ends with takes its place in this loop, so tail recursion costs no depth.
  #follow(node: Node, depth: number, base: number): Signal {
    for (;;) {
      this.visit(node, depth);
      switch (node.kind) {
        case "name":
          if (!this.#isTrial) this.trace.enter(node.slot, this.symbols.use(node.slot), base);
          node = this.symbols.get(node);
          continue;
        case "sequence":
          for (const item of node.items) {
            const signal = this.execute(item, depth + 1);
            if (signal !== Signal.Done) return signal;
          }
          node = node.last;
          continue;
        case "choice": {
          const chosen = this.#choose(node, depth + 1);
          if (chosen === undefined) return Signal.Done;
          node = chosen;
          continue;
        }
        case "changes":
          return this.#ring(node, depth + 1);
        case "repeat":
          return this.#repeat(node.count, node.body, depth + 1);
        case "break":
          return Signal.Break;
        case "stop":
          return Signal.Stop;
        case "nothing":
          return Signal.Done;
        default:
          return this.#perform(node, depth + 1);
      }
    }
  }

  #perform(node: Node, depth: number): Signal {
    if (node.kind === "assign") {
      this.symbols.set(node.target.slot, assignedBy(this, node, depth));
      return Signal.Done;
    }
    if (node.kind === "echo") return this.#print(node.body, true, depth);
    if (node.kind === "template" || (node.kind === "constant" && typeof node.value === "object")) {
      return this.#print(node, !this.#isTrial, depth);
    }
    if (node.kind === "binary" && node.operator === "*") {
      const { count, body } = repetitionOf(this, node, depth) ?? {};
      if (body !== undefined && count !== undefined) return this.#repeat(count, body, depth);
    }
    const value = evaluate(this, node, depth);
    if (typeof value === "object" && !this.#isTrial) this.meter.print(value.text, node.at);
    return Signal.Done;
  }

  #print(node: Node, isShown: boolean, depth: number): Signal {
    const { text, endsLine, stops } = node.kind === "template"
      ? printed(this, node, depth)
      : { ...textOf(this, node, depth), stops: false };
    if (isShown) this.meter.print(endsLine ? `${text}\n` : text, node.at);
    return stops ? Signal.Stop : Signal.Done;
  }

  #choose({ branches }: Choice, depth: number): Node | undefined {
    for (const { test, body } of branches) {
      if (test === undefined || this.trial(() => booleanOf(this, test, depth), false)) return body;
    }
  }

  #repeat(count: number, body: Node, depth: number): Signal {
    for (let turn = 0; turn < count; turn++) {
      const signal = this.execute(body, depth);
      if (signal !== Signal.Done) return signal === Signal.Stop ? signal : Signal.Done;
    }
    return Signal.Done;
  }

  #ring({ bytes, stage, site, at, isJump }: Changes, depth: number): Signal {
    const { log, meter, symbols } = this;
    const { maxLength } = this.statement.settings;
    const room = MAX_ROWS - meter.rowsHeld;
    const { maxLength: limit = Infinity } = this.#isTrial ? {} : meter.host;
    if (isJump && !this.#isTrial) meter.noteJump(at);
    if (stage > log.stage) fail(at, `This is for ${stage} bells, but the touch is on ${log.stage}`);
    for (let offset = 0, traced = -1; offset < bytes.length; offset += stage) {
      if (log.length >= room) exceeded(at, "rows");
      if (log.length >= limit) exceeded(at, "rows", limit);
      meter.spend(1, at);
      // A hook may have rung rows of its own since the last change.
      if (traced !== log.length && !this.#isTrial) {
        this.trace.record(log.length + 1, site, offset / stage);
      }
      log.ring(bytes, offset, stage);
      traced = log.length;
      const isEventful = symbols.find(EVERY_ROW)!.kind !== "nothing" || log.excess > 0 ||
        log.length > maxLength || (symbols.find(ROUNDS)!.kind !== "nothing" && log.isRound());
      const signal = isEventful ? this.#afterRow(depth) : Signal.Done;
      if (signal !== Signal.Done) return signal;
    }
    return Signal.Done;
  }

  #afterRow(depth: number): Signal {
    const { log } = this;
    const isFalse = log.excess > 0 && !this.#isTrial;
    const isTooLong = log.length > this.statement.settings.maxLength && !this.#isTrial;
    let signal = this.hook("everyrow", depth);
    if (signal === Signal.Done && isTooLong) signal = this.hook("toolong", depth);
    if (signal === Signal.Done && log.isRound() && log.isLastAllowed()) {
      signal = this.hook("rounds", depth);
    }
    return signal === Signal.Done && isFalse ? this.hook("conflict", depth) : signal;
  }
}
