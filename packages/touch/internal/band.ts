/** The state of a touch as it is rung, a piece at a time. */

import { Method } from "@handstroke/method";
import { Row } from "@handstroke/row";
import { indexAt, indicesOf, limitExceeded, MAX_ROWS } from "@handstroke/row/internal";
import type { Calls } from "./calling_text.ts";
import { fail, failAtKey, failAtOffset } from "./fault.ts";
import { indexOfRow, type Piece, Pieces, type Point } from "./pieces.ts";
import type { Entry, Plan } from "./plan.ts";

/** A piece, and where it comes in the touch. All its numbers count from 0. */
export interface Step {
  readonly piece: Piece;
  /** Its first row, and that row's index in the touch. */
  readonly head: Row;
  readonly index: number;
  readonly part: number;
  /** The course within the part. */
  readonly course: number;
  /** The lead within the course. */
  readonly lead: number;
  /** The piece within the course. */
  readonly number: number;
}

/** Where a touch can come round: after this many more plain pieces, at this row of the last. */
export interface Finish {
  readonly pieces: number;
  readonly index: number;
}

const PLAIN: Calls = { offset: 0, symbols: [] };

/** Rings pieces, and counts the parts, courses and leads. */
export class Band {
  /** The steps so far, as far as there is room. */
  readonly steps: Array<Step> = [];
  row: Row;
  length = 0;
  part = 0;
  /** How many pieces of this course have been rung. */
  number = 0;
  /** Whether all of the steps are there. */
  isRecorded = true;
  readonly #plan: Plan;
  readonly #room: number;
  readonly #pieces: Pieces;
  readonly #home: number;
  #point: Point | undefined;
  #last: Step | undefined;
  #course = 0;
  #lead = 0;

  constructor(plan: Plan, room: number) {
    this.#plan = plan;
    this.#room = room;
    this.#pieces = new Pieces(plan.start.stage);
    this.#home = indicesOf(plan.start).indexOf(plan.observation);
    this.row = plan.start;
  }

  /** The point from which the next piece starts. `offset` is where the calling needs it. */
  point(offset: number): Point {
    if (this.#point === undefined) {
      const { first, source } = this.#plan;
      this.switchTo(first ?? failAtOffset(source, offset, "Say which method comes first"), offset);
    }
    return this.#point as Point;
  }

  /** Goes on in another method, from the same point of the lead. */
  switchTo(entry: Entry, offset: number): void {
    const { source, startAfter } = this.#plan;
    const from = this.#point;
    if (from === undefined || this.#last === undefined) {
      if (startAfter >= entry.lead.length) {
        failAtKey(
          "startAfter",
          `It must be less than the ${entry.lead.length} changes of a lead of ${
            Method.title(entry.method)
          }`,
        );
      }
      this.#point = this.#pieces.point(entry, startAfter);
    } else if (from.entry !== entry) {
      if (from.offset > 0 && from.entry.division !== entry.division) {
        failAtOffset(
          source,
          offset,
          `${Method.title(entry.method)} cannot start in the middle of a lead of ${
            Method.title(from.entry.method)
          }`,
        );
      }
      this.#point = this.#pieces.point(entry, from.offset % entry.lead.length, from.carried);
    }
  }

  /** The next piece if it had these calls, or why it cannot. */
  lookAhead({ offset, symbols }: Calls): Piece | string {
    return this.#pieces.piece(this.point(offset), symbols);
  }

