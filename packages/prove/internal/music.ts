/** The music of a touch, counted and set out. */

import type { Block } from "@handstroke/block";
import { type InvalidPattern, Music, Pattern } from "@handstroke/music";
import { type InvalidStage, Stage } from "@handstroke/row";
import { grouped } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { ProveError } from "../errors.ts";
import type { MusicCount } from "../finding.ts";
import type { MusicOptions } from "../options.ts";
import type { Proved } from "./reading.ts";

/** A pattern is for the working bells, unless it fits only the whole row with its covers. */
export function categoriesOf(
  patterns: ReadonlyArray<string>,
  block: Block,
): Either.Either<Array<Music.Category>, InvalidPattern | InvalidStage> {
  return Either.all(patterns.map((text) =>
    Pattern.parse(text, Music.workingStage(block)).pipe(
      Either.orElse(() => Pattern.parse(text, block.stage)),
      Either.map((pattern) => ({ name: Pattern.format(pattern), patterns: [pattern] })),
    )
  ));
}

/** The standard music of the working bells and then the caller's patterns, if either is wanted. */
export function countMusic(
  { block, firstStroke }: Proved,
  { music, patterns = [] }: MusicOptions,
): Either.Either<MusicCount | undefined, ProveError> {
  if (!music && patterns.length === 0) return Either.right(undefined);
  const stage = Music.workingStage(block);
  return categoriesOf(patterns, block).pipe(
    Either.flatMap((own) =>
      Music.score(block, [...Music.standard(stage), ...own], { firstStroke })
    ),
    Either.map((score) => ({ stage, ...score })),
  );
}

export function musicTable({ stage, counts, total }: MusicCount, whole: Stage): string {
  const title = stage === whole ? "Music" : `Music (${Stage.name(stage)}, covered)`;
  const lines = [
    [title, "Hand", "Back", "Total", "Score"],
    ...counts.map(({ name, handstroke, backstroke, count, score }) => [
      name,
      ...[handstroke, backstroke, count, score].map(grouped),
    ]),
    ["Total score", "", "", "", grouped(total)],
  ];
  const widths = lines[0].map((_, at) => Math.max(...lines.map((cells) => cells[at].length)));
  return lines.map((cells) =>
    cells.map((cell, at) => at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))
      .join("  ")
  ).join("\n");
}
