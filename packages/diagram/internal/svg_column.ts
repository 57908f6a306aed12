/** One column as SVG, with the top left of its first row at the origin. */

import { BELL_NAMES } from "@handstroke/row/internal";
import type { Theme } from "../options.ts";
import { type Measures, mostOfColumns, mostOfRows } from "./layout.ts";
import { marginal, pixelsOf } from "./lettering.ts";
import * as Palette from "./palette.ts";
import { type Column, type MarkedRow, placeBellTraces, type Scene, signsOf } from "./scene.ts";

export const ROW = 14;
const PLACE = 14;
const RING = 17;
const SMALL = 10;
const HEADING = 12;
const SPACE = 5;

/** Printable text as the content of an element. */
export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

const xOf = (place: number) => place * PLACE + PLACE / 2;
const yOf = (index: number) => index * ROW + ROW / 2;

/** What is written to the right of a row. */
function notesOf(row: MarkedRow): Array<[text: string, colour: Palette.Colour]> {
  const { repeat, music } = signsOf(row);
  const notes: Array<[string, Palette.Colour]> = [[repeat, Palette.FALSE], [music, Palette.MUSIC], [
    marginal(row.label),
    Palette.INK,
  ]];
  return notes.filter(([text]) => text !== "");
}

/** The room that the columns of a scene take. */
export function measuresOf(scene: Scene): Measures {
  const rings = RING * mostOfColumns(scene.columns, (column) => placeBellTraces(column).length);
  const margin = mostOfRows(
    scene,
    (row) =>
      notesOf(row).reduce(
        (sum, [text]) => sum + SPACE + pixelsOf(text, SMALL),
        row.isLeadHead ? SPACE + rings : 0,
      ),
  );
  return {
    gutter: SPACE + mostOfRows(scene, ({ notation = "" }) => pixelsOf(notation, SMALL)),
    body: Math.max(
      scene.stage * PLACE + margin,
      mostOfColumns(scene.columns, ({ heading }) => pixelsOf(marginal(heading), HEADING)),
    ),
    gap: 14,
  };
}

function group(attributes: string, children: ReadonlyArray<string>): Array<string> {
  return children.length === 0 ? [] : [`<g ${attributes}>${children.join("")}</g>`];
}

/** Stripes to count places by if there are no numbers, the bands of marked rows, and the rules. */
function backdrop({ rows }: Column, { stage, numbers }: Scene, theme: Theme): Array<string> {
  const width = stage * PLACE;
  const stripes = numbers
    ? []
    : rows[0].bells.flatMap((_, place) =>
      place % 2 === 0 && place + 1 < stage
        ? [
          `<rect x="${xOf(place)}" y="${yOf(0)}" width="${PLACE}" height="${
            (rows.length - 1) * ROW
          }"/>`,
        ]
        : []
    );
  const bands = (fill: Palette.Colour, test: (row: MarkedRow) => unknown) =>
    group(
      `${Palette.paint(theme, { fill })} shape-rendering="crispEdges"`,
      rows.flatMap((row, at) =>
        test(row) ? [`<rect y="${at * ROW}" width="${width}" height="${ROW}"/>`] : []
      ),
    );
  const rules = rows.flatMap(({ isRuled }, at) =>
    isRuled ? [`<path d="M0 ${(at + 1) * ROW}h${width}"/>`] : []
  );
  return [
    ...group(Palette.paint(theme, { fill: Palette.STRIPE }), stripes),
    ...bands(Palette.MUSIC_BAND, (row) => row.isMusical && !row.repeat),
    ...bands(Palette.FALSE_BAND, (row) => row.repeat),
    ...group(`${Palette.paint(theme, { stroke: Palette.FAINT })} stroke-width=".8"`, rules),
  ];
}

/** The bells that have no line. Each is placed by itself, because librsvg takes no list for `x`. */
function numerals({ rows, traces }: Column): Array<string> {
  const traced = new Set(traces.map(({ bell }) => bell));
  return rows.map(({ bells }, at) => {
    const spans = bells.map((bell, place) =>
      traced.has(bell) ? "" : `<tspan x="${xOf(place)}">${BELL_NAMES[bell]}</tspan>`
    );
    return `<text y="${yOf(at) + 4.3}">${spans.join("")}</text>`;
  });
}