  #plainFrom(point: Point): Piece {
    const piece = this.#pieces.piece(point, PLAIN.symbols);
    return typeof piece === "string" ? failAtKey("calls", piece) : piece;
  }

  /** Rings the next piece. */
  ring(calls: Calls = PLAIN): void {
    const piece = this.lookAhead(calls);
    if (typeof piece === "string") failAtOffset(this.#plan.source, calls.offset, piece);
    const { row: head, length: index, part, number } = this;
    this.#last = { piece, head, index, part, course: this.#course, lead: this.#lead, number };
    if (this.steps.length < this.#room) this.steps.push(this.#last);
    else this.isRecorded = false;
    this.length += piece.block.length;
    if (this.length > MAX_ROWS) fail(limitExceeded("rows"));
    this.row = Row.unsafeMul(head, piece.lastRow);
    this.#point = piece.to;
    this.number++;
    if (piece.to.offset === 0) this.#lead++;
  }

  /** Whether this is a lead head with the observation bell where it started. */
  isHome(): boolean {
    return this.point(0).offset === 0 && indexAt(this.row, this.#home) === this.#plan.observation;
  }

  /** The place of the observation bell, from 1, after a piece that starts here. */
  placeAfter(piece: Piece): number {
    return indicesOf(Row.unsafeMul(this.row, piece.lastRow)).indexOf(this.#plan.observation) + 1;
  }

  /** A number of plain pieces within which the observation bell does all that it ever will. */
  patience(): number {
    const { lead, division, method } = this.point(0).entry;
    return (method.stage + 2) * lead.length / division;
  }

  /** How many plain pieces bring the observation bell home, unless none do. */
  piecesToHome(): number | undefined {
    let point = this.point(0);
    let row = this.row;
    for (let count = 0, most = this.patience(); count <= most; count++) {
      if (point.offset === 0 && indexAt(row, this.#home) === this.#plan.observation) return count;
      const piece = this.#plainFrom(point);
      [point, row] = [piece.to, Row.unsafeMul(row, piece.lastRow)];
    }
    return undefined;
  }

  endCourse(): void {
    if (this.number === 0) return;
    this.#course++;
    this.#lead = this.number = 0;
  }

  endPart(): void {
    this.part++;
    this.#course = this.#lead = this.number = 0;
  }

  /** Whether the last piece ended at the start row. */
  isRound(): boolean {
    return this.length > 0 && Row.Equivalence(this.row, this.#plan.start);
  }

  /** Where the last piece has the start row: at its end, or else once its calls have begun. */
  finishInLast(): Finish | undefined {
    if (this.#last === undefined) return undefined;
    const { piece, head } = this.#last;
    const from = (piece.calls.at(-1)?.index ?? 0) + 1;
    const index = this.isRound()
      ? piece.block.length
      : indexOfRow(piece, head, this.#plan.start, from);
    return index < 0 ? undefined : { pieces: 0, index };
  }

  /** Where the start row comes in the next few changes, which are plain and within one piece. */
  finishWithin(changes: number): Finish | undefined {
    const index = indexOfRow(this.#plainFrom(this.point(0)), this.row, this.#plan.start, 1);
    return index > 0 && index <= changes ? { pieces: 1, index } : undefined;
  }

  /**
   * Where plain leads from here reach the start row. The point of the lead at which the touch
   * started wins, so that a plain course that is false is not cut short and called true.
   */
  finishByPlainLeads(): Finish | undefined {
    const { start, startAfter } = this.#plan;
    let point = this.point(0);
    let row = this.row;
    let anchor: { point: Point; row: Row } | undefined;
    let earliest: Finish | undefined;
    for (let pieces = 1, rows = 0;; pieces++) {
      if (anchor?.point === point && Row.Equivalence(anchor.row, row)) return earliest;
      if (
        anchor === undefined && point.carried === undefined &&
        point.offset % point.entry.division === 0
      ) anchor = { point, row };
      const piece = this.#plainFrom(point);
      const toStartPoint =
        (startAfter - point.offset + point.entry.lead.length - 1) % point.entry.lead.length + 1;
      if (indexOfRow(piece, row, start, toStartPoint) === toStartPoint) {
        return { pieces, index: toStartPoint };
      }
      const index = earliest ? -1 : indexOfRow(piece, row, start, 1);
      if (index > 0) earliest = { pieces, index };
      if ((rows += piece.block.length) > MAX_ROWS) fail(limitExceeded("rows"));
      [point, row] = [piece.to, Row.unsafeMul(row, piece.lastRow)];
    }
  }

  /** Ends the touch at a row of the last piece. */
  stopAt(index: number): void {
    this.length = (this.#last as Step).index + index;
  }
}
