/** What is drawn, with nothing yet said of pixels or characters. Both renderers read this. */

/** A bell whose path is drawn. */
export interface Trace {
  readonly bell: number;
  /** Red for a hunt bell, or else the number of a colour, of which 0 is blue. */
  readonly ink: "hunt" | number;
}

/** What is said about a row. */
export interface Marks {
  /** The change that is rung from it. */
  readonly notation?: string;
  /** Whether that change belongs to a call. */
  readonly isCalled?: boolean;
  /** Whether it is ruled off from the next row. */
  readonly isRuled?: boolean;
  /** Whether the place bells are shown. */
  readonly isLeadHead?: boolean;
  /** A call, a method or an annotation. */
  readonly label?: string;
  /** If it is false, a number from 1 that it shares with the rows that it repeats. */
  readonly repeat?: number;
  readonly isMusical?: boolean;
}

/** A row and what is said about it. */
export interface MarkedRow extends Marks {
  readonly bells: ReadonlyArray<number>;
}

/** Rows that are drawn one below another. */
export interface Column {
  readonly heading?: string;
  readonly traces: ReadonlyArray<Trace>;
  readonly rows: ReadonlyArray<MarkedRow>;
}

/** A whole diagram. The columns that have notation come before those that have none. */
export interface Scene {
  readonly title: string;
  readonly caption: string;
  readonly stage: number;
  readonly numbers: boolean;
  readonly columns: ReadonlyArray<Column>;
}

const MAX_PLACE_BELLS = 6;

/** The lines of the hunt bells, and over them those of the bells that are followed. */
export function tracesOf(
  hunts: ReadonlyArray<number>,
  followed: ReadonlyArray<number>,
): Array<Trace> {
  return [
    ...hunts.filter((bell) => !followed.includes(bell)).map((bell): Trace => ({
      bell,
      ink: "hunt",
    })),
    ...[...new Set(followed)].map((bell, ink) => ({ bell, ink })),
  ];
}

/** The traces whose place bells are shown at a lead head. */
export function placeBellTraces({ traces, rows }: Column): Array<Trace> {
  if (!rows.some((row) => row.isLeadHead)) return [];
  return traces.filter(({ ink }) => ink !== "hunt" && ink < MAX_PLACE_BELLS);
}

/** What stands for the falseness and the music of a row. */
export function signsOf({ repeat, isMusical }: Marks): { repeat: string; music: string } {
  return { repeat: repeat === undefined ? "" : `#${repeat}`, music: isMusical ? "♪" : "" };
}

/** What the signs in a diagram mean. */
export function keyOf({ columns }: Scene): { repeat: string; music: string } {
  const has = (test: (row: Marks) => unknown) => columns.some(({ rows }) => rows.some(test));
  return {
    repeat: has((row) => row.repeat) ? "# false row, numbered with its repeats" : "",
    music: has((row) => row.isMusical) ? "♪ musical row" : "",
  };
}
