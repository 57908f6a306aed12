/** The diagram of any block. */

import { Block } from "@handstroke/block";
import { Stage } from "@handstroke/row";
import * as Either from "effect/Either";
import type { DrawError } from "../errors.ts";
import type { BlockOptions } from "../options.ts";
import { checkDrawing } from "./checks.ts";
import { columnsOf, columnStarts, usualColumnLength, verdictOf, withFindings } from "./columns.ts";
import { bellsOf, steadyBells, tracesThrough } from "./ringing.ts";
import type { Scene } from "./scene.ts";

export function blockScene(block: Block, options: BlockOptions): Either.Either<Scene, DrawError> {
  return Either.flatMap(checkDrawing(options, block.stage, block.length), () => {
    const { leadLength, columnLength = usualColumnLength(leadLength ?? 0) } = options;
    const startsLead = (index: number) => leadLength !== undefined && index % leadLength === 0;
    const annotations = Block.allAnnotations(block);
    const rows = bellsOf(block).map((bells, index) => {
      const annotation = annotations[index];
      return {
        bells,
        label: typeof annotation === "string" ? annotation : undefined,
        isLeadHead: index < block.length && startsLead(index),
        isRuled: index < block.length && startsLead(index + 1),
      };
    });
    // Until a lead has been rung, there is no telling a hunt bell, and the treble is the custom.
    const heads = rows.filter((_, index) => startsLead(index)).map(({ bells }) => bells);
    const hunts = heads.length > 1 ? steadyBells(heads) : [0];
    const traces = tracesThrough(rows, hunts, options.bells);
    const verdict = options.verdict ?? verdictOf(Block.prove(block));
    return Either.map(withFindings(rows, block, verdict, options), (rows) => ({
      title: options.title ?? `Rows of ${Stage.name(block.stage)}`,
      caption: verdict.caption,
      stage: block.stage,
      numbers: options.numbers ?? true,
      columns: columnsOf(rows, columnStarts(rows, columnLength), traces),
    }));
  });
}
