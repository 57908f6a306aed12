// Checked, never run. Each `@ts-expect-error` fails the check if its line compiles.
import { type ReadRowsError, readRowsOn, type RowFile } from "@handstroke/parse";
import type { Either } from "effect/Either";

export const major: Either<RowFile<8>, ReadRowsError> = readRowsOn("", 8);
// @ts-expect-error: the stage in the type is the one that is checked
readRowsOn<8>("", 6);
// @ts-expect-error: the rows are of Minor
export const minor: Either<RowFile<8>, ReadRowsError> = readRowsOn("", 6);
