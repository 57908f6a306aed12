/** Whether every working bell rings every place of every change of every method. */

import { storeOf } from "@handstroke/block/internal";
import { Method } from "@handstroke/method";
import type { Step } from "./band.ts";
import type { Rung } from "./rung.ts";

/** How many rows of a step are at their own point of the lead: those before a call moves the rest. */
function rowsInPlace(touch: Rung, step: Step): number {
  const { carried } = step.piece.from;
  if (carried && carried.changes.length !== carried.replaces) return 0;
  const shift = step.piece.calls.find(({ call }) => call.changes.length !== call.replaces);
  return Math.min(
    touch.endOf(step) - step.index,
    shift ? shift.index + Math.min(shift.call.replaces, 1) : Infinity,
  );
}

/** Whether the steps of one method ring all its work. */
export function ringsAllTheWork(touch: Rung, method: Method, steps: ReadonlyArray<Step>): boolean {
  const { bytes, stage } = storeOf(touch.block);
  const n = method.stage;
  const lead = Method.lead(method);
  const plain = storeOf(lead).bytes;
  const bellAt = (index: number, place: number) => bytes[index * stage + place];
  // A hunt bell that no call moves, and a cover bell, have no other work to ring.
  const keepers = Method.huntBells(method).filter((hunt) => {
    const ringers = steps.map(({ index, piece }) =>
      bellAt(index, plain.indexOf(hunt, piece.from.offset * n) % n)
    );
    return ringers.every((bell) => bell === ringers[0]);
  });
  const working = n - keepers.length;
  const rows = steps.reduce((sum, step) => sum + rowsInPlace(touch, step), 0);
  if (rows < Math.max(working, 1) * lead.length) return false;
  const isRung = new Uint8Array(lead.length * n * stage);
  const bells = new Set<number>();
  let count = 0;
  for (const step of steps) {
    for (let within = 0, end = rowsInPlace(touch, step); within < end; within++) {
      const first = (step.piece.from.offset + within) * n;
      for (let place = 0; place < n; place++) {
        const bell = bellAt(step.index + within, place);
        if (isRung[(first + place) * stage + bell] === 1) continue;
        isRung[(first + place) * stage + bell] = 1;
        if (keepers.some((hunt) => hunt === plain[first + place])) continue;
        bells.add(bell);
        count++;
      }
    }
  }
  return count === bells.size * working * lead.length;
}
