import { Method } from "@handstroke/method";
import { type Composition, type Course, type Summary, Touch } from "@handstroke/touch";
import * as Equal from "effect/Equal";
import * as Option from "effect/Option";
import { bellsOption } from "../arguments.ts";
import type { CallingOptions } from "../calling_options.ts";
import { compositionOfOptions, touchOf } from "../composition_options.ts";
import { load } from "../lazy.ts";
import { methodOf } from "../library_option.ts";
import { counted, inline } from "../terminal.ts";
import { courseTable } from "./course_table.ts";
import type { Finding } from "./finding.ts";

const MAX_PART_HEADS = 24;

/** Each call that is made, such as `bob 14`, so that a default is never a secret. */
function callsUsed(courses: ReadonlyArray<Course>): Array<string> {
  const made = courses.flatMap(({ leads }) => leads.flatMap(({ calls }) => calls));
  const nameOf = (symbol: string) => symbol === "b" ? "bob" : symbol === "s" ? "single" : symbol;
  return [...new Set(made.map(({ symbol, notation }) => `${nameOf(symbol)} ${notation}`))].sort();
}

function remarksOn(summary: Summary, courses: ReadonlyArray<Course>): Array<string> {
  const { methods, partHeads } = summary;
  const calls = callsUsed(courses);
  const heads = partHeads.slice(0, MAX_PART_HEADS).join(" ") +
    (partHeads.length > MAX_PART_HEADS ? " …" : "");
  return [
    summary.isAcceptedTruth && "It has accepted truth: its two stages are proved apart",
    `Its length is that of a ${summary.lengthClass}`,
    partHeads.length > 1 && `${partHeads.length} parts, from ${heads}`,
    calls.length > 0 && `Calls: ${calls.join(", ")}`,
    ...methods.length === 1
      ? []
      : methods.map(({ method, rows }) => `${rows} ${Method.title(method)}`),
    methods.length > 1 &&
    `${counted(summary.changesOfMethod, "change")} of method; ${
      summary.isAllTheWork ? "" : "not "
    }all the work`,
  ].filter((remark) => remark !== false);
}

/** A touch's composition says how it is to be set out. */
function findingOf(
  { touch, composition }: { touch: Touch; composition: Composition },
): Finding {
  const summary = Touch.summary(touch);
  const courses = Touch.courses(touch);
  const { title, composer, methods = {} } = composition;
  const titles = summary.methods.map(({ method }) => Method.title(method));
  const keys = new Map<Method, string>();
  const keyOf = (method: Method) => {
    const key = keys.get(method) ??
      Object.keys(methods).find((key) => Equal.equals(methods[key], method)) ?? method.name;
    keys.set(method, key);
    return key;
  };
  const [first] = courses[0].leads;
  const isByNumber = composition.courses !== undefined ||
    (composition.leads !== undefined &&
      (Method.huntBells(first.method).length !== 1 || composition.division !== undefined));
  const name = title ??
    `${touch.length} ${titles.length === 1 ? titles[0] : `in ${titles.length} methods`}`;
  const heading = [name, composer].filter((line) => line !== undefined).map(inline);
  return {
    block: Touch.plainBlock(touch),
    proof: summary,
    locate: (index) => Touch.formatLocation(Option.getOrThrow(Touch.locate(touch, index))),
    firstStroke: composition.startStroke,
    preface: [
      ...heading,
      "",
      courseTable(courses, isByNumber, titles.length > 1 ? keyOf : undefined),
    ].join("\n"),
    remarks: remarksOn(summary, courses),
    extra: {
      isAcceptedTruth: summary.isAcceptedTruth,
      lengthClass: summary.lengthClass,
      partHeads: summary.partHeads,
      courseHeads: summary.courseHeads,
      methods: summary.methods.map(({ rows, isAllTheWork }, at) => ({
        title: titles[at],
        rows,
        isAllTheWork,
      })),
      changesOfMethod: summary.changesOfMethod,
      isSpliced: summary.isSpliced,
      isAllTheWork: summary.isAllTheWork,
    },
  };
}

/** Proves a composition file. */
export async function proveComposition(
  name: string,
  bytes: Uint8Array,
  libraries?: ReadonlyArray<string>,
): Promise<Finding> {
  const { compositionOfFile } = await load("composition_file");
  return findingOf(await touchOf(compositionOfFile(name, bytes), libraries, name));
}

/** Proves the calling that options give. */
export async function proveCalling(
  options: CallingOptions & Parameters<typeof methodOf>[1] & { method?: string; bells?: string },
): Promise<Finding> {
  const method = await methodOf(options.method, options);
  return findingOf(
    await touchOf(compositionOfOptions(method, options, bellsOption(options)), options.library),
  );
}
