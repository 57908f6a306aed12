/** Alterations that name their calls in words, such as "the last bob" or "2W", made to a whole part. */

import { quote } from "@handstroke/row/internal";
import type { Alteration } from "../notes/alterations.ts";
import type { Context, Expander } from "./expansion.ts";
import { refuse } from "../refusal.ts";
import type { Column, Order, Passage, Where } from "./script.ts";
import type { Token } from "../text/sheet.ts";

const ANYWHERE: Where = { kind: "count", number: 0 };
const HOME: Where = { kind: "position", letter: "H" };
const nameOf = (where: Where) => where.kind === "position" ? where.letter : where.number;

interface Run {
  readonly line: number;
  readonly passage: number;
  readonly from: number;
  readonly to: number;
  /** Whether it is the whole of a cell. */
  readonly isCell: boolean;
}

function runsOf(
  part: ReadonlyArray<ReadonlyArray<Passage>>,
  wanted: ReadonlyArray<Order> | undefined,
): Array<Run> {
  const size = wanted?.length ?? 1;
  const fits = (order: Order | undefined, at: number) =>
    order !== undefined && order.symbols.length > 0 && (wanted === undefined ||
      (order.symbols.join() === wanted[at].symbols.join() &&
        (wanted[at].where === ANYWHERE || nameOf(order.where) === nameOf(wanted[at].where))));
  return part.flatMap((passages, line) =>
    passages.flatMap(({ orders }, passage) =>
      orders.flatMap(({ token }, from) => {
        const to = from + size;
        const isCell = orders[from - 1]?.token !== token && orders[to]?.token !== token &&
          orders[to - 1]?.token === token;
        const isRun = to <= orders.length && orders.slice(from, to).every(fits);
        return isRun ? { line, passage, from, to, isCell } : [];
      })
    )
  );
}

/** Makes an alteration to the calls of a part, which has a list of passages for each line. */
export function rewrite(
  part: Array<Array<Passage>>,
  alteration: Alteration,
  expander: Expander,
  context: Context,
): void {
  const { target, replacement, line, column } = alteration;
  const token: Token = { line, column, text: replacement, at: 0, field: 0 };
  const passagesOf = (text: string, where?: Where) => {
    const column: Column | undefined = where && { wheres: [where], isHalfLead: false };
    return expander.text(text, column, token, context);
  };
  if (target.kind === "course") {
    const isSkipped = (at: number) =>
      at < part.length - 1 && expander.grid.lines[at].head?.text.startsWith("(");
    let at = target.which === "first" ? 0 : part.length - 1;
    // A course goes on through any line whose head is skipped.
    while (isSkipped(at + 1)) part[at++] = [];
    part[at] = replacement === "" ? [] : passagesOf(replacement);
    return;
  }
  if (target.kind === "partEnd") {
    const passages = part[part.length - 1];
    const passage = passages[passages.length - 1];
    const where = passage.orders.at(-1)?.where ?? HOME;
    const isAtEnd = where.kind !== "position" || where.letter === "H";
    const put = passagesOf(replacement, isAtEnd ? where : HOME).flatMap(({ orders }) => orders);
    passages[passages.length - 1] = {
      ...passage,
      orders: [...passage.orders.slice(0, isAtEnd ? -1 : undefined), ...put],
    };
  }
  if (target.kind !== "written") return;
  const { text, which } = target;
  const isNumber = /^s?\d+$/.test(text) &&
    expander.grid.columns.every(({ text }) => /^\d/.test(text));
  const anywhere = isNumber ? undefined : ANYWHERE;
  const runs = runsOf(
    part,
    text === "" ? undefined : passagesOf(text, anywhere).flatMap(({ orders }) => orders),
  );
  const cells = runs.some(({ isCell }) => isCell) ? runs.filter(({ isCell }) => isCell) : runs;
  if (runs.length === 0) refuse(alteration, `The table has no ${quote(text)} to alter`);
  if (which === "only" && cells.length > 1) {
    refuse(
      alteration,
      `${quote(text)} comes more than once in the part: say which is meant, or mark it with *`,
    );
  }
  const chosen = which === "first" ? runs.slice(0, 1) : which === "last" ? runs.slice(-1) : cells;
  for (const { line, passage, from, to } of chosen.toReversed()) {
    const { orders } = part[line][passage];
    const where = isNumber && /\d/.test(replacement) ? undefined : orders[from].where;
    const put = replacement === ""
      ? orders.slice(from, to).map((order) => ({ ...order, symbols: [] }))
      : passagesOf(replacement, where).flatMap(({ orders }) => orders);
    part[line][passage] = {
      ...part[line][passage],
      orders: [...orders.slice(0, from), ...put, ...orders.slice(to)],
    };
  }
}
