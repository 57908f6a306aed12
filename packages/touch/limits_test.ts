import { Touch } from "@handstroke/touch";
import assert from "node:assert/strict";
import { failure, ok } from "#testing/results.ts";
import { method, MINOR } from "./testdata/touches.ts";

Deno.test("limits", () => {
  const cases = [
    [{ leads: "99999(99999p)" }, "rows"],
    [{ leads: "5000000p" }, "rows"],
    [{ calling: "H", parts: 1e15 }, "rows"],
    [{ courses: "1 (999999999999)", parts: 2 }, "rows"],
    [{ leads: "2000001p", method: "Little Bob Minor" }, "steps"],
    [{ courses: "1-99999999" }, "rows"],
    [{ calls: { b: "-1T".repeat(2 ** 20) } }, "bytes"],
    [{ leads: "{1:".repeat(201) }, "nesting"],
    [{ leads: `${"(".repeat(201)}p` }, "nesting"],
  ];
  for (const [settings, limit] of cases) {
    assert.equal(
      failure(
        Touch.fromComposition({ method: "Bristol Surprise Maximus", ...settings }),
        "LimitExceeded",
      ).limit,
      limit,
    );
  }
});

Deno.test("a caller's limit allows a touch of just that length, and no longer one", () => {
  const cases = [
    [{ calling: "WHWH" }, 120],
    [{ leads: "5p", startAfter: 11 }, 60],
    [{ leads: "spspsbp", method: "Grandsire Triples" }, 97],
    [{ courses: "p (9)" }, 60],
    [{ leads: "4x", calls: { x: { notation: "14", replaces: 11 } } }, 8],
    [{ calling: "H", parts: "auto" }, 180],
  ];
  for (const [settings, length] of cases) {
    const within = (maxLength) =>
      Touch.fromComposition({ method: MINOR, ...settings }, undefined, { maxLength });
    assert.equal(ok(within(length)).length, length);
    assert.equal(failure(within(length - 1), "LimitExceeded").maximum, length - 1);
  }
});

Deno.test("a touch past the limit is not rung to its end, nor at all if its calling shows it", () => {
  const rungBefore = (calling, maxLength) => {
    let rung = 0;
    const options = { maxLength, onProgress: (changes) => rung = changes };
    failure(Touch.fromComposition({ method: MINOR, calling }, undefined, options), "LimitExceeded");
    return rung;
  };
  assert.equal(rungBefore("60000(3H)", 1_000_000), 0);
  const rung = rungBefore("10000(3H)", 400_000);
  assert.ok(rung > 0 && rung <= 400_000);
});

Deno.test("a long touch reports its progress, and has courses like a short one's", () => {
  const reports = [];
  const onProgress = (changes) => reports.push(changes);
  const long = ok(Touch.fromMethod(method(4, "-14"), { leads: "100004p" }, { onProgress }));
  assert.ok(reports.length > 1 && reports.every((changes, at) => changes > (reports[at - 1] ?? 0)));
  const courses = Touch.courses(long);
  const [plain] = Touch.courses(ok(Touch.fromMethod(method(4, "-14"))));
  assert.equal(courses.length, 25_001);
  assert.equal(JSON.stringify(courses[0]), JSON.stringify(plain));
  assert.equal(courses.at(-1).leads.at(-1).index, 200_006);
});
