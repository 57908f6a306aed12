/** From what has been typed to a diagram. Nothing here knows of the page. */

import { Block } from "@handstroke/block";
import { Diagram } from "@handstroke/diagram";
import { Library, Method } from "@handstroke/method";
import { Music } from "@handstroke/music";
import { Bell, type HandstrokeError, Stage } from "@handstroke/row";
import { Touch } from "@handstroke/touch";
import * as Either from "effect/Either";

/** The values of the form. */
export interface Typed {
  readonly source: string;
  readonly title: string;
  readonly notation: string;
  readonly stage: string;
  /** The key of a composition that the calling goes under. */
  readonly form: string;
  readonly calling: string;
  readonly view: string;
  readonly bell: string;
  readonly numbers: boolean;
  readonly music: boolean;
}

/** A diagram, what to say of it, and whether it shows something that cannot be rung. */
export interface Drawing {
  readonly diagram: Diagram;
  readonly verdict: string;
  readonly isFaulty: boolean;
}

function captioned(diagram: Diagram, isFaulty = false): Drawing {
  return { diagram, verdict: diagram.caption, isFaulty };
}

/** Draws what has been typed, or gives the first error in it. */
export function draw(typed: Typed): Either.Either<Drawing, HandstrokeError> {
  return Either.gen(function* () {
    const method = typed.source === "title"
      ? yield* Library.find(Library.standard(), typed.title)
      : yield* Method.fromNotation({
        name: "Untitled",
        notation: typed.notation,
        stage: yield* Stage.fromNumber(Number(typed.stage)),
      });
    if (typed.view === "grid") return captioned(yield* Diagram.grid(method));

    const bells = typed.bell === "" ? undefined : [yield* Bell.fromNumber(Number(typed.bell))];
    const { numbers } = typed;
    if (typed.view === "calls") return captioned(yield* Diagram.calls(method, { bells, numbers }));

    const music = typed.music
      ? Music.standard(method.stage).filter(({ weight = 1 }) => weight > 0)
      : undefined;
    if (typed.calling.trim() === "") {
      const diagram = yield* Diagram.line(method, { bells, numbers, music });
      return Block.prove(yield* Method.plainCourse(method)).isTrue
        ? { diagram, verdict: `${diagram.caption}: true`, isFaulty: false }
        : captioned(diagram, true);
    }
    const touch = yield* Touch.fromComposition({ method, [typed.form]: typed.calling });
    const { isTrue, isRoundBlock } = Touch.prove(touch);
    return captioned(
      yield* Diagram.touch(touch, { bells, numbers, music }),
      !(isTrue && isRoundBlock),
    );
  });
}
