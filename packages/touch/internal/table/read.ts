/** Reading a table: its usual reading first, then any other, and only if just one agrees with it. */

import { type Library, Method } from "@handstroke/method";
import { limitExceeded } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import { haveSameRows } from "./as_composition.ts";
import { Budget } from "./budget.ts";
import { gridsByCourses } from "./grid/by_courses.ts";
import { gridByLeads, possibleLayouts } from "./grid/by_leads.ts";
import { checkMarks } from "./marks.ts";
import type { Grid } from "./grid/grid.ts";
import { type Guessed, guessesOf } from "./guesses.ts";
import { type KeyedLead, keyReader } from "./grid/keys.ts";
import { Finder, type Named } from "./methods.ts";
import type { Notes } from "./notes/notes.ts";
import { notesOf } from "./notes/read_notes.ts";
import { type Outline, outlineOf, tableLines } from "./text/outline.ts";
import { type Miss, type Solution, solve, type Table } from "./reading.ts";
import {
  attempt,
  giveUp,
  notice,
  type Problem,
  refuse,
  type Spot,
  type TableNotice,
} from "./refusal.ts";
import type { Token } from "./text/sheet.ts";

/** What the reader is given, with its defaults. */
export interface Given {
  readonly method: Method | string | undefined;
  readonly library: Library;
  readonly maxLength: number;
  readonly jumps: boolean | undefined;
}

const COST_OF_READING = 200;
const LINE_UP = "line the calls up under their positions";

interface Candidate extends Guessed {
  readonly table: Table;
}

/** The table under each way to give its keys their methods. */
function tablesOf(
  grid: Grid,
  notes: Notes,
  finder: Finder,
  { method }: Given,
  budget: Budget,
  isSpliced: boolean,
): Array<Table> {
  checkMarks(grid, notes, budget);
  if (!isSpliced) {
    return [{
      grid,
      notes,
      budget,
      keysOf: () => [],
      methods: new Map([["", { method: finder.only(method, grid.first ?? grid.lines[0]) }]]),
    }];
  }
  const read = keyReader(
    [...notes.methods.flatMap(({ key }) => key ?? []), ...notes.halves.keys()],
    notes.calls.map(({ sign }) => sign),
    notes.halves,
  );
  const leads = new Map<Token, Array<KeyedLead>>();
  const keys = new Map<string, Spot>();
  for (const line of grid.lines) {
    if (line.keys === undefined) {
      if (line.cells.some(({ text }) => grid.blocks.has(text.replace(/^\d+/, "")))) continue;
      refuse(line, "This line of spliced does not say what its methods are");
    }
    const isName = grid.layout === "leads" && /^[A-Z][^.]*[a-z]{2}/.test(line.keys.text);
    leads.set(
      line.keys,
      isName
        ? [{ key: line.keys.text.replace(/[()[\]:+,/;]/g, ""), sign: undefined, isCut: false }]
        : read(line.keys),
    );
    budget.spend(leads.get(line.keys)?.length ?? 0);
    for (const { key } of leads.get(line.keys) ?? []) keys.set(key, keys.get(key) ?? line.keys);
  }
  if (keys.size === 0) {
    refuse(grid.lines[0], "This table of spliced does not say what its methods are");
  }
  const { title } = notes;
  if (title?.methodCount !== undefined && title.methodCount !== keys.size) {
    refuse(title, `The title says ${title.methodCount} methods, and the table has ${keys.size}`);
  }
  return finder.assignments(keys).map((methods) => ({
    grid,
    notes,
    budget,
    methods,
    keysOf: (token) => leads.get(token) ?? [],
  }));
}

