import { Group } from "@handstroke/group";
import { Bell, Row, Stage } from "@handstroke/row";
import { type Command, orRefuse, Refusal } from "../command.ts";
import type { Io } from "../io/io.ts";
import { grouped, labelled, quote } from "../io/text.ts";
import { optionalNumber, stageOption } from "../options/values.ts";

const HELP = `Usage: handstroke group ROW... [options]

Describes the least group that has these rows, such as the part heads of a
composition: its order, its orbits and its parity.

  --stage N    The number of bells, or its name. Rows may then leave off cover bells
  --elements   List the elements too, in order from rounds
  --limit N    List no more than the first N elements
  --json       Print JSON, with the order as a string of digits

Example: handstroke group 13425678 13246578 --elements`;

const OPTIONS = { stage: "text", elements: "flag", limit: "text", json: "flag" } as const;

const MAX_LISTED = 50_000_000;

function readGroup(words: ReadonlyArray<string>, stage: Stage | undefined): Group {
  if (words.length === 0) throw new Refusal("Give at least one row, such as 13425678: see --help");
  const rows = words.map((word) => {
    // Skipping the brackets would read the cycle (123) as rounds.
    if (/[()]/.test(word)) {
      throw new Refusal(`${quote(word)}: Cycle notation is not read: give a row, such as 2314`);
    }
    return orRefuse(
      stage === undefined ? Row.parse(word) : Row.parseWithStage(word, stage),
      quote(word),
    );
  });
  const misfit = rows.findIndex((row) => row.stage !== rows[0].stage);
  if (misfit >= 0) {
    throw new Refusal(
      `${quote(words[misfit])} has ${rows[misfit].stage} bells, but ${quote(words[0])} has ` +
        `${rows[0].stage}: give --stage to add cover bells`,
    );
  }
  return orRefuse(Group.generatedBy(rows));
}

/** The first `count` elements, with word of how far the list has come. */
function* firstElements(io: Io, group: Group, count: number): Generator<[Row, isLast: boolean]> {
  let done = 0;
  for (const row of Group.elements(group)) {
    yield [row, ++done === count];
    if (done === count) return;
    if (done % 4096 === 0) io.progress(`${grouped(done)} of ${grouped(count)} rows`);
  }
}

export const command: Command<typeof OPTIONS> = {
  help: HELP,
  options: OPTIONS,
  run({ words, options }, io) {
    const group = readGroup(
      words,
      options.stage === undefined ? undefined : stageOption("stage", options.stage),
    );
    const order = Group.order(group);
    const limit = optionalNumber(options, "limit");
    if (options.elements && limit === undefined && order > MAX_LISTED) {
      throw new Refusal(
        `The group has ${grouped(order)} elements, and more than ${
          grouped(MAX_LISTED)
        } are listed only if --limit says how many`,
      );
    }
    const count = Math.min(Number(order), limit ?? (options.elements ? Infinity : 0));
    const elements = firstElements(io, group, count);
    const facts = {
      stage: group.stage,
      order: String(order),
      generators: group.toJSON(),
      orbits: Group.orbits(group).map((bells) => bells.map(Bell.name).join("")),
      parity: Group.isEven(group) ? "even" : "mixed",
      isAbelian: Group.isAbelian(group),
      isCyclic: Group.isCyclic(group),
    };
    if (!options.json) {
      io.print(labelled([
        ["Stage", Stage.name(facts.stage)],
        ["Order", grouped(order)],
        ["Generators", facts.generators.join(" ")],
        ["Orbits", facts.orbits.join(" ")],
        [
          "Parity",
          facts.parity === "even"
            ? "even: every row is in course"
            : "mixed: half the rows are in course",
        ],
        [
          "Structure",
          facts.isCyclic ? "cyclic" : facts.isAbelian ? "abelian, not cyclic" : "not abelian",
        ],
      ]));
      if (count > 0 && io.print("")) io.printEach(elements, ([row]) => Row.format(row));
    } else if (count === 0) io.printJson(facts);
    else {
      // The list may be too long for one string, so it is written into the open object.
      io.print(`${JSON.stringify(facts, undefined, 2).slice(0, -2)},\n  "elements": [`);
      io.printEach(elements, ([row, isLast]) => `    "${row}"${isLast ? "\n  ]\n}" : ","}`);
    }
    return 0;
  },
};
