import { Row } from "@handstroke/row";
import * as Data from "effect/Data";
import * as Either from "effect/Either";

const BATCH = 1024;

class Tagged extends Data.TaggedError("DuplicateBell")<{ message: string }> {}

/** Every result is kept, so that no compiler can leave out the making of it. */
function bench(name: string, work: () => unknown): void {
  const kept = new Array(BATCH);
  Deno.bench(name, { group: `Failing, ${BATCH} times` }, () => {
    for (let at = 0; at < BATCH; at++) kept[at] = work();
  });
}

bench("Row.parse, a bell twice", () => Row.parse("13572466"));
bench("Row.parse, a bell outside the stage", () => Row.parse("13572469"));
bench("Row.parse, no bells", () => Row.parse("--"));
bench("Effect's Data.TaggedError alone", () => Either.left(new Tagged({ message: "Twice" })));
