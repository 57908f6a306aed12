/** What must compile, and what must not. Nothing here is run. */

import type { Row, Stage } from "@handstroke/row";
import * as Effect from "effect/Effect";
import * as Either from "effect/Either";
import { Method } from "./mod.ts";
import { BuiltInLibrary, findMethod } from "./service.ts";

declare const method: Method;

if (Method.hasStage(method, 8)) Method.leadHead(method) satisfies Row<8>;
Either.map(Method.ensureStage(method, 8), Method.leadHead) satisfies Either.Either<Row<8>, unknown>;
// @ts-expect-error The stage of a method that was looked up is not known.
Method.leadHead(method) satisfies Row<8>;
// @ts-expect-error A test of one stage cannot stand for several.
export const open = <S extends Stage>(stage: S): boolean => Method.hasStage(method, stage);

Effect.runSync(Effect.provide(findMethod("Erin Triples"), BuiltInLibrary));
// @ts-expect-error The service is not provided.
Effect.runSync(findMethod("Erin Triples"));
