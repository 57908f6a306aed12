/** What a run has spent and printed, and telling the host of both. */

import type { Position } from "../errors.ts";
import type { RunOptions } from "../options.ts";
import { exceeded } from "./fault.ts";

const MAX_OUTPUT = 64 * 2 ** 20;
const STEPS_BETWEEN_REPORTS = 65_536;
const CHARACTERS_PER_STEP = 8;

export class Meter {
  /** The rows held by the proofs that have ended. */
  rowsHeld = 0;
  /** The first transposition that was rung and is no change, and how many were. */
  jumps: { readonly at: Position; count: number } | undefined;
  #spent = 0;
  #nextCheck = 0;
  #printed = 0;
  #pending: Array<string> = [];
  #output = "";

  constructor(readonly budget: number, readonly host: RunOptions) {
    this.#nextCheck = Math.min(budget, STEPS_BETWEEN_REPORTS);
  }

  get spent(): number {
    return this.#spent;
  }

  spend(steps: number, at: Position): void {
    if ((this.#spent += steps) > this.#nextCheck) this.#check(at);
  }

  noteJump(at: Position): void {
    (this.jumps ??= { at, count: 0 }).count++;
  }

  /** Pays for making or reading some text. */
  spendOn(text: string, at: Position): void {
    this.spend(Math.floor(text.length / CHARACTERS_PER_STEP), at);
  }

  #check(at: Position): void {
    if (this.#spent > this.budget) exceeded(at, "steps", this.budget);
    this.#nextCheck = Math.min(this.budget, this.#spent + STEPS_BETWEEN_REPORTS);
    this.flush();
    this.host.onProgress?.(this.#spent);
  }

  print(text: string, at: Position): void {
    if ((this.#printed += text.length) > MAX_OUTPUT) exceeded(at, "bytes", MAX_OUTPUT, "output");
    this.#pending.push(text);
  }

  /** Hands the host what it has not yet seen, and returns all the output so far. */
  flush(): string {
    const text = this.#pending.join("");
    this.#pending = [];
    if (text !== "") this.host.onOutput?.(text);
    return this.#output += text;
  }
}
