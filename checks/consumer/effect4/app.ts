import { Effect } from "effect";
import { Row, Touch } from "ringing";

type Outcome<A, E> = { readonly _tag: "Right"; readonly right: A } | {
  readonly _tag: "Left";
  readonly left: E;
};

function lift<A, E>(outcome: Outcome<A, E>): Effect.Effect<A, E> {
  return outcome._tag === "Right" ? Effect.succeed(outcome.right) : Effect.fail(outcome.left);
}

const program = Effect.gen(function* () {
  const touch = yield* lift(Touch.fromComposition({ method: "Plain Bob Minor", calling: "WHWH" }));
  const row = yield* lift(Row.parse("1123")).pipe(
    Effect.catchTag("DuplicateBell", (error) => Effect.succeed(error.message)),
  );
  return `${Touch.prove(touch).isTrue}: ${row}`;
});
console.log(Effect.runSync(program));
