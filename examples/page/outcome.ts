/** From what has been typed to what is shown. Nothing here knows of the page. */

import { Diagram } from "@handstroke/diagram";
import { Library, Method } from "@handstroke/method";
import { prove, Report } from "@handstroke/prove";
import { draw, musicToMark } from "@handstroke/prove/diagram";
import { Bell, type HandstrokeError, Stage } from "@handstroke/row";
import * as Either from "effect/Either";

/** A longer touch is refused before it is rung, since it would hold the page up. */
const MAX_LENGTH = 1_000_000;

/** The values of the form. */
export interface Typed {
  /** `text`, `title` or `notation`. */
  readonly source: string;
  readonly text: string;
  /** The name of the file that the text came from. */
  readonly name: string | undefined;
  /** The method of a table that has no title. */
  readonly missingTitle: string;
  readonly jumps: boolean;
  readonly title: string;
  readonly notation: string;
  readonly stage: string;
  /** The key of a composition that the calling goes under. */
  readonly form: string;
  readonly calling: string;
  readonly view: string;
  readonly bell: string;
  readonly numbers: boolean;
  readonly music: boolean;
  readonly library: Library;
}

/** What there is to show. */
export interface Outcome extends Report.Sections {
  readonly isSuccess: boolean;
  readonly notices: ReadonlyArray<string>;
  /** It can fail by itself, as it does for a touch that is too long to draw. */
  readonly diagram: Either.Either<Diagram, HandstrokeError>;
}

type Result<A> = Either.Either<A, HandstrokeError>;

function outcomeOfReport(report: Report, diagram: Outcome["diagram"]): Outcome {
  const { isSuccess, notices, warnings, findings, output } = report;
  const sections = Report.sections(report);
  return {
    ...sections,
    table: sections.table || output,
    details: findings.length > 1 ? Report.toText(report) : sections.details,
    isSuccess,
    notices: [...notices.map(({ message }) => message), ...warnings],
    diagram,
  };
}

function outcomeOfDiagram(diagram: Diagram): Outcome {
  const words = { verdict: diagram.caption, table: "", details: "", music: "", notices: [] };
  return { ...words, isSuccess: true, diagram: Either.right(diagram) };
}

function linesOf({ bell, numbers }: Typed): Result<Diagram.LineOptions> {
  return bell === ""
    ? Either.right({ numbers })
    : Either.map(Bell.fromNumber(Number(bell)), (bell) => ({ numbers, bells: [bell] }));
}

/** The picture of a report's touch, or the blue line of the method whose plain course it is. */
function pictureOf(report: Report, typed: Typed, method?: Method): Result<Diagram> {
  return Either.gen(function* () {
    const music = yield* musicToMark(report.block, { music: typed.music });
    const options = { ...yield* linesOf(typed), music };
    return yield* (method === undefined ? draw(report, options) : Diagram.line(method, options));
  });
}

function outcomeOfMethod(method: Method, typed: Typed): Result<Outcome> {
  if (typed.view === "grid") return Either.map(Diagram.grid(method), outcomeOfDiagram);
  if (typed.view === "calls") {
    return linesOf(typed).pipe(
      Either.flatMap((lines) => Diagram.calls(method, lines)),
      Either.map(outcomeOfDiagram),
    );
  }
  const isPlain = typed.calling.trim() === "";
  const composition = isPlain ? { method } : { method, [typed.form]: typed.calling };
  return Either.map(
    prove(composition, { music: true, maxLength: MAX_LENGTH }),
    (report) => outcomeOfReport(report, pictureOf(report, typed, isPlain ? method : undefined)),
  );
}

/** Proves and draws what has been typed, or gives the first error in it. */
export function outcomeOf(typed: Typed): Result<Outcome> {
  const { source, text, name, jumps, library, notation } = typed;
  return Either.gen(function* () {
    if (source === "title") {
      return yield* outcomeOfMethod(yield* Library.find(library, typed.title), typed);
    }
    if (source === "notation") {
      const stage = yield* Stage.fromNumber(Number(typed.stage));
      const method = yield* Method.fromNotation({ name: "Untitled", notation, stage });
      return yield* outcomeOfMethod(method, typed);
    }
    const isTitle = /^\s*\p{L}[^\n=;]{0,100}\s*$/u.test(text);
    const report = yield* prove(isTitle ? { method: text.trim() } : text, {
      ...{ name, jumps, library },
      method: typed.missingTitle.trim() || undefined,
      bells: typed.stage === "" ? undefined : yield* Stage.fromNumber(Number(typed.stage)),
      music: true,
      maxLength: MAX_LENGTH,
    });
    return outcomeOfReport(report, pictureOf(report, typed));
  });
}
