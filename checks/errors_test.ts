import assert from "node:assert/strict";
import { FACTS } from "../packages/parse/failure_facts.ts";
import { read, sources } from "../scripts/workspace.ts";

const declared = sources().flatMap((path) =>
  [...read(`packages/${path}`).matchAll(/interface \w+\s+extends (\w+)<"(\w+)">/g)]
    .filter(([, base]) => /Failure$|^(Handstroke|Text)Error$/.test(base))
    .map(([, base, tag]) => ({ base, tag }))
);
const tags = declared.map(({ tag }) => tag).sort();

Deno.test("every error is declared as one that can be yielded", () => {
  assert.deepEqual(declared.filter(({ base }) => !base.endsWith("Failure")), []);
});

Deno.test("every error has its facts in parse/failure_facts.ts", () => {
  assert.deepEqual(Object.keys(FACTS).sort(), tags);
});

Deno.test("every error is in docs/errors.md", () => {
  const manual = read("docs/errors.md");
  assert.deepEqual(tags.filter((tag) => !manual.includes(`\`${tag}\``)), []);
});
