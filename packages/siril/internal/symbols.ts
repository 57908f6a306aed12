/** What each name stands for while a program runs. */

import { quote } from "@handstroke/row/internal";
import { fail } from "./fault.ts";
import { HOOKS, type Name, type Node } from "./syntax.ts";

const NOWHERE = { line: 1, column: 1 };

/** The meanings that a scope has replaced, by slot. */
type Replaced = Map<number, Node | undefined>;

export class Symbols {
  readonly #meanings: Array<Node | undefined>;
  readonly #scopes: Array<Replaced | undefined> = [];
  readonly #uses: Int32Array;
  readonly #used: Array<number> = [];

  constructor(readonly names: ReadonlyArray<string>) {
    this.#uses = new Int32Array(names.length);
    this.#meanings = names.map((name, slot) =>
      slot < HOOKS.length
        ? { kind: name === "conflict" || name === "toolong" ? "stop" : "nothing", at: NOWHERE }
        : undefined
    );
  }

  find(slot: number): Node | undefined {
    return this.#meanings[slot];
  }

  get({ slot, at }: Name): Node {
    return this.#meanings[slot] ?? fail(at, `${quote(this.names[slot])} is not defined`);
  }

  set(slot: number, meaning: Node): void {
    const innermost = this.#scopes.length - 1;
    if (innermost >= 0) {
      const replaced = this.#scopes[innermost] ??= new Map();
      if (!replaced.has(slot)) replaced.set(slot, this.#meanings[slot]);
    }
    this.#meanings[slot] = meaning;
  }

  /** Starts a scope, whose assignments last until it is closed. */
  open(): void {
    this.#scopes.push(undefined);
  }

  close(): void {
    this.#scopes.pop()?.forEach((meaning, slot) => this.#meanings[slot] = meaning);
    if (this.#scopes.length > 0) return;
    for (const slot of this.#used.splice(0)) this.#uses[slot] = 0;
  }

  /** Counts a use of a name, and returns how many the outermost scope has had. */
  use(slot: number): number {
    if (this.#uses[slot] === 0) this.#used.push(slot);
    return ++this.#uses[slot];
  }
}
