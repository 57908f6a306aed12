/** Reading a picture back from its SVG by geometry alone, as a reader of it would. */

import { SaxesParser } from "saxes";
import { BELLS } from "#testing/model.ts";

/** An element, with the attributes that it inherits too. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** Which column it is in, or -1. */
  readonly column: number;
  text: string;
}

/** Every element of a document. It throws if the XML is not well-formed. */
export function elementsOf(svg: string): Array<Element> {
  const parser = new SaxesParser();
  const all: Array<Element> = [];
  const open: Array<Element> = [];
  let columns = 0;
  parser.on("opentag", ({ name, attributes }) => {
    const parent = open.at(-1);
    const inherited = parent?.name === "svg" ? {} : parent?.attributes;
    const column = attributes.transform ? columns++ : parent?.column ?? -1;
    const element = { name, attributes: { ...inherited, ...attributes }, column, text: "" };
    all.push(element);
    open.push(element);
  });
  parser.on("text", (text) => {
    if (open.length > 0) open[open.length - 1].text += text;
  });
  parser.on("closetag", () => void open.pop());
  parser.write(svg).close();
  return all;
}

/** What one column shows. Rows are numbered from its top. */
export interface Seen {
  /** Each row, from its numerals and the lines through it, with a dot where there is neither. */
  readonly rows: Array<string>;
  readonly lines: Map<string, { places: Array<number>; colour: string }>;
  /** The rows that have a rule below them. */
  readonly rules: Array<number>;
  /** The rows that have a band of colour behind them. */
  readonly banded: Array<number>;
  readonly notation: Array<string>;
  /** What is to the right of the rows, as the row's number, a space and the text. */
  readonly notes: Array<string>;
  readonly heading: string | undefined;
}

// The side of the square that a bell has in a row.
const CELL = 14;
const cell = (at: string | number) => Math.floor(Number(at) / CELL);

/** The columns of a picture of rows of a stage. */
export function columnsOf(svg: string, stage: number): Array<Seen> {
  const elements = elementsOf(svg);
  return Array.from({ length: (elements.at(-1)?.column ?? -1) + 1 }, (_, column) => {
    const named = (name: string) =>
      elements.filter((one) => one.column === column && one.name === name);
    const cells: Array<Array<string>> = [];
    const put = (x: string, y: string, bell: string) => {
      const row = cells[cell(y)] ??= Array(stage).fill(".");
      row[cell(x)] = row[cell(x)] === "." ? bell : "!";
      return cell(x);
    };
    for (const { attributes: { x, y }, text } of named("tspan")) put(x, y, text);
    const lines = new Map(
      named("polyline").map(({ attributes }) => {
        const bell = attributes["data-bell"];
        const points = attributes.points.split(" ").map((point) => point.split(","));
        return [bell, {
          places: points.map(([x, y]) => put(x, y, bell)),
          colour: attributes.stroke,
        }];
      }),
    );
    const texts = named("text").map(({ attributes: { x, y }, text }) => ({
      x: Number(x),
      y: Number(y),
      text,
    }))
      .sort((a, b) => cell(a.y) - cell(b.y) || a.x - b.x);
    return {
      rows: cells.map((row) => row.join("")),
      lines,
      rules: named("path").map(({ attributes }) => cell(attributes.d.split(/[ h]/)[1]) - 1),
      banded: named("rect").filter(({ attributes }) => attributes.x === undefined).map((
        { attributes },
      ) => cell(attributes.y)),
      notation: texts.filter(({ x }) => x < 0).map(({ text }) => text),
      notes: texts.filter(({ x }) => cell(x) >= stage).map(({ y, text }) => `${cell(y)} ${text}`),
      heading: texts.find(({ y }) => y < 0)?.text,
    };
  });
}

/** Something from each row of a picture, without the rows that are repeated at the top of a column. */
export function joined<A>(columns: ReadonlyArray<Seen>, of: (column: Seen) => Array<A>): Array<A> {
  return columns.flatMap((column, at) => of(column).slice(at === 0 ? 0 : 1));
}

/** The places that a bell's line goes through, in all the columns. */
export function pathOf(columns: ReadonlyArray<Seen>, bell: number): Array<number> {
  return joined(columns, ({ lines }) => lines.get(BELLS[bell])?.places ?? []);
}
