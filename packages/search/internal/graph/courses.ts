/** Which courses may be rung. */

import { Pattern } from "@handstroke/music";
import { Row, type Stage } from "@handstroke/row";
import { BELL_NAMES, indexAt, tabulateRow } from "@handstroke/row/internal";
import type { Point } from "@handstroke/touch/internal";
import type { Parameters } from "../parameters.ts";
import type { Shapes } from "./shapes.ts";

/** A row without the cover bells that patterns leave out. */
function audible(row: Row, heard: Stage): Row {
  return row.stage === heard ? row : tabulateRow(heard, (place) => indexAt(row, place));
}

/** The lead heads of the plain course that is rung from rounds at a point. */
function leadHeadsFrom(from: Point, shapes: Shapes, stage: Stage): Array<Row> {
  const heads = new Map<string, Row>();
  for (let point = from, row: Row = Row.rounds(stage);;) {
    if (point.offset === 0 && point.carried === undefined) {
      if (heads.has(Row.format(row))) break;
      heads.set(Row.format(row), row);
    }
    const piece = shapes.plain(point);
    if (typeof piece === "string") break;
    [point, row] = [piece.to, Row.unsafeMul(row, piece.lastRow)];
  }
  return [...heads.values()];
}

/** A test of whether the plain course through a row has a lead head that matches. */
function courseMatcher(
  heard: Stage,
  shapes: Shapes,
): (point: Point, row: Row, patterns: ReadonlyArray<Pattern>) => boolean {
  const courses = new Map<Point, Array<Row>>();
  return (point, row, patterns) => {
    const heads = courses.get(point) ?? leadHeadsFrom(point, shapes, row.stage);
    courses.set(point, heads);
    return heads.some((head) => {
      const leadHead = audible(Row.unsafeMul(row, head), heard);
      return patterns.some((pattern) => Pattern.matches(pattern, leadHead));
    });
  };
}

/** A test of whether a method may be rung from a row, in every part. */
export function courseTest(
  { courseHeads, partHeads, heard }: Parameters,
  shapes: Shapes,
): (point: Point, row: Row) => boolean {
  if (courseHeads === undefined) return () => true;
  const matches = courseMatcher(heard, shapes);
  return (point, row) =>
    partHeads.every((partHead) => matches(point, Row.unsafeMul(partHead, row), courseHeads));
}

/** The score for each row of a lead that is rung from a row. */
export type CourseWeigher = (point: Point, row: Row) => number;

export function courseWeigher({ courseWeights, heard }: Parameters, shapes: Shapes): CourseWeigher {
  const matches = courseMatcher(heard, shapes);
  return (point, row) =>
    courseWeights.reduce(
      (sum, { patterns, weight }) => matches(point, row, patterns) ? sum + weight : sum,
      0,
    );
}

/** Whether the course heads are the same with the bells renamed by a row. It may miss some that are. */
export function keepsCourses({ courseHeads = [] }: Parameters, renaming: Row): boolean {
  const sorted = (text: string) => text.replace(/\[.*?\]/g, (set) => [...set].sort().join(""));
  const renamed = (text: string) =>
    text.replace(/./g, (char) => {
      const bell = BELL_NAMES.indexOf(char);
      return bell < 0 ? char : BELL_NAMES[indexAt(renaming, bell)];
    });
  const texts = courseHeads.map(Pattern.format);
  const known = new Set(texts.map(sorted));
  return texts.every((text) => known.has(sorted(renamed(text))));
}