/** The lines. Their widths differ too, so that the hunt bells can be told apart without colour. */
function paths({ rows, traces }: Column, { stage, numbers }: Scene, theme: Theme): Array<string> {
  // In a grid the hunt bells would be lost, unless they were the thick lines and on top.
  const isGrid = !numbers && traces.length === stage;
  const [hunt, working] = isGrid ? [2.6, 1.5] : [1.3, 2.4];
  const lines = traces.map((trace) => {
    const points = rows.map(({ bells }, at) => `${xOf(bells.indexOf(trace.bell))},${yOf(at)}`);
    const stroke = Palette.paint(theme, { stroke: Palette.colourOf(trace) });
    const width = trace.ink === "hunt" ? hunt : working;
    return `<polyline data-bell="${BELL_NAMES[trace.bell]}" points="${
      points.join(" ")
    }" stroke-width="${width}" ${stroke}/>`;
  });
  return group('fill="none" stroke-linejoin="round"', isGrid ? lines.reverse() : lines);
}

/** The name of each bell that has a line, in a disc at each end of it. */
function ends({ rows, traces }: Column, theme: Theme): Array<string> {
  const names: Array<string> = [];
  const discs = traces.flatMap((trace) =>
    group(
      Palette.paint(theme, { fill: Palette.colourOf(trace) }),
      [0, rows.length - 1].map((at) => {
        const x = xOf(rows[at].bells.indexOf(trace.bell));
        names.push(`<text x="${x}" y="${yOf(at) + 3.3}">${BELL_NAMES[trace.bell]}</text>`);
        return `<circle cx="${x}" cy="${yOf(at)}" r="6"/>`;
      }),
    )
  );
  return [
    ...discs,
    ...group(
      `font-size="9" font-weight="bold" ${Palette.paint(theme, { fill: Palette.PAPER })}`,
      names,
    ),
  ];
}

/** The notation on the left, and the place bells and notes on the right. */
function margins(column: Column, stage: number, theme: Theme): Array<string> {
  const followed = placeBellTraces(column);
  const [plain, called, rings, notes]: Array<Array<string>> = [[], [], [], []];
  column.rows.forEach((row, at) => {
    const y = yOf(at);
    if (row.notation !== undefined) {
      (row.isCalled ? called : plain).push(
        `<text x="${-SPACE}" y="${y + ROW / 2 + 3.5}">${row.notation}</text>`,
      );
    }
    let x = stage * PLACE + SPACE;
    for (const trace of row.isLeadHead ? followed : []) {
      const place = row.bells.indexOf(trace.bell) + 1;
      rings.push(
        `<circle cx="${x + 7}" cy="${y}" r="7.3" fill="none" ${
          Palette.paint(theme, { stroke: Palette.colourOf(trace) })
        }/>`,
        `<text x="${x + 7}" y="${y + (place > 9 ? 3 : 3.6)}"${
          place > 9 ? ' font-size="8"' : ""
        }>${place}</text>`,
      );
      x += RING;
    }
    for (const [text, fill] of notesOf(row)) {
      notes.push(
        `<text x="${x}" y="${y + 3.6}" ${Palette.paint(theme, { fill })}>${escaped(text)}</text>`,
      );
      x += pixelsOf(text, SMALL) + SPACE;
    }
  });
  const small = `font-size="${SMALL}"`;
  return [
    ...group(`${small} text-anchor="end" ${Palette.paint(theme, { fill: Palette.FAINT })}`, plain),
    ...group(`${small} text-anchor="end" font-weight="bold"`, called),
    ...group(small, rings),
    ...group(`${small} text-anchor="start" font-weight="bold"`, notes),
  ];
}

/** The elements of a column, from the back to the front. */
export function columnElements(column: Column, scene: Scene, theme: Theme): Array<string> {
  const heading = column.heading === undefined ? [] : [
    `<text x="1" y="-7" font-size="${HEADING}" font-weight="bold" text-anchor="start">${
      escaped(marginal(column.heading))
    }</text>`,
  ];
  return [
    ...heading,
    ...backdrop(column, scene, theme),
    ...scene.numbers ? numerals(column) : [],
    ...paths(column, scene, theme),
    ...ends(column, theme),
    ...margins(column, scene.stage, theme),
  ];
}
