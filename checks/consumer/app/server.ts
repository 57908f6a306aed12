// A server's handler, compiled by a strict `tsc` and then run.
import * as Console from "effect/Console";
import * as Effect from "effect/Effect";
import * as Schema from "effect/Schema";
import { BuiltInLibrary, MethodLibrary } from "handstroke/method/service";
import { FailureSchemaOf, StrictRowSchemaOn } from "handstroke/parse/schema";
import { Row } from "handstroke/row";
import { Touch } from "handstroke/touch";
import { UnversionedCompositionSchema } from "handstroke/touch/file";

const Request = Schema.parseJson(Schema.Struct({
  composition: UnversionedCompositionSchema,
  partHeads: Schema.NonEmptyArray(StrictRowSchemaOn(8)),
}));

const Reply = Schema.parseJson(Schema.Either({
  right: Schema.Struct({ isTrue: Schema.Boolean, product: StrictRowSchemaOn(8) }),
  left: FailureSchemaOf(
    "UnknownMethod",
    "AmbiguousMethod",
    "InvalidComposition",
    "InvalidCalling",
    "LimitExceeded",
    "IncompatibleStages",
  ),
}));

const answer = ({ composition, partHeads }: typeof Request.Type) =>
  Effect.gen(function* () {
    const library = yield* MethodLibrary;
    const touch = yield* Touch.fromComposition(composition, library, { maxLength: undefined });
    const major = Touch.ensureStage(touch, 8);
    if (major._tag === "Left") return yield* major.left;
    return { isTrue: Touch.prove(major.right).isTrue, product: Row.product(partHeads) };
  });

const serve = (body: string) =>
  Schema.decode(Request)(body).pipe(
    Effect.flatMap((request) => Effect.either(answer(request))),
    Effect.flatMap(Schema.encode(Reply)),
  );

const ask = (method: string, partHead: string) =>
  serve(JSON.stringify({ composition: { method, calling: "3H" }, partHeads: [partHead, partHead] }))
    .pipe(
      Effect.flatMap(Schema.decode(Reply)),
      Effect.flatten,
      Effect.map(({ isTrue, product }) => `${isTrue} ${product}`),
      Effect.catchTags({
        UnknownMethod: ({ nearest }) => Effect.succeed(`Try ${nearest[0]}`),
        ParseError: () => Effect.succeed("Bad request"),
      }),
      Effect.catchAll((error) => Effect.succeed(`${error}`)),
      Effect.flatMap(Console.log),
    );

await Effect.runPromise(
  Effect.all([
    ask("Plain Bob Major", "13425678"),
    ask("Plain Bob Major", "1342x5678"),
    ask("Plain Bbo Major", "13425678"),
    ask("Plain Bob Minor", "13425678"),
  ]).pipe(Effect.provide(BuiltInLibrary)),
);
