/** A plain model of ringing, from which tests take expected values. It shares no library code. */

/** A row or a change, as bell indices. */
export type Plain = ReadonlyArray<number>;

/** The names of the bells. */
export const BELLS = "1234567890ETABCDFGHJKLMNPQRSUVWYZ";

export function rounds(stage: number): Array<number> {
  return Array.from({ length: stage }, (_, bell) => bell);
}

export function read(text: string): Array<number> {
  return [...text].map((name) => BELLS.indexOf(name));
}

export function show(row: Plain): string {
  return row.map((bell) => BELLS[bell]).join("");
}

export function mul(a: Plain, b: Plain): Array<number> {
  return b.map((place) => a[place]);
}

export function inverse(row: Plain): Array<number> {
  return row.map((_, bell) => row.indexOf(bell));
}

export function isEven(row: Plain): boolean {
  return row.flatMap((bell, at) => row.slice(at).filter((later) => later < bell)).length % 2 === 0;
}

/** Every row of a stage, in order. */
export function extent(stage: number): Array<Array<number>> {
  if (stage === 0) return [[]];
  const smaller = extent(stage - 1);
  return rounds(stage).flatMap((first) =>
    smaller.map((rest) => [first, ...rest.map((bell) => bell < first ? bell : bell + 1)])
  );
}

/** The changes of plain notation, with or without one comma. */
export function changes(notation: string, stage: number): Array<Array<number>> {
  const parts = notation.split(",").map((part) =>
    (part.match(/[-x]|[^-x.]+/g) ?? []).map((places) => {
      const change: Array<number> = [];
      for (let place = 0; place < stage; place = change.length) {
        const isImplied = place === stage - 1 ||
          (place === 0 && BELLS.indexOf(places[0]) % 2 === 1);
        change.push(...isImplied || places.includes(BELLS[place]) ? [place] : [place + 1, place]);
      }
      return change;
    })
  );
  if (parts.length === 1) return parts[0];
  return parts.flatMap((part) => [...part, ...part.slice(0, -1).reverse()]);
}

/** A start row and the row after each change. */
export function ring(start: Plain, changes: ReadonlyArray<Plain>): Array<Plain> {
  const rows = [start];
  for (const change of changes) rows.push(mul(rows[rows.length - 1], change));
  return rows;
}

/** The rows of a lead repeated until it comes round, with rounds at both ends. */
export function course(lead: ReadonlyArray<Plain>): Array<Plain> {
  const rows: Array<Plain> = [rounds(lead[0].length)];
  do for (const change of lead) rows.push(mul(rows[rows.length - 1], change)); while (
    show(rows[rows.length - 1]) !== show(rows[0])
  );
  return rows;
}

/** The Framework's truth of some rows, found by taking whole extents away one at a time. */
export function prove(rows: ReadonlyArray<Plain>) {
  const isRoundBlock = show(rows[0]) === show(rows[rows.length - 1]);
  const moving = rows[0].filter((bell, place) => rows.some((row) => row[place] !== bell));
  const size = moving.reduce((product, _, at) => product * (at + 1), 1);
  let left = (isRoundBlock ? rows.slice(0, -1) : rows).map(show);
  let extents = 0;
  for (; moving.length > 0 && new Set(left).size === size; extents++) {
    const extent = new Set(left);
    left = left.filter((row) => !extent.delete(row));
  }
  return {
    isTrue: new Set(left).size === left.length,
    isRoundBlock,
    length: rows.length - 1,
    stage: rows[0].length,
    effectiveStage: moving.length,
    extents,
  };
}
