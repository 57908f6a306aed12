// Compiled by a strict `tsc` and then run, with the optional peers installed.
import * as OldFormatter from "@effect/schema/ArrayFormatter";
import * as OldSchema from "@effect/schema/Schema";
import * as Either from "effect/Either";
import { ArrayFormatter } from "effect/ParseResult";
import * as Schema from "effect/Schema";
import * as E from "fp-ts/lib/Either.js";
import { toReadonlyArray } from "fp-ts/lib/Foldable.js";
import { pipe } from "fp-ts/lib/function.js";
import { flap } from "fp-ts/lib/Functor.js";
import { concatAll } from "fp-ts/lib/Monoid.js";
import { Block } from "handstroke/block";
import * as B from "handstroke/block/fp-ts";
import { Group } from "handstroke/group";
import { parseNotation } from "handstroke/parse";
import * as Old from "handstroke/parse/effect-schema";
import { RowSchemaOn } from "handstroke/parse/schema";
import { Row } from "handstroke/row";
import * as R from "handstroke/row/fp-ts";

declare module "fp-ts/HKT.js" {
  interface URItoKind<A> {
    readonly [B.URI]: Block<A>;
  }
}

const queens: Row<8> = Row.literal("13572468");
const lead = pipe(R.fromResult(parseNotation("-18-14,12", 8)), E.chainW(B.fromChanges));
if (E.isLeft(lead)) throw new Error(lead.left.message);
const leadHead: Row<8> = Block.leftoverRow(lead.right);
const group: Group<8> = Either.getOrThrow(Group.generatedBy([leadHead]));
const adders = Block.mapAnnotations(lead.right, (_, index) => (more: number) => index + more);
const decodeOld = OldSchema.decodeUnknownEither(OldSchema.Struct({ row: Old.RowSchemaOn(4) }));
const decodeNew = Schema.decodeUnknownEither(Schema.Struct({ row: RowSchemaOn(4) }));
const fromOld: Row<4> = Either.getOrThrow(decodeOld({ row: "2143" })).row;
const fromNew: Row<4> = Either.getOrThrow(decodeNew({ row: "1324" })).row;

export function neverCalled(unknownStage: Row): void {
  // @ts-expect-error: the stages differ
  Row.times(queens, fromOld);
  // @ts-expect-error: the stage is not known
  Row.times(unknownStage, unknownStage);
  // @ts-expect-error: it is not a row
  Row.literal("112345");
}

console.log([
  concatAll(R.getGroupOn(8))([queens, queens]),
  Group.order(group),
  toReadonlyArray(B.Foldable)(flap(B.Functor)(1)(adders)).join(""),
  Row.times(fromOld, fromNew),
].join(" "));

const issues = [
  ...OldFormatter.formatErrorSync(Either.getOrThrow(Either.flip(decodeOld({ row: "1123" })))),
  ...ArrayFormatter.formatErrorSync(Either.getOrThrow(Either.flip(decodeNew({ row: "1123" })))),
];
for (const { path, message } of issues) console.log(`${path.join(".")}: ${message}`);
