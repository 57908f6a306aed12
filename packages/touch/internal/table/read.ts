/** Reading a table: its usual reading first, then any other, and only if just one agrees with it. */

import type { Library, Method } from "@handstroke/method";
import { quote } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import * as Equal from "effect/Equal";
import { plainBlock } from "../../touch.ts";
import { Budget } from "./budget.ts";
import { gridsByCourses } from "./grid/by_courses.ts";
import { gridByLeads, possibleLayouts } from "./grid/by_leads.ts";
import { isAbout, markOf } from "./script/expansion.ts";
import type { Grid } from "./grid/grid.ts";
import { type Guessed, guessesOf } from "./guesses.ts";
import { type KeyedLead, keyReader } from "./grid/keys.ts";
import { Finder, type Named } from "./methods.ts";
import { type Notes, notesOf } from "./notes/notes.ts";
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
}

interface Candidate extends Guessed {
  readonly table: Table;
}

/** Each note must have its calls in the table, and each mark its note. */
function checkMarks(
  { lines }: Grid,
  { alterations, definitions, hasVariant, said }: Notes,
  budget: Budget,
): void {
  const cells = lines.flatMap((line) => line.cells.map((cell) => ({ cell, line })))
    .filter(({ cell }) =>
      (markOf(cell) && !definitions.has(cell.text.replace(/^\d+(?=[A-Za-z])/, ""))) ||
      cell.brackets.length > 0
    );
  budget.spend(cells.length * alterations.length);
  const parts = said.parts?.value ?? 1;
  for (const alteration of alterations) {
    if (alteration.highest > parts) {
      refuse(
        alteration,
        `This note is about part ${alteration.highest}, but ${
          said.parts ? `there are ${parts}` : "no note says how many parts there are"
        }`,
      );
    }
    const isMarked = alteration.target.kind === "marked" || alteration.target.kind === "bracketed";
    if (isMarked && !cells.some(({ cell, line }) => isAbout(alteration, cell, line))) {
      refuse(alteration, "The calls that this note is about are not marked in the table");
    }
  }
  const unexplained = cells.find(({ cell, line }) =>
    !alterations.some((one) => isAbout(one, cell, line))
  );
  if (unexplained && !hasVariant) {
    refuse(unexplained.cell.token, `No note explains ${quote(unexplained.cell.token.text)}`);
  }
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
    notes.methods.flatMap(({ key }) => key ?? []),
    notes.calls.map(({ sign }) => sign),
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
          return guesses.map((guessed) => ({
            ...guessed,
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

/** The one touch that a table stands for. */
export function readText(
  text: string,
  given: Given,
): Omit<Solution, "fork"> & { notices: Array<TableNotice> } {
  const lines = tableLines(text);
  const outline = outlineOf(lines) ??
    refuse(
      lines[0] ?? { line: 1, column: 1 },
      "There is no table here: it needs lines of course heads and calls",
    );
  if (outline.rest.length > 0) {
    refuse(outline.rest[0], "A second table starts here: prove one at a time");
  }
  const notes = notesOf(outline, outline.columns.every(({ text }) => /^\d/.test(text)));
  const budget = new Budget(given.maxLength, text.length);
  const candidates = candidatesOf(outline, notes, given, budget);
  const top = outline.heading ?? outline.body[0];
  let miss: Miss | undefined;
  const usual = candidates.filter(({ departures }) => departures === 0);
  const unusual = candidates.filter(({ departures }) => departures > 0).sort((a, b) =>
    a.departures - b.departures
  );
  for (const tier of [usual, unusual]) {
    let found: { solution: Solution; remarks: ReadonlyArray<string> } | undefined;
    for (const { table, guess, remarks } of tier) {
      budget.spend(200);
      for (const result of solve(table, guess)) {
        if (Either.isLeft(result)) {
          if (miss === undefined || result.left.reached > miss.reached) miss = result.left;
        } else if (found === undefined) found = { solution: result.right, remarks };
        else if (!Equal.equals(plainBlock(found.solution.touch), plainBlock(result.right.touch))) {
          const { fork } = result.right;
          refuse(
            fork ?? top,
            fork
              ? "This line can be read in two ways, and the heads do not settle which: line its calls up under their positions"
              : "The table can be read in two ways, and its heads do not settle which",
          );
        }
      }
    }
    if (found) {
      const { composition, touch } = found.solution;
      const assumed = found.remarks.map((remark) => notice("assumed", top.line, remark));
      return {
        composition,
        touch,
        notices: [...notes.notices, ...assumed].sort((a, b) => a.line - b.line),
      };
    }
  }
  giveUp((miss as Miss).problem);
}