function candidatesOf(
  outline: Outline,
  notes: Notes,
  given: Given,
  budget: Budget,
): Array<Candidate> {
  const isSpliced = (notes.title?.isSpliced ?? false) ||
    notes.methods.filter(({ key }) => key).length > (notes.title ? 1 : 0);
  const finder = new Finder(notes, given.library);
  const byCourses = () => gridsByCourses(outline, notes.definitions.keys(), isSpliced);
  const grids = outline.columns.length > 0
    ? [byCourses]
    : possibleLayouts(outline, isSpliced).flatMap((layout) =>
      layout === "list"
        ? [byCourses]
        : [false, true].map((isShifted) => () => [gridByLeads(outline, isSpliced, isShifted)])
    );
  let problem: Problem | undefined;
  const candidates = grids.flatMap((gridsOf, rank) =>
    attempt(() =>
      gridsOf().flatMap((grid) => tablesOf(grid, notes, finder, given, budget, isSpliced)).flatMap(
        (table) => {
          const { method } = table.methods.get(firstKey(table)) as Named;
          const guesses = guessesOf(table.grid, notes, method);
          budget.spend(guesses.length);
          const keys = [...table.methods].filter(([key, { method, note }]) =>
            note && note.key !== key && !Method.title(method).startsWith(key.replace(/\d+$/, ""))
          ).map(([key, { method }]) => `${key} is taken to be ${Method.title(method)}`);
          return guesses.map((guessed) => ({
            ...guessed,
            remarks: [...keys, ...guessed.remarks],
            table,
            departures: guessed.departures + Math.sign(rank),
          }));
        },
      )
    ).pipe(Either.getOrElse((error) => {
      problem ??= error;
      return [];
    }))
  );
  return candidates.length > 0 ? candidates : giveUp(problem as Problem);
}

function firstKey({ grid, keysOf }: Table): string {
  const keys = grid.lines.find(({ keys }) => keys)?.keys;
  return (keys && keysOf(keys)[0]?.key) ?? "";
}

/** The one touch that some readings give, if they give any. Their faults go to `fail`. */
function onlyTouch(
  candidates: ReadonlyArray<Candidate>,
  given: Given,
  top: Spot,
  fail: (miss: Miss) => void,
): (Solution & Pick<Guessed, "remarks">) | undefined {
  let found: (Solution & Pick<Guessed, "remarks">) | undefined;
  for (const { table, guess, remarks } of candidates) {
    table.budget.spend(COST_OF_READING);
    for (const result of solve(table, guess, given)) {
      if (Either.isLeft(result)) fail(result.left);
      else if (found === undefined) found = { ...result.right, remarks };
      else if (!haveSameRows(found.bare.touch, result.right.bare.touch)) {
        const { fork } = result.right;
        if (!fork) {
          refuse(top, "The table can be read in two ways, and its heads do not settle which");
        }
        refuse(
          fork,
          `This line can be read in two ways, and the heads do not settle which: ${LINE_UP}`,
        );
      }
    }
  }
  return found;
}

/** The one touch that a table stands for. */
export function readText(text: string, given: Given): Solution & { notices: Array<TableNotice> } {
  const lines = tableLines(text);
  const outline = outlineOf(lines) ??
    refuse(
      lines[0] ?? { line: 1, column: 1 },
      "There is no table here: it needs lines of course heads and calls",
    );
  if (outline.rest.length > 0) {
    refuse(outline.rest[0], "A second table starts here: prove one at a time");
  }
  const notes = notesOf(outline);
  if ((notes.said.length?.value ?? 0) > given.maxLength) {
    giveUp(limitExceeded("rows", given.maxLength));
  }
  const candidates = candidatesOf(outline, notes, given, new Budget(given.maxLength, text.length));
  const top = outline.heading ?? outline.body[0];
  let furthest: Miss | undefined;
  const among = (candidates: ReadonlyArray<Candidate>) =>
    onlyTouch(candidates, given, top, (miss) => {
      if (furthest === undefined || miss.reached > furthest.reached) furthest = miss;
    });
  const unusual = candidates.filter(({ departures }) => departures > 0);
  const found = attempt(() =>
    among(candidates.filter(({ departures }) => departures === 0)) ??
      among(unusual.sort((a, b) => a.departures - b.departures))
  ).pipe(Either.getOrElse((problem) => {
    const isLost = problem._tag === "LimitExceeded" && problem.limit === "steps" &&
      candidates[0].table.grid.isCollapsed;
    return isLost
      ? refuse(top, `The table can be read in too many ways: ${LINE_UP}`)
      : giveUp(problem);
  })) ?? giveUp((furthest as Miss).problem);
  const assumed = found.remarks.map((remark) => notice("assumed", top.line, remark));
  return { ...found, notices: [...notes.notices, ...assumed].sort((a, b) => a.line - b.line) };
}
