// What must and must not compile. `deno task test` type-checks this file and never runs it.

import { Bell, Change, Row, Stage } from "@handstroke/row";
import * as Either from "effect/Either";
import { pipe } from "effect/Function";

declare const unknownStage: Row;
declare const minorOrMajor: Row<6 | 8>;
declare const text: string;
declare const count: number;
declare const stage: Stage;
const major = Row.literal("13572468");

major satisfies Row<8>;
Row.literal("1234567890ETABCDFGHJKLMNPQRSUVWYZ") satisfies Row<33>;
Row.literal("") satisfies Row<0>;
Row.mulSame(major, Row.rounds(8)) satisfies Row<8>;
pipe(major, Row.mulSame(Row.rounds(8)), Row.inverse) satisfies Row<8>;
Row.mul(major, unknownStage) satisfies Either.Either<Row<8>, { _tag: "IncompatibleStages" }>;
Row.parseWithStage(text, 6) satisfies Either.Either<Row<6>, unknown>;
Either.flatMap(Row.parse(text), Row.ensureStage(8)) satisfies Either.Either<Row<8>, unknown>;
Either.map(Stage.fromNumber(count), Row.rounds) satisfies Either.Either<Row, unknown>;
if (Row.hasStage(unknownStage, 8)) Row.mulSame(unknownStage, major);

// @ts-expect-error the literal is on eight bells
major satisfies Row<6>;
// @ts-expect-error the stages differ
Row.mulSame(major, Row.rounds(6));
// @ts-expect-error the stages differ
pipe(major, Row.mulSame(Row.rounds(6)));
// @ts-expect-error neither stage is known
Row.mulSame(unknownStage, unknownStage);
// @ts-expect-error the first stage is not known
Row.mulSame(unknownStage, major);
// @ts-expect-error the second stage is not known
Row.mulSame(major, unknownStage);
// @ts-expect-error neither stage is known
pipe(unknownStage, Row.mulSame(unknownStage));
// @ts-expect-error the first stage is not known
pipe(unknownStage, Row.mulSame(major));
// @ts-expect-error one may be Minor and the other Major
Row.mulSame(minorOrMajor, minorOrMajor);
// @ts-expect-error only a known stage can narrow a row
Row.hasStage(major, stage);
// @ts-expect-error a bell is repeated
Row.literal("112345");
// @ts-expect-error a bell is out of the stage
Row.literal("12745");
// @ts-expect-error X is not a bell
Row.literal("123X");
// @ts-expect-error the text is not a literal
Row.literal(text);
// @ts-expect-error one of the two is not a row
Row.literal(count > 0 ? "1234" : "1134");
// @ts-expect-error a number is not yet a stage
Row.rounds(count);
// @ts-expect-error there is no such stage
Row.rounds(34);
// @ts-expect-error a number could be a bell's number or its index
Row.placeOf(major, 1);
// @ts-expect-error I is not a bell
Bell.literal("I");
// @ts-expect-error a change is not a row
Row.inverse(Change.fromRow(major));
