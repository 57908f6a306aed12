/** The readers, the built-in list and look-up, against the Central Council's files. */

import { Library, Method } from "@handstroke/method";
import { readLibrary } from "@handstroke/method/read";
import { Stage } from "@handstroke/row";
import { ok } from "#testing/results.ts";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import * as Option from "effect/Option";
import assert from "node:assert/strict";
import { corpusFile, xmlRecords } from "./methods_records.ts";

const ZIP = "CCCBR_methods.xml.zip";
const records = xmlRecords(ZIP);
const textOf = (name: string) => new TextDecoder().decode(corpusFile(name));

function read(name: string, size: number): Library {
  const { library, problems } = ok(readLibrary(corpusFile(name), { fileName: name }));
  assert.deepEqual(problems, []);
  assert.equal(Library.size(library), size, name);
  return library;
}

const whole = read(ZIP, 23_819);
const table = read("CCCBR_methods.txt", 22_994);

Deno.test("Every title finds its own method, in the zip and in the cache", () => {
  for (const library of [whole, ok(Library.fromBytes(Library.toBytes(whole)))]) {
    for (const { fields, method } of records) {
      assert.ok(Equal.equals(ok(Library.find(library, fields.title!)), method), fields.title);
    }
  }
});

Deno.test("The older namespace gives each name and notation", () => {
  const name = "Plain-2020-05-12.xml";
  const written = (methods: Array<Method>) =>
    methods.map((method) => JSON.stringify(method)).sort();
  assert.deepEqual(
    written(Library.methods(read(name, 5116))),
    written(xmlRecords(name).map(({ method }) => method)),
  );
});

/** Not marked Little, though each hunt bell rings in only half of the places. */
const PAIRS = "Cambridge Minor Pair Jump Maximus";

Deno.test("The jump methods of the text file have their titles and symmetry", () => {
  const lines = textOf("CCCBR_methods.txt").split("\n").map((line) => line.split("\t"))
    .filter((cells) => /[([]/.test(cells.slice(10).join()));
  assert.equal(lines.length, 13);
  assert.equal(Library.size(Library.filter(table, { isJump: true })), 13);
  for (const [, title, , , , , symmetry, little] of lines) {
    const method = ok(Library.find(table, title));
    const { isDouble, isPalindromic, isRotational } = Method.symmetry(method);
    assert.equal(Method.title(method), title);
    assert.equal(
      `${isDouble ? "D" : ""}${isPalindromic ? "P" : ""}${isRotational ? "R" : ""}` || "A",
      symmetry,
      title,
    );
    assert.equal(Method.classification(method).isLittle, little === "Y" || title === PAIRS, title);
  }
});

/** Each file's classes, and the methods in it that the other files have otherwise or not at all. */
const MICROSIRIL: Record<string, [Library.Criteria, Array<string>]> = {
  A12: [{ class: "Alliance" }, []],
  // The XML has no jump methods, and the text file is a year older: three are new, and one renamed.
  J6: [{ isJump: true }, [
    "Elliptic Jump Minor",
    "Merseyferrytreble Jump Minor",
    "Stradegund Jump Minor",
    "Stthomas Jump Minor",
  ]],
  O7: [{ isPrinciple: true }, []],
  P5: [{}, []],
  P7: [{}, []],
  S6: [{ class: "Surprise" }, []],
  // The file spells a pound sign as the letter l.
  S8: [{ class: "Surprise" }, ["Strandl220 Surprise Major"]],
  TP6: [{ class: "Treble Place" }, []],
};

const keyOf = (method: Method) =>
  `${
    Method.title(method).normalize("NFKD").replaceAll("ø", "o").toLowerCase().replace(
      /[^a-z0-9]/g,
      "",
    )
  } ${Method.notation(method)}`;

for (const [name, [criteria, unmatched]] of Object.entries(MICROSIRIL)) {
  Deno.test(`MicroSIRIL's ${name} agrees with the XML or the text file`, () => {
    const size = textOf(`mslib/${name}`).trim().split("\n").length - 2;
    const library = read(`mslib/${name}`, size);
    const stage = ok(Stage.fromNumber(Number(name.replace(/\D/g, ""))));
    assert.equal(Library.size(Library.filter(library, { stage, ...criteria })), size);
    const known = new Set(
      [whole, table].flatMap((other) => Library.methods(Library.filter(other, { stage }))).map(
        keyOf,
      ),
    );
    const strangers = Library.methods(library).filter((method) => !known.has(keyOf(method)));
    assert.deepEqual(strangers.map(Method.title), unmatched);
  });
}

Deno.test("The two methods whose MicroSIRIL names differ have the Council's changes", () => {
  for (
    const [file, ours, library, theirs] of [
      ["J6", "Merseyferrytreble Jump Minor", table, "Mersey Ferry Jump Minor"],
      ["S8", "Strandl220 Surprise Major", whole, "Strand £220 Surprise Major"],
    ] as const
  ) {
    const method = ok(Library.find(ok(readLibrary(corpusFile(`mslib/${file}`))).library, ours));
    assert.equal(Method.notation(method), Method.notation(ok(Library.find(library, theirs))));
  }
});

Deno.test("Every built-in method is the Council's", () => {
  const published = new Map(records.map(({ fields }) => [fields.title, fields]));
  for (const title of Library.titles(Library.standard())) {
    const method = ok(Library.find(Library.standard(), title));
    const { name = "", notation } = published.get(title) ?? {};
    assert.deepEqual([Method.title(method), method.name, Method.notation(method)], [
      title,
      name,
      notation,
    ]);
  }
});

Deno.test("No title of the Council's is taken as a short form of another built-in method", () => {
  for (const { fields: { title = "" } } of records) {
    const found = Either.map(Library.find(Library.standard(), title), Method.title);
    assert.equal(Either.getOrElse(found, () => title), title);
  }
});

Deno.test("A short form gives its own method, a method with that very title, or a choice", () => {
  for (const { fields: { name = "", classification = "", title }, flags, method } of records) {
    // Bob Minor is Plain Bob Minor to a ringer, though there is a Bob Bob Minor.
    if (name === "Bob") continue;
    const initials = classification.replace(/[a-z ]/g, "");
    const isSimple = !flags.includes("little") && !flags.includes("differential") &&
      title?.includes(classification);
    const stage = Stage.name(method.stage);
    for (
      const short of [
        ...name ? [`${name} ${stage}`] : [],
        ...isSimple ? [`${name} ${initials} ${stage}`] : [],
      ]
    ) {
      const found = Library.find(whole, short);
      if (Either.isLeft(found)) {
        assert.ok(
          found.left._tag === "AmbiguousMethod" && found.left.candidates.includes(title!),
          short,
        );
      } else if (Option.isNone(Library.get(whole, short))) {
        assert.equal(Method.title(found.right), title);
      }
    }
  }
});
