/** The blue line and the grid of a method. */

import { Block } from "@handstroke/block";
import { Method } from "@handstroke/method";
import { type InvalidArgument, type LimitExceeded, Row } from "@handstroke/row";
import { guaranteed } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { DrawError } from "../errors.ts";
import type { GridOptions, LineOptions } from "../options.ts";
import { checkDrawing, checkLength, checkOptions } from "./checks.ts";
import { columnsOf, columnStarts, usualColumnLength, withFindings } from "./columns.ts";
import { bellsOf, changesText, huntsOf, notationOf, rulesOf } from "./ringing.ts";
import { type MarkedRow, type Scene, tracesOf } from "./scene.ts";

// Shorter leads share a column, or there would be more gaps than line.
const SHORTEST_ALONE = 6;

/** Plain leads of a method, ruled, with the notation beside the first. */
function plainRows(method: Method, leads: Block): Array<MarkedRow> {
  const notation = Method.changes(method).map(notationOf);
  const rules = rulesOf(method);
  return bellsOf(leads).map((bells, index) => ({
    bells,
    notation: notation[index],
    isRuled: index < leads.length && rules.has(index % notation.length),
  }));
}

export function lineScene(method: Method, options: LineOptions): Either.Either<Scene, DrawError> {
  const leadLength = Method.leadLength(method);
  const length = leadLength * Row.order(Method.leadHead(method));
  return Either.flatMap(checkDrawing(options, method.stage, length), () => {
    const course = guaranteed(Method.plainCourse(method));
    const proof = Block.prove(course);
    const usual = usualColumnLength(leadLength);
    const {
      title = Method.title(method),
      bells = Method.placeBellOrder(method).map((cycle) => Math.max(...cycle)).sort((a, b) =>
        b - a
      ),
      columnLength = leadLength < SHORTEST_ALONE ? usual : Math.min(leadLength, usual),
      numbers = true,
      music,
    } = options;
    const rows = plainRows(method, course).map((row, index) => ({
      ...row,
      isLeadHead: index % leadLength === 0 && index < length,
    }));
    return Either.map(withFindings(rows, course, proof, { music }), (rows) => ({
      title,
      caption: `Plain course of ${changesText(length)}${proof.isTrue ? "" : ": false"}`,
      stage: method.stage,
      numbers,
      columns: columnsOf(rows, columnStarts(rows, columnLength), tracesOf(huntsOf(method), bells)),
    }));
  });
}

export function gridScene(
  method: Method,
  options: GridOptions,
): Either.Either<Scene, InvalidArgument | LimitExceeded> {
  const length = Method.leadLength(method);
  return Either.map(Either.all([checkOptions(options), checkLength(length)]), () => {
    const rows = plainRows(method, Method.lead(method));
    const hunts = huntsOf(method);
    const others = rows[0].bells.filter((bell) => !hunts.includes(bell)).reverse();
    return {
      title: options.title ?? Method.title(method),
      caption: `Lead of ${changesText(length)}`,
      stage: method.stage,
      numbers: false,
      columns: columnsOf(
        rows,
        columnStarts(rows, usualColumnLength(length)),
        tracesOf(hunts, others),
      ),
    };
  });
}
