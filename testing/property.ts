/** Seeded property tests. `TEST_SEED` picks other cases, and `TEST_EFFORT` multiplies the runs. */

import fc from "fast-check";
import { BELLS, rounds } from "./model.ts";

/** The seed of every property test. */
export const SEED: number = Number(Deno.env.get("TEST_SEED") ?? 1668);
const effort = Number(Deno.env.get("TEST_EFFORT") ?? 1);

/** Registers a test that `holds` does not throw for values of `arbitrary`. */
export function property<T>(
  name: string,
  arbitrary: fc.Arbitrary<T>,
  holds: (value: T) => void,
  runs = 100,
): void {
  const checked = fc.property(arbitrary, (value) => void holds(value));
  Deno.test(name, () => fc.assert(checked, { seed: SEED, numRuns: runs * effort }));
}

/** Values for a stage chosen from a range. */
export function onStages<T>(
  min: number,
  max: number,
  make: (stage: number) => fc.Arbitrary<T>,
): fc.Arbitrary<T> {
  return fc.noBias(fc.integer({ min, max })).chain(make);
}

/** Any row of the model. */
export function permutation(stage: number): fc.Arbitrary<Array<number>> {
  return fc.noBias(fc.shuffledSubarray(rounds(stage), { minLength: stage }));
}

/** A change of the model in which no bell jumps, and on two bells or more some bell moves. */
export function adjacentChange(stage: number): fc.Arbitrary<Array<number>> {
  return fc.array(fc.boolean(), { minLength: stage, maxLength: stage }).map((swaps) => {
    const change = rounds(stage);
    for (let place = 0; place + 1 < stage; place++) {
      if (swaps[place] || !swaps.slice(0, -1).includes(true)) {
        change.splice(place, 2, place + 1, place);
        place++;
      }
    }
    return change;
  });
}

const FRAGMENTS = [
  ...BELLS + "xX-.,;:&+*?=/\\#@$%!<>()[]{}\"' \t\r\n\0\x1b\ufeff–×é\ud83d",
  ...["\r\n", "🔔", "__proto__", "constructor", "99999999999999999999", "1e400", "-1", "NaN"],
];

/** Random text, and these samples with pieces cut out, repeated and put in. */
export function mangled(samples: ReadonlyArray<string>): fc.Arbitrary<string> {
  const fragment = fc.constantFrom(...FRAGMENTS);
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(8), fc.oneof(fragment, fc.nat(3)));
  const edited = fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 5 })).map((
    [sample, edits],
  ) =>
    edits.reduce((text, [position, size, put]) => {
      const at = position % (text.length + 1);
      return typeof put === "string"
        ? text.slice(0, at) + put + text.slice(at + size % 2)
        : text.slice(0, at) + text.slice(at, at + size).repeat(put) + text.slice(at + size);
    }, sample)
  );
  return fc.oneof(
    { arbitrary: edited, weight: 6 },
    fc.array(fragment, { maxLength: 40 }).map((parts) => parts.join("")),
    fc.string({ unit: "binary" }),
  );
}
