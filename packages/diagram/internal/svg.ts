/** A scene as an SVG document. */

import type { SvgOptions } from "../options.ts";
import { bandsOf, mostOfColumns } from "./layout.ts";
import { pixelsOf, printable } from "./lettering.ts";
import { type Colour, FAINT, FALSE, INK, MUSIC, paint, PAPER } from "./palette.ts";
import { keyOf, type Scene } from "./scene.ts";
import { columnElements, escaped, measuresOf, ROW } from "./svg_column.ts";

const MARGIN = 16;
const BAND_GAP = 20;
const HEADING_ROOM = 18;
const FONTS = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

// Inline, a diagram takes the colour scheme of its page, and the first rule matches nothing. As a
// file or an image it has no page, and has to say that it can be dark.
const ADAPTS = "<style>svg[data-handstroke]:root{color-scheme:light dark}" +
  "@media print{svg[data-handstroke]{color-scheme:light!important}}</style>";

export function svgOf(scene: Scene, { width: room = 1280, theme = "auto" }: SvgOptions): string {
  const [title, caption] = [scene.title, scene.caption].map(printable);
  const key = keyOf(scene);
  const measures = measuresOf(scene);
  const bands = bandsOf(scene, measures, room - 2 * MARGIN);
  let right = bands[0][bands[0].length - 1].left + measures.body;
  let top = MARGIN;
  const elements: Array<string> = [];

  const write = (text: string, size: number, fill: Colour, weight = "normal") => {
    if (text === "") return;
    elements.push(
      `<text x="${MARGIN}" y="${
        top + size - 2
      }" font-size="${size}" font-weight="${weight}" text-anchor="start" ${
        paint(theme, { fill })
      }>${escaped(text)}</text>`,
    );
    right = Math.max(right, pixelsOf(text, weight === "bold" ? size : size * 0.9));
    top += size + 5;
  };
  write(title, 16, INK, "bold");
  write(caption, 12, key.repeat ? FALSE : FAINT);
  write(key.repeat, 11, FALSE);
  write(key.music, 11, MUSIC);

  top -= BAND_GAP / 2;
  for (const band of bands) {
    const columns = band.map(({ column }) => column);
    top += BAND_GAP +
      mostOfColumns(columns, ({ heading }) => heading === undefined ? 0 : HEADING_ROOM);
    for (const { column, left } of band) {
      elements.push(
        `<g transform="translate(${MARGIN + left} ${top})">\n${
          columnElements(column, scene, theme).join("\n")
        }\n</g>`,
      );
    }
    top += ROW * mostOfColumns(columns, ({ rows }) => rows.length);
  }

  const [width, height] = [right + 2 * MARGIN, top + MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" data-handstroke="diagram">`,
    `<title>${escaped(title)}</title>`,
    `<desc>${escaped(caption)}</desc>`,
    ...theme === "auto" ? [ADAPTS] : [],
    `<rect width="${width}" height="${height}" rx="6" ${paint(theme, { fill: PAPER })}/>`,
    `<g font-family="${FONTS}" font-size="12" text-anchor="middle" direction="ltr" ${
      paint(theme, { fill: INK })
    }>`,
    elements.join("\n"),
    "</g>",
    "</svg>\n",
  ].join("\n");
}
