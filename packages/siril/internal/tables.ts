/** What all the files of a program share while it is parsed. */

import type { Stage } from "@handstroke/row";
import type { Position } from "../errors.ts";
import { fail } from "./fault.ts";
import type { Token } from "./lexer.ts";
import { readBells, readChanges } from "./literals.ts";
import { type Pattern, readPattern } from "./pattern.ts";
import { type Changes, HOOKS, type Name, type Settings } from "./syntax.ts";

export class Tables {
  readonly names: Array<string> = [...HOOKS];
  readonly sites: Array<Position> = [];
  /** How many times the name in each slot is written. */
  readonly mentions: Array<number> = [];
  readonly #slots = new Map<string, number>(HOOKS.map((name, slot) => [name, slot]));
  readonly #changes = new Map<string, Uint8Array>();
  readonly #patterns = new Map<string, Pattern>();

  constructor(public settings: Settings) {}

  /** The number of bells, which must be known by now. */
  stage(at: Position): Stage {
    const cause = 'The number of bells is not set: begin with a line such as "8 bells", ' +
      "or give the bells option";
    return this.settings.stage ?? fail(at, cause, "StageNotSet");
  }

  name(text: string, at: Position, written: string = text): Name {
    const slot = remembered(this.#slots, text, () => this.names.push(written) - 1);
    this.mentions[slot] = (this.mentions[slot] ?? 0) + 1;
    return { kind: "name", at, slot };
  }

  changes(token: Token): Changes {
    const { kind, text, at } = token;
    const stage = this.stage(at);
    const read = kind === "row" ? readBells : readChanges;
    const bytes = remembered(this.#changes, stage + text, () => read(token, stage));
    const isJump = kind === "row" && bytes.some((from, to) => Math.abs(from - to) > 1);
    return { kind: "changes", at, stage, bytes, isJump, site: this.sites.push(at) - 1 };
  }

  pattern(token: Token): Pattern {
    const stage = this.stage(token.at);
    return remembered(this.#patterns, stage + token.text, () => readPattern(token, stage));
  }
}

function remembered<A>(known: Map<string, A>, key: string, make: () => A): A {
  let value = known.get(key);
  if (value === undefined) known.set(key, value = make());
  return value;
}
