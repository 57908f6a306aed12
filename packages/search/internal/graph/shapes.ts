/** The different things that can be rung from a point of a method, whatever the row. */

import { Block } from "@handstroke/block";
import type { Row } from "@handstroke/row";
import { type Piece, Pieces, type Point } from "@handstroke/touch/internal";
import type { Parameters } from "../parameters.ts";

/** A lead with its calls, perhaps cut short by the end of the composition. */
export interface Shape {
  /** Its index among all shapes. */
  readonly label: number;
  readonly piece: Piece;
  readonly symbols: ReadonlyArray<string>;
  readonly length: number;
  readonly lastRow: Row;
}

/** The shapes that have the same rows, until the last. Bobs at the lead end share the plain lead's. */
export interface Body {
  readonly label: number;
  readonly from: Point;
  readonly rows: ReadonlyArray<Row>;
  readonly shapes: ReadonlyArray<Shape>;
}

/** What may be rung from one point. */
export interface Menu {
  readonly whole: ReadonlyArray<Body>;
  /** Bodies of one shape each, which stop within the lead. */
  readonly cut: ReadonlyArray<Body>;
}

const MAX_CALLINGS = 256;

/** Makes the menu of each point once. */
export class Shapes {
  readonly all: Array<Shape> = [];
  readonly #pieces: Pieces;
  readonly #parameters: Parameters;
  readonly #menus = new Map<Point, Menu>();
  #bodyCount = 0;

  constructor(parameters: Parameters) {
    this.#parameters = parameters;
    this.#pieces = new Pieces(parameters.plan.start.stage);
  }

  /** The points from which a composition may start. */
  starts(): Array<Point> {
    const { entries, first, startAfter } = this.#parameters.plan;
    return (first ? [first] : entries).map((entry) => this.#pieces.point(entry, startAfter));
  }

  /** The points that may follow one: at a lead head, that of any method. */
  after(point: Point): Array<Point> {
    return point.offset === 0 && point.carried === undefined
      ? this.#parameters.plan.entries.map((entry) => this.#pieces.point(entry, 0))
      : [point];
  }

  /** Every body that a composition could have. */
  bodies(): Array<Body> {
    const points = new Set(this.starts());
    const bodies: Array<Body> = [];
    for (const point of points) {
      const { whole, cut } = this.menu(point);
      bodies.push(...whole, ...cut);
      for (const { piece } of whole.flatMap(({ shapes }) => shapes)) {
        for (const next of this.after(piece.to)) points.add(next);
      }
    }
    return bodies;
  }

  plain(point: Point): Piece | string {
    return this.#pieces.piece(point, []);
  }

  /** Every set of calls that can be made in one lead, the plain lead first. */
  #callings(point: Point): Array<Pick<Shape, "piece" | "symbols">> {
    let sets: Array<Array<string>> = [[]];
    for (const symbol of this.#parameters.callWeights.keys()) {
      const more = sets.map((set) => [...set, symbol]);
      sets = sets.concat(more.filter((set) => typeof this.#pieces.piece(point, set) !== "string"));
      if (sets.length > MAX_CALLINGS) throw new TooLarge();
    }
    return sets.flatMap((symbols) => {
      const piece = this.#pieces.piece(point, symbols);
      return typeof piece === "string" || piece.oddity !== undefined ? [] : [{ piece, symbols }];
    });
  }

  menu(from: Point): Menu {
    const known = this.#menus.get(from);
    if (known !== undefined) return known;
    const whole = new Map<string, Body & { shapes: Array<Shape> }>();
    const cut: Array<Body> = [];
    const seen = new Set<string>();
    for (const { piece, symbols } of this.#callings(from)) {
      const rows = [...Block.allRows(piece.block)];
      const shortest = (piece.calls.at(-1)?.index ?? 0) + 1;
      for (let length = shortest; length < rows.length; length++) {
        // Calls that have so far rung the same changes are one composition, if it stops here.
        const isWhole = length === rows.length - 1;
        const body = rows.slice(0, length);
        const changes = `${body} ${rows[length]} ${isWhole && piece.to.carried?.changes}`;
        if (seen.has(changes)) continue;
        seen.add(changes);
        const shape = { label: this.all.length, piece, symbols, length, lastRow: rows[length] };
        this.all.push(shape);
        const sharing = isWhole ? whole.get(`${body}`) : undefined;
        const made = { label: this.#bodyCount++, from, rows: body, shapes: [shape] };
        if (sharing !== undefined) sharing.shapes.push(shape);
        else if (isWhole) whole.set(`${body}`, made);
        else cut.push(made);
      }
    }
    const menu = { whole: [...whole.values()], cut };
    this.#menus.set(from, menu);
    return menu;
  }
}

/** Thrown from deep in the building of a graph, and caught at its top. */
export class TooLarge extends Error {}
