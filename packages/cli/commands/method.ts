/** `handstroke method`: what the Framework says of one method. */

import { Library, Method } from "@handstroke/method";
import { Bell, Row, Stage } from "@handstroke/row";
import * as Option from "effect/Option";
import { type Arguments, type Command, orRefuse, Refusal } from "../command.ts";
import type { Io } from "../io/io.ts";
import { counted, grouped, labelled } from "../io/text.ts";
import { LIBRARY_OPTION, methodOf, openLibrary } from "../options/library.ts";

const OPTIONS = {
  notation: "text",
  stage: "text",
  name: "text",
  json: "flag",
  ...LIBRARY_OPTION,
} as const;

const HELP = `Usage: handstroke method TITLE [options]
       handstroke method --notation TEXT --stage N [--name NAME] [options]

Describes a method: its class, lead head, place bells, symmetry and falseness.
A title may be short, as in "Cambridge S Major", if only one method fits it.

  --notation TEXT  The place notation of a lead, such as x16x16x16,12
  --stage N        The number of bells, or a name such as Minor
  --name NAME      The title without its class and stage. By default, the
                   library's name for the notation
  --library FILE   Look in this library file first. May be repeated
  --json           Print JSON`;

async function chosenMethod(
  io: Io,
  { words, options }: Arguments<typeof OPTIONS>,
): Promise<Method> {
  const { notation, name, library } = options;
  if (notation === undefined && name !== undefined) {
    throw new Refusal("--name goes with --notation");
  }
  const method = await methodOf(io, words.length > 0 ? words.join(" ") : undefined, options);
  if (notation === undefined) return method;
  if (name !== undefined) return orRefuse(Method.rename(method, name), "--name");
  const known = Library.findByNotation(await openLibrary(io, library), {
    notation,
    stage: method.stage,
  });
  return orRefuse(known)[0] ?? method;
}

function factsOf(method: Method) {
  const classification = Method.classification(method);
  return {
    title: Method.title(method),
    ...method.toJSON(),
    classification: { ...classification, class: classification.class ?? null },
    leadLength: Method.leadLength(method),
    leadsInCourse: Row.order(Method.leadHead(method)),
    leadHead: Row.format(Method.leadHead(method)),
    leadHeadCode: Option.getOrNull(Method.leadHeadCode(method)),
    huntBells: Method.huntBells(method).map(Bell.number),
    placeBellOrder: Method.placeBellOrder(method).map((cycle) => cycle.map(Bell.number)),
    symmetry: Method.symmetry(method),
    falseCourseHeadGroups: Option.getOrNull(Method.falseCourseHeadGroups(method)),
  };
}

function describe(facts: ReturnType<typeof factsOf>): string {
  const { classification: classes, symmetry, leadHeadCode, leadLength, leadsInCourse } = facts;
  const present = (...words: Array<string | false | null>) => words.filter(Boolean);
  const groups = facts.falseCourseHeadGroups;
  const lines = [
    ["Stage", `${Stage.name(facts.stage)} (${counted(facts.stage, "bell")})`],
    [
      "Class",
      present(
        classes.isJump && "Jump",
        classes.isDifferential && "Differential",
        classes.isLittle && "Little",
        classes.class ?? (classes.isPrinciple ? "Principle" : "Hunter"),
      ).join(" "),
    ],
    ["Notation", facts.notation],
    ["Lead", counted(leadLength, "change")],
    [
      "Plain course",
      `${counted(leadsInCourse, "lead")}, ${grouped(leadsInCourse * leadLength)} changes`,
    ],
    ["Lead head", present(facts.leadHead, leadHeadCode && `(${leadHeadCode})`).join(" ")],
    ["Hunt bells", facts.huntBells.join(" ")],
    ["Place bells", facts.placeBellOrder.map((cycle) => cycle.join(" ")).join("; ")],
    [
      "Symmetry",
      present(
        symmetry.isPalindromic && "palindromic",
        symmetry.isDouble && "double",
        symmetry.isRotational && "rotational",
      ).join(", "),
    ],
    ...groups === null ? [] : [["False groups", groups === "/" ? "" : groups]],
  ];
  return `${facts.title}\n${labelled(lines.map(([label, value]) => [label, value || "none"]))}`;
}

export const command: Command<typeof OPTIONS> = {
  help: HELP,
  options: OPTIONS,
  async run(args, io) {
    const facts = factsOf(await chosenMethod(io, args));
    if (args.options.json) io.printJson(facts);
    else io.print(describe(facts));
    return 0 as const;
  },
};
