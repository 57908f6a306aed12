/** The table of music that `prove` prints. */

import type { Block } from "@handstroke/block";
import { Music, Pattern } from "@handstroke/music";
import { Stage, type Stroke } from "@handstroke/row";
import { quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { orRefuse } from "./command.ts";
import { grouped, table } from "./terminal.ts";

/** A pattern is for the working bells, unless it fits only the whole row with its covers. */
export function categoryOf(text: string, working: Stage, whole: Stage): Music.Category {
  const parsed = Either.orElse(Pattern.parse(text, working), () => Pattern.parse(text, whole));
  const pattern = orRefuse(parsed, `--pattern ${quote(text)}`);
  return { name: Pattern.format(pattern), patterns: [pattern] };
}

/** The standard music of a block's working bells, and then any patterns of the user's. */
export function musicReport(
  block: Block,
  options: { firstStroke?: Stroke; patterns?: ReadonlyArray<string> },
): { json: unknown; text: string } {
  const { firstStroke = "backstroke", patterns = [] } = options;
  const stage = Music.workingStage(block);
  const scheme = [
    ...Music.standard(stage),
    ...patterns.map((text) => categoryOf(text, stage, block.stage)),
  ];
  const { counts, total } = orRefuse(Music.score(block, scheme, { firstStroke }));
  const title = stage === block.stage ? "Music" : `Music (${Stage.name(stage)}, covered)`;
  const text = table([
    [title, "Hand", "Back", "Total", "Score"],
    ...counts.map(({ name, handstroke, backstroke, count, score }) => [
      name,
      ...[handstroke, backstroke, count, score].map(grouped),
    ]),
    ["Total score", "", "", "", grouped(total)],
  ], [1, 2, 3, 4]);
  return { json: { stage, firstStroke, counts, total }, text };
}
