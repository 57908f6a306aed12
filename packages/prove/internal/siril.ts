/** Proving the touches of a Siril program. */

import { makeError } from "@handstroke/row/internal";
import { Siril } from "@handstroke/siril";
import * as Either from "effect/Either";
import * as Option from "effect/Option";
import type { NothingToProve, ProveError } from "../errors.ts";
import type { ProveOptions } from "../options.ts";
import { lineOf } from "./places.ts";
import type { Proved, Reading } from "./reading.ts";

function nothingToProve(message: string, line?: number): Either.Either<never, NothingToProve> {
  return Either.left(makeError<NothingToProve>({ _tag: "NothingToProve", line, message }));
}

function provedOf(touch: Siril.Touch): Either.Either<Proved, ProveError> {
  const { block, proof, outcome, repeats } = touch;
  if (Option.isNone(block) || Option.isNone(proof)) {
    return nothingToProve(`The touch at ${lineOf(touch)} has no changes`, touch.line);
  }
  // A script may look no further than `isTrue` and `isRoundBlock`, so no failing touch has both.
  const isTrue = proof.value.isRoundBlock ? outcome === "true" : outcome !== "false";
  return Either.right({
    block: block.value,
    proof: {
      ...proof.value,
      isTrue,
      isAcceptedTruth: isTrue && proof.value.isAcceptedTruth,
      repeats,
    },
    firstStroke: "backstroke",
    source: { _tag: "Siril", touch },
  });
}

export function runSiril(
  input: string | Uint8Array,
  options: ProveOptions,
): Either.Either<Reading, ProveError> {
  const { bells, resolve, extents, steps, maxLength, onOutput, onProgress, name = "" } = options;
  const { microSiril = /\.msir(il)?$/i.test(name) } = options;
  return Either.gen(function* () {
    const program = yield* Siril.parse(input, { bells, microSiril, resolve });
    const { output, touches, notices } = yield* Siril.run(program, {
      extents,
      steps,
      maxLength,
      onOutput,
      onProgress: onProgress && ((count) => onProgress({ unit: "step", count })),
    });
    if (touches.length === 0) {
      const cause = microSiril ? "it has no definition" : "add a prove statement";
      return yield* nothingToProve(`The program proves nothing: ${cause}`);
    }
    const proved = yield* Either.all(touches.map(provedOf));
    return { touches: proved, notices, output };
  });
}
