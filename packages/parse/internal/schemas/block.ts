/** The schema of a block. Where a stage is `undefined`, any will do. */

import { Block } from "@handstroke/block";
import type { Row, Stage } from "@handstroke/row";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import type { Schema } from "effect/Schema";
import { codec, type FullKit, type Result } from "./kit.ts";
import { anyRow, anyStage, identifier, type Reading, rowSchema } from "./values.ts";

/** A block that is already a value, with its annotations checked. */
function blockValue(
  S: FullKit,
  annotation: Schema<unknown>,
  stage: Stage | undefined,
): Schema<Block> {
  const check = (annotation: Schema<unknown>) => {
    const all = S.decodeUnknown(S.Array(annotation));
    return (input: unknown, options: object, ast: Schema<unknown>["ast"]) =>
      Block.isBlock(input) && (stage === undefined || input.stage === stage)
        ? S.map(all(Block.allAnnotations(input), options), () => input)
        : Either.left(new S.Type(ast, input));
  };
  return S.declare([annotation], { decode: check, encode: check }, {
    identifier: stage === undefined ? "Block" : `Block<${stage}>`,
    pretty: () => String,
    equivalence: (same) => (a, b) => {
      const others = Block.allAnnotations(b);
      const bare = Block.mapAnnotations(() => undefined);
      return Equal.equals(bare(a), bare(b)) &&
        Block.allAnnotations(a).every((one, at) => same(one, others[at]));
    },
    arbitrary: (annotation) => (fc) =>
      anyStage(fc, stage)
        .chain((stage) =>
          fc.array(fc.record({ row: anyRow(fc, stage), annotation: annotation(fc) }), {
            minLength: 2,
          })
        )
        .map(Block.unsafeFromAnnotatedRows),
  });
}

export function blockSchema(
  S: FullKit,
  reading: Reading,
  given: Schema<unknown> | undefined,
  stage?: Stage,
): Schema<Block, unknown> {
  const annotation = given ?? S.Undefined as Schema<unknown>;
  const isOptional = S.is(annotation)(undefined);
  // JSON writes `undefined` in an array as `null`.
  const fromNull = S.transform(S.Null, S.Undefined, {
    decode: () => undefined,
    encode: () => null,
  });
  const list = S.Array(
    isOptional ? S.Union(annotation, fromNull) as Schema<unknown> : annotation,
  );
  const stored = S.Struct({
    version: S.Literal(1),
    rows: S.Array(rowSchema(S, reading, stage)),
    annotations: given === undefined
      ? S.optional(
        S.Never.annotations({
          jsonSchema: { not: {} },
          message: () => "This schema has no annotations, and would lose these",
        }),
      )
      : isOptional
      ? S.optional(list)
      : list,
  }).annotations({ title: "StoredBlock" }) as unknown as Schema<
    { version: 1; rows: ReadonlyArray<Row>; annotations?: ReadonlyArray<unknown> },
    unknown
  >;
  return codec(
    S,
    identifier("Block", reading, stage),
    stored,
    blockValue(S, S.typeSchema(annotation), stage),
    ({ rows, annotations }): Result<Block> =>
      annotations === undefined || annotations.length === rows.length
        ? Block.fromAnnotatedRows(rows.map((row, at) => ({ row, annotation: annotations?.[at] })))
        : Either.left({
          message: `There are ${rows.length} rows but ${annotations.length} annotations`,
        }),
    (block) => {
      const annotations = Block.allAnnotations(block);
      const bare = { version: 1 as const, rows: Block.allRows(block) };
      return annotations.every((one) => one === undefined) ? bare : { ...bare, annotations };
    },
  );
}
