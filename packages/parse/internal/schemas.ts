/**
 * The schemas, built on either Schema library. The two have one API at run time but types that do
 * not mix, so this is typed for `effect/Schema`, and `../effect_schema.ts` retypes it.
 */

import { Block } from "@handstroke/block";
import { Bell, Change, Row, Stage } from "@handstroke/row";
import { BELL_NAMES, checkedStage, guaranteed, quote } from "@handstroke/row/internal";
import type { LazyArbitrary } from "effect/Arbitrary";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import type * as FastCheck from "effect/FastCheck";
import type * as ParseResultModule from "effect/ParseResult";
import type * as SchemaModule from "effect/Schema";
import type { Schema } from "effect/Schema";
import { formatNotation, parseNotation } from "../notation.ts";

type Fc = Parameters<LazyArbitrary<unknown>>[0];
type Arbitrary<A> = FastCheck.Arbitrary<A>;
type Result<A> = Either.Either<A, { readonly message: string }>;

/** What is used of `Schema`. */
export type SchemaApi = Pick<
  typeof SchemaModule,
  | "Array"
  | "declare"
  | "is"
  | "Literal"
  | "Never"
  | "Null"
  | "Number"
  | "optional"
  | "String"
  | "Struct"
  | "transform"
  | "transformOrFail"
  | "typeSchema"
  | "Undefined"
  | "Union"
>;
/** What is used of `ParseResult`. */
export type ParseResultApi = Pick<typeof ParseResultModule, "decodeUnknown" | "map" | "Type">;

function anyStage(fc: Fc, stage: Stage | undefined): Arbitrary<Stage> {
  return stage === undefined
    ? fc.integer({ min: 1, max: Stage.MAX }) as Arbitrary<Stage>
    : fc.constant(stage);
}

function anyRow(fc: Fc, stage: Stage): Arbitrary<Row> {
  return fc.shuffledSubarray(Row.bells(Row.rounds(stage)), { minLength: stage }).map(
    Row.unsafeFromBells,
  );
}

/** The row of no bells is written as no text, which `Row.parse` refuses. */
function readRow(text: string, stage: Stage | undefined): Result<Row> {
  const row: Result<Row> = text === "" && stage === 0 ? Either.right(Row.empty()) : Row.parse(text);
  if (Either.isLeft(row)) {
    return Either.left({ message: `${quote(text)} is not a row: ${row.left.message}` });
  }
  if (stage === undefined || row.right.stage === stage) return row;
  return Either.left({
    message: `${quote(text)} is ${Stage.name(row.right.stage)}, not ${Stage.name(stage)}`,
  });
}

/** The schemas of one library. Where a stage is `undefined`, any will do. */
export class Schemas {
  readonly #S: SchemaApi;
  readonly #ParseResult: ParseResultApi;

  constructor(S: SchemaApi, ParseResult: ParseResultApi) {
    this.#S = S;
    this.#ParseResult = ParseResult;
  }

  #codec<A, From, I, R>(
    from: Schema<From, I, R>,
    to: Schema<A>,
    decode: (input: From) => Result<A>,
    encode: (value: A) => From,
  ): Schema<A, I, R> {
    return this.#S.transformOrFail(from, to, {
      strict: true,
      decode: (input, _, ast) =>
        Either.mapLeft(
          decode(input),
          ({ message }) => new this.#ParseResult.Type(ast, input, message),
        ),
      encode: (value) => Either.right(encode(value)),
    });
  }

  #value<A>(
    identifier: string,
    is: (value: unknown) => boolean,
    arbitrary: (fc: Fc) => Arbitrary<A>,
  ): Schema<A> {
    return this.#S.declare((value): value is A => is(value), {
      identifier,
      arbitrary: () => arbitrary,
      pretty: () => String,
    });
  }

  #text(description: string, keywords: object): Schema<string> {
    return this.#S.String.annotations({ jsonSchema: { type: "string", description, ...keywords } });
  }

  bell(): Schema<Bell, string> {
    return this.#codec(
      this.#text("the name of a bell", { pattern: "^[0-9A-HJ-WYZa-hj-wyz]$" }),
      this.#value<Bell>(
        "Bell",
        (value) => typeof value === "number" && Either.isRight(Bell.fromIndex(value)),
        (fc) => fc.nat(BELL_NAMES.length - 1).map((index) => guaranteed(Bell.fromIndex(index))),
      ).annotations({ pretty: () => Bell.name }),
      Bell.fromName,
      Bell.name,
    );
  }

  stage(): Schema<Stage, number> {
    const jsonSchema = {
      type: "integer",
      description: "a number of bells",
      minimum: 0,
      maximum: Stage.MAX,
    };
    const stage = this.#value("Stage", Stage.isStage, (fc) => anyStage(fc, undefined));
    return this.#codec(
      this.#S.Number.annotations({ jsonSchema }),
      stage,
      Stage.fromNumber,
      (stage) => stage,
    );
  }

  row(stage?: Stage): Schema<Row, string> {
    const on = stage === undefined ? "" : ` of ${Stage.name(checkedStage(stage))}`;
    return this.#codec(
      this.#text(`a row${on}`, { minLength: stage ?? 1 }),
      this.#value(
        stage === undefined ? "Row" : `Row<${stage}>`,
        (value) =>
          Row.isRow(value) && (stage === undefined ? value.stage > 0 : value.stage === stage),
        (fc) => anyStage(fc, stage).chain((stage) => anyRow(fc, stage)),
      ),
      (text) => readRow(text, stage),
      Row.format,
    );
  }

  notation(stage: Stage): Schema<ReadonlyArray<Change>, string> {
    return this.#codec(
      this.#text(`place notation for ${Stage.name(checkedStage(stage))}`, { minLength: 1 }),
      this.#value<ReadonlyArray<Change>>(
        `Notation<${stage}>`,
        (value) =>
          Array.isArray(value) && value.length > 0 &&
          value.every((change) => Change.isChange(change) && change.stage === stage),
        (fc) => fc.array(anyRow(fc, stage).map(Change.fromRow), { minLength: 1 }),
      ),
      (text) => parseNotation(text, stage),
      (changes) => formatNotation(changes, "comma"),
    );
  }

  /** A block that is already a value, with its annotations checked. */
  #blockValue(annotation: Schema<unknown>, stage: Stage | undefined): Schema<Block> {
    const ParseResult = this.#ParseResult;
    const check = (annotation: Schema<unknown>) => {
      const all = ParseResult.decodeUnknown(this.#S.Array(annotation));
      return (input: unknown, options: object, ast: Schema<unknown>["ast"]) =>
        Block.isBlock(input) && (stage === undefined || input.stage === stage)
          ? ParseResult.map(all(Block.allAnnotations(input), options), () => input)
          : Either.left(new ParseResult.Type(ast, input));
    };
    return this.#S.declare([annotation], { decode: check, encode: check }, {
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

  block(given: Schema<unknown> | undefined, stage?: Stage): Schema<Block, unknown> {
    const S = this.#S;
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
      rows: S.Array(this.row(stage)),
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
    }) as unknown as Schema<
      { version: 1; rows: ReadonlyArray<Row>; annotations?: ReadonlyArray<unknown> },
      unknown
    >;
    return this.#codec(
      stored,
      this.#blockValue(S.typeSchema(annotation), stage),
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
}

/** Gives a schema the exact type, stage and library included, that its entry point declares. */
export function retyped<A>(value: unknown): A {
  return value as A;
}
