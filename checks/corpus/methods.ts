/** What Handstroke works out from notation, against what the Central Council has published. */

import { Method } from "@handstroke/method";
import { Bell, Row } from "@handstroke/row";
import * as Option from "effect/Option";
import assert from "node:assert/strict";
import { type XmlRecord, xmlRecords } from "./methods_records.ts";
import { Block } from "@handstroke/block";

const records = xmlRecords("CCCBR_methods.xml.zip");

/** Their records have Grandsire's codes, though their two hunt bells ring different paths. */
const WRONGLY_CODED = [
  "Black Pudding Minimus",
  "Flat Rock Minimus",
  "Hobgoblin Treble Place Doubles",
  "Karen's Dad's Birthday Treble Place Doubles",
  "Margaret's Dad's Birthday Treble Place Doubles",
  "Plain Short Course Treble Place Minor",
  "Syon Gipsy Royal",
  "Tadgel Short Course Treble Place Doubles",
  "Tadgel Short Course Treble Place Triples",
];

function agrees(
  what: string,
  sides: (record: XmlRecord) => [unknown, unknown],
  exceptions: Array<string> = [],
): void {
  Deno.test(`${what} of all 23,819 methods`, () => {
    assert.equal(records.length, 23_819);
    const differing = records.filter((record) => {
      const [ours, theirs] = sides(record);
      return ours !== theirs;
    });
    assert.deepEqual(differing.map(({ fields }) => fields.title).sort(), exceptions);
  });
}

const named = (flags: Record<string, boolean>) =>
  Object.keys(flags).filter((name) => flags[name]).join(" ");

agrees("The title", ({ method, fields }) => [Method.title(method), fields.title]);
agrees("The notation", ({ method, fields }) => [Method.notation(method), fields.notation]);
agrees(
  "The class",
  ({ method, fields }) => [Method.classification(method).class ?? "", fields.classification],
);
agrees("Little and Differential", ({ method, flags }) => {
  const { isDifferential, isLittle } = Method.classification(method);
  return [
    named({ differential: isDifferential, little: isLittle }),
    named({ differential: flags.includes("differential"), little: flags.includes("little") }),
  ];
});
agrees(
  "The lead length",
  ({ method, fields }) => [Method.leadLength(method), Number(fields.lengthOfLead)],
);
agrees(
  "The number of hunt bells",
  ({ method, fields }) => [Method.huntBells(method).length, Number(fields.numberOfHunts)],
);
agrees(
  "The lead head",
  ({ method, fields }) => [Row.format(Method.leadHead(method)), fields.leadHead],
);
agrees(
  "The lead head code",
  ({ method, fields }) => [Option.getOrUndefined(Method.leadHeadCode(method)), fields.leadHeadCode],
  WRONGLY_CODED,
);
agrees("The symmetry", ({ method, fields }) => {
  const { isPalindromic, isDouble, isRotational } = Method.symmetry(method);
  return [
    named({ palindromic: isPalindromic, double: isDouble, rotational: isRotational }),
    fields.symmetry ?? "",
  ];
});
// The Council gives no element for a method that has no false groups.
agrees("The false course head groups", ({ method, fields }) => [
  Option.getOrElse(Method.falseCourseHeadGroups(method), () => "").replace(/^\/$/, ""),
  fields.fchGroups?.replace(/^\/$/, "") ?? "",
]);

Deno.test("Each wrongly coded record has hunt bells whose paths differ at every rotation", () => {
  for (const title of WRONGLY_CODED) {
    const { method } = records.find(({ fields }) => fields.title === title)!;
    const [treble, second] = (["1", "2"] as const).map((name) =>
      String.fromCharCode(
        ...Option.getOrThrow(Block.pathOf(Method.lead(method), Bell.literal(name))).slice(1),
      )
    );
    assert.ok(!(treble + treble).includes(second), title);
  }
});
