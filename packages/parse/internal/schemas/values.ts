/** The schemas of bells, stages, rows and notation. Where a stage is `undefined`, any will do. */

import { Bell, Change, Row, Stage } from "@handstroke/row";
import { checkedStage, guaranteed, quote, rowPattern, strayName } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { Arbitrary } from "effect/FastCheck";
import type { Schema } from "effect/Schema";
import { formatNotation, parseNotation } from "../../notation.ts";
import { codec, type Fc, type Kit, type Result, scalar, value } from "./kit.ts";

/** Whether a row may be in any form that `Row.parse` reads, or only as `Row.format` writes it. */
export type Reading = "lenient" | "strict";

export function anyStage(fc: Fc, stage: Stage | undefined): Arbitrary<Stage> {
  return stage === undefined
    ? fc.integer({ min: 1, max: Stage.MAX }) as Arbitrary<Stage>
    : fc.constant(stage);
}

export function anyRow(fc: Fc, stage: Stage): Arbitrary<Row> {
  return fc.shuffledSubarray(Row.bells(Row.rounds(stage)), { minLength: stage }).map(
    Row.unsafeFromBells,
  );
}

/** The identifier of a schema, which is the name of its export. */
export function identifier(noun: string, reading: Reading, stage: Stage | undefined): string {
  return `${reading === "strict" ? "Strict" : ""}${noun}${stage === undefined ? "" : `On${stage}`}`;
}

export function bellValue(kit: Kit): Schema<Bell> {
  return value<Bell>(
    kit,
    "Bell",
    (value) => typeof value === "number" && Either.isRight(Bell.fromIndex(value)),
    (fc) => fc.nat(Stage.MAX - 1).map((index) => guaranteed(Bell.fromIndex(index))),
  ).annotations({ pretty: () => Bell.name });
}

export function bellSchema(kit: Kit): Schema<Bell, string> {
  const name = scalar(kit.String, {
    type: "string",
    description: "the name of a bell",
    pattern: "^[0-9A-HJ-WYZa-hj-wyz]$",
  });
  return codec(kit, "Bell", name, bellValue(kit), Bell.fromName, Bell.name);
}

export function stageSchema(kit: Kit): Schema<Stage, number> {
  const count = scalar(kit.Number, {
    type: "integer",
    description: "a number of bells",
    minimum: 0,
    maximum: Stage.MAX,
  });
  const stage = value(kit, "Stage", Stage.isStage, (fc) => anyStage(fc, undefined));
  return codec(kit, "Stage", count, stage, Stage.fromNumber, (stage) => stage);
}

/** The row of no bells is written as no text, which `Row.parse` refuses. */
function readRow(text: string, reading: Reading, stage: Stage | undefined): Result<Row> {
  if (text === "" && stage === 0) return Either.right(Row.empty());
  const stray = reading === "strict" ? strayName(text) : undefined;
  const row: Result<Row> = stray ? Either.left(stray) : Row.parse(text);
  if (Either.isLeft(row)) {
    return Either.left({ message: `${quote(text)} is not a row: ${row.left.message}` });
  }
  if (stage === undefined || row.right.stage === stage) return row;
  return Either.left({
    message: `${quote(text)} is ${Stage.name(row.right.stage)}, not ${Stage.name(stage)}`,
  });
}

export function rowSchema<S extends Stage = Stage>(
  kit: Kit,
  reading: Reading,
  stage?: S,
): Schema<Row<S>, string> {
  const text = scalar(kit.String, {
    type: "string",
    description: stage === undefined ? "a row" : `a row of ${Stage.name(checkedStage(stage))}`,
    ...reading === "strict" ? { pattern: rowPattern(stage) } : { minLength: stage ?? 1 },
  });
  const row = value(
    kit,
    stage === undefined ? "Row" : `Row<${stage}>`,
    (value) => Row.isRow(value) && (stage === undefined ? value.stage > 0 : value.stage === stage),
    (fc) => anyStage(fc, stage).chain((stage) => anyRow(fc, stage)),
  );
  const read = (text: string) => readRow(text, reading, stage);
  const schema = codec(kit, identifier("Row", reading, stage), text, row, read, Row.format);
  return schema as Schema<unknown, string> as Schema<Row<S>, string>;
}

export function notationSchema<S extends Stage>(
  kit: Kit,
  stage: S,
): Schema<ReadonlyArray<Change<S>>, string> {
  const text = scalar(kit.String, {
    type: "string",
    description: `place notation for ${Stage.name(checkedStage(stage))}`,
    minLength: 1,
  });
  const changes = value<ReadonlyArray<Change<S>>>(
    kit,
    `Notation<${stage}>`,
    (value) =>
      Array.isArray(value) && value.length > 0 &&
      value.every((change) => Change.isChange(change) && change.stage === stage),
    (fc) =>
      fc.array(anyRow(fc, stage).map((row) => Change.fromRow(row as Row<S>)), { minLength: 1 }),
  ).annotations({
    equivalence: () => (a, b) =>
      a.length === b.length && a.every((change, at) => Change.Equivalence(change, b[at])),
  });
  return codec(
    kit,
    `NotationOn${stage}`,
    text,
    changes,
    (text) => parseNotation(text, stage),
    (changes) => formatNotation(changes, "comma"),
  );
}
