import { savedForms } from "#testing/encodings.ts";
import { mangled, property } from "#testing/property.ts";
import { assertTyped, failure, ok } from "#testing/results.ts";
import { strToU8, zipSync } from "fflate";
import assert from "node:assert/strict";
import { Library, Method } from "./mod.ts";
import { readLibrary } from "./read.ts";

const XML = `<?xml version="1.0"?>
<collection xmlns="http://www.cccbr.org.uk/methods/schemas/2007/05/methods">
<methodSet><properties><stage>6</stage><lengthOfLead>12</lengthOfLead></properties>
<method><title>Plain Bob Minor</title><name>Plain</name><notation>-16-16-16,12</notation></method>
<method><name>Café &amp; Bar</name><stage>4</stage><lengthOfLead>2</lengthOfLead><notation>-14</notation></method>
<method><title>Reverse Bob Minor</title><meta><name>Other</name></meta><notation>-16-16-56,16</notation></method>
</methodSet>
</collection>
`;
const TABLE = `Id\tMethod\tStage\tLLen\tLeadhead\tPlace Notation
1\tPlain Bob Minor\t6\t12\ta\t-\t16\t-\t16\t-\t16\t-\t16\t-\t16\t-\t12
2\tCafé & Bar Minimus\t4\t2\t2413\t-\t14\t\t
3\t"Reverse Bob Minor"\t6\t\t\t-16-16-56,16
`;
const MICROSIRIL = `*** P6 ***
Plainbob a &-1-1-1
Reversebob 6z &-1-1-5
Zzz 2z +1
`;
const PLAIN = "Plain Bob Minor -16-16-16,12";
const REVERSE = "Reverse Bob Minor -16-16-56,16";
const CAFE = "Café & Bar Minimus -14";

const listed = ({ library }) =>
  Library.methods(library).map((method) => `${method} ${Method.notation(method)}`);

function whole(input, options?) {
  const file = ok(readLibrary(input, options));
  assert.deepEqual(file.problems, []);
  return listed(file);
}

Deno.test("Each format is read in every encoding, zipped or not", () => {
  for (
    const [text, format, expected] of [
      [XML, "xml", [CAFE, PLAIN, REVERSE]],
      [TABLE, "text", [CAFE, PLAIN, REVERSE]],
      [MICROSIRIL, "microsiril", [PLAIN, REVERSE]],
    ]
  ) {
    const file = ok(readLibrary(text));
    assert.equal(file.format, format);
    assert.deepEqual(whole(Library.toBytes(file.library)), expected);
    for (const [form, bytes] of savedForms(text)) assert.deepEqual(whole(bytes), expected, form);
    for (const level of [0, 6]) {
      assert.deepEqual(whole(zipSync({ a: strToU8(text) }, { level })), expected);
    }
  }
});

Deno.test("A guess at the encoding is reported", () => {
  const file = ok(readLibrary(Uint8Array.from(XML, (char) => char.charCodeAt(0))));
  assert.deepEqual([file.encoding, listed(file)[0]], ["windows-1252", CAFE]);
});

Deno.test("XML may have the older namespace, a prefix, a bare ampersand or one method", () => {
  for (
    const text of [
      XML.replace("cccbr.org.uk/methods", "methods.org.uk"),
      XML.replace(/<(\/?)(?=\w)/g, "<$1m:").replace("xmlns", "xmlns:m"),
      XML.replace("&amp;", "&").replace("-16-16-16,12", "&x1x1x1,+2"),
    ]
  ) assert.deepEqual(whole(text), [CAFE, PLAIN, REVERSE]);
  assert.deepEqual(
    whole(
      "<method><name>Plain</name><stage>6</stage><notation><![CDATA[&x1x1x1,+2]]></notation></method>",
    ),
    [PLAIN],
  );
});

Deno.test("A bad record is reported with its place, and the rest are kept", () => {
  for (
    const [text, from, to, line, cause] of [
      [XML, "-16-16-16,12", "-18", 4, /Place 8 is outside Minor/],
      [XML, "-16-16-16,12", "-16-16,12", 4, /length of the lead/],
      [XML, "Plain Bob", "Plain Surprise", 4, /give Plain Bob Minor/],
      [XML, "<name>Plain</name>", "<name>Plain</name><name>X</name>", 4, /twice/],
      [XML, "<notation>-16-16-16,12</notation>", "", 4, /no place notation/],
      [XML, "<name>Plain", "<name>&bad;", 4, /damaged/],
      [XML, "Plain</name>", "Plain</nmae>", 4, /damaged/],
      [XML, "12</notation></method>", "12</notation>", 4, /no end tag/],
      [TABLE, "\ta\t", "\tb\t", 2, /lead head code/],
      [TABLE, "\t6\t12", "\tsix\t12", 2, /stage/],
      [TABLE, "\ta\t", "\t123456\t", 2, /lead head/],
      [MICROSIRIL, "a &", "b &", 2, /lead head code/],
      [MICROSIRIL, "a &", "", 2, /Expected a name/],
    ]
  ) {
    const file = ok(readLibrary(text.replace(from, to)));
    assert.deepEqual(listed(file), whole(text).filter((method) => method !== PLAIN), to);
    assert.equal(file.problems[0].line, line, to);
    assert.match(file.problems[0].message, cause);
  }
});

