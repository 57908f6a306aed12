/** Random generators for property tests. */

import { mul, type Plain, rounds, show } from "#testing/model.ts";
import { permutation } from "#testing/property.ts";
import { ok } from "#testing/results.ts";
import { row } from "#testing/values.ts";
import { Group } from "@handstroke/group";
import fc from "fast-check";

/** One to three rows. Any two random rows mostly generate half the extent or all, so most are tamer. */
export function generators(stage: number): fc.Arbitrary<Array<Plain>> {
  const cycle = fc.shuffledSubarray(rounds(stage), { maxLength: Math.min(stage, 4) }).map((bells) =>
    rounds(stage).map((bell) =>
      bells.includes(bell) ? bells[(bells.indexOf(bell) + 1) % bells.length] : bell
    )
  );
  const power = fc.tuple(permutation(stage), fc.nat(3)).map(([base, times]) =>
    rounds(times).reduce((row) => mul(row, base), base)
  );
  return fc.array(fc.noBias(fc.oneof(cycle, cycle, power)), { minLength: 1, maxLength: 3 });
}

/** The library's group for some rows of the model. */
export function groupOf(rows: ReadonlyArray<Plain>): Group {
  return ok(Group.generatedBy(rows.map(row)));
}

/** Rows of the model as text, in order of their bells. */
export function sorted(rows: ReadonlyArray<Plain>): Array<string> {
  return [...rows].sort((a, b) => a.map((bell, at) => bell - b[at]).find(Boolean) ?? 0).map(show);
}
