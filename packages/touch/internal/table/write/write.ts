/** Setting a touch out as a table: in the first layout that reads back to the same rows. */

import { Block } from "@handstroke/block";
import { Library } from "@handstroke/method";
import { Row } from "@handstroke/row";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import { plainBlock } from "../../../touch.ts";
import type { Rung } from "../../rung.ts";
import { Budget } from "../budget.ts";
import { MAX_CHARACTERS, MAX_LENGTH } from "../limits.ts";
import { readText } from "../read.ts";
import { attempt } from "../refusal.ts";
import { type State, Walker } from "../ringing/walker.ts";
import { aligned, byCourses, byLeads, type Matter } from "./layouts.ts";
import { legendOf, linesAbove, linesBelow } from "./legend.ts";

/** The state after each lead of a touch, with the last lead rung to its end. */
function statesOf(touch: Rung, walker: Walker): Array<State> {
  let state = walker.start;
  return touch.steps.filter(({ index }) => index < touch.length).map(({ piece }) => {
    const symbols = [...new Set(piece.calls.map(({ call }) => call.symbol))];
    return state = walker.lead(walker.inMethod(state, piece.from.entry), symbols, {
      line: 1,
      column: 1,
    });
  });
}

function readsBack(text: string, touch: Rung): boolean {
  const given = { method: undefined, library: Library.standard(), maxLength: MAX_LENGTH };
  const read = attempt(() => readText(text, given));
  return Either.isRight(read) && Equal.equals(plainBlock(read.right.touch), touch.block);
}

function finishNotes(touch: Rung): Array<string> {
  const last = Block.leftoverRow(touch.block);
  return Row.Equivalence(last, touch.plan.start) ? [] : [`Stop after ${touch.length} changes.`];
}

/** A touch as a table. */
export function writeTable(touch: Rung): string {
  const { plan, steps } = touch;
  const legend = legendOf(touch);
  const first = steps[0].piece.from.entry;
  const walker = new Walker(plan, first, new Budget(Infinity, Infinity));
  const whole: Matter = { touch, legend, walker, states: statesOf(touch, walker) };
  const [above, below] = [linesAbove(touch, legend), linesBelow(touch, legend)];
  const textOf = (lines: ReadonlyArray<string>, notes: ReadonlyArray<string>) =>
    [...above, "", ...lines, ...notes.length + below.length > 0 ? [""] : [], ...notes, ...below]
      .join("\n");
  const parts = steps[steps.length - 1].part + 1;
  const part = { ...whole, states: whole.states.slice(0, steps.findIndex(({ part }) => part > 0)) };
  const isNumbered = first.family !== undefined || plan.source.key === "courses" ||
    first.division !== first.lead.length;
  const isByLeads = first.family === "grandsire" && first.method.stage < 8;
  const layouts = [
    ...isNumbered ? [] : [(matter: Matter) => byCourses(matter, false)],
    ...isByLeads && plan.source.key !== "courses"
      ? []
      : [(matter: Matter) => byCourses(matter, true)],
    byLeads,
  ];
  const finish = finishNotes(touch);
  for (const matter of parts > 1 ? [part, whole] : [whole]) {
    for (const layout of layouts) {
      const cells = layout(matter);
      if (cells === undefined) continue;
      const text = textOf(aligned(cells, layout === byLeads ? 1 : 0), [
        ...matter === part ? [`${parts} part.`] : [],
        ...finish,
      ]);
      if (text.length > MAX_CHARACTERS || touch.length > MAX_LENGTH || readsBack(text, touch)) {
        return text;
      }
    }
  }
  return textOf(aligned(byLeads(whole), 1), [`Stop after ${touch.length} changes.`]);
}