Deno.test("A file that is cut short says so, and gives only whole records", () => {
  for (const text of [XML, MICROSIRIL]) {
    for (let end = text.indexOf("Plain"); end < text.trimEnd().length; end++) {
      const file = readLibrary(text.slice(0, end));
      if (file._tag === "Left") continue;
      assert.equal(file.right.isComplete, false, text.slice(0, end));
      for (const method of listed(file.right)) assert.ok(whole(text).includes(method), method);
    }
  }
});

Deno.test("MicroSIRIL's codes give the lead end that the notation leaves out", () => {
  assert.deepEqual(
    whole("Abingtonbob p +3.1.5.1.4.3.5.4.3\nGrandsire a +3.1.5.1.5.1.5.1.5.1", {
      fileName: "lib/P5",
    }),
    [
      "Abington Bob Doubles 3.1.5.1.145.3.5.145.3.125",
      "Grandsire Doubles 3,1.5.1.5.1",
    ],
  );
  assert.deepEqual(
    whole("Zzz a &-34-4-23-345-23-3\nNumber4littlebob e &-1-4\nZzz 2z +1", { fileName: "tp6.txt" }),
    [
      "4 Little Bob Minor -16-14,12",
      "Zzz Treble Place Minor -34-14-1236-3456-1236-36,12",
    ],
  );
  assert.match(failure(readLibrary("Plainbob a &-1-1-1"), "InvalidLibrary").message, /stage/);
});

Deno.test("What is not a library is refused", () => {
  for (const text of ["", "123456\n", "<html><body/></html>", '<collection xmlns="urn:other"/>']) {
    failure(readLibrary(text), "InvalidLibrary");
  }
  failure(readLibrary(zipSync({ "a.xml": strToU8(XML), "b.xml": strToU8(XML) })), "InvalidLibrary");
  assert.equal(
    failure(readLibrary("<collection>" + "<a>".repeat(1000)), "LimitExceeded").limit,
    "nesting",
  );
  failure(readLibrary(MICROSIRIL + "?\n".repeat(300_000)), "LimitExceeded");
});

Deno.test("A record too long to hold is not parsed", () => {
  const long = "-1".repeat(600_000);
  assert.match(ok(readLibrary(MICROSIRIL + `A z &${long}`)).problems[0].message, /too long/);
  assert.match(
    ok(readLibrary(XML.replace(">Plain<", `>${"é".repeat(500)}<`))).problems[0].message,
    /too long/,
  );
  failure(readLibrary(XML.replace("-14", long)), "InvalidLibrary");
});

Deno.test("A damaged zip is never misread, and a bomb is stopped", () => {
  const zip = zipSync({ "a.xml": strToU8(XML), "notes.txt": strToU8("Notes") });
  for (let at = 4; at < zip.length; at++) {
    failure(readLibrary(zip.subarray(0, at)), "InvalidLibrary");
    const altered = readLibrary(zip.with(at, zip[at] ^ 4));
    if (altered._tag === "Right") assert.deepEqual(listed(altered.right), [CAFE, PLAIN, REVERSE]);
  }
  const bomb = zipSync({ "a.xml": new Uint8Array(1 << 22) });
  const view = new DataView(bomb.buffer);
  const declaring = (size) => {
    view.setUint32(view.getUint32(bomb.length - 6, true) + 24, size, true);
    return readLibrary(bomb);
  };
  assert.equal(failure(declaring(2 ** 28 + 1), "LimitExceeded").limit, "bytes");
  failure(declaring(100), "InvalidLibrary");
});

property(
  "A mangled file gives a library or a typed error",
  mangled([XML, TABLE, MICROSIRIL]),
  (text) => {
    const file = readLibrary(text);
    assertTyped(file);
    for (const { line, column } of file.right?.problems ?? []) assert.ok(line >= 1 && column >= 1);
  },
  500,
);
