/** The options of `handstroke search` that ask for an exact search. */

export const EXACT_OPTIONS = {
  count: "flag",
  all: "flag",
  "no-rotations": "flag",
  checkpoint: "text",
  queue: "text",
} as const;

export const EXACT_HELP = `  --count            Count every composition
  --all              List every composition, one a line
  --no-rotations     With --all, list only the best rotation of each
  --checkpoint FILE  Save the search as it goes, and go on from FILE if it is there
  --queue URL        Have workers do the search, through Redis at redis://HOST`;

/** What an exact search reads of the command line. */
export interface ExactArguments {
  readonly count?: true;
  readonly all?: true;
  readonly "no-rotations"?: true;
  readonly checkpoint?: string;
  readonly queue?: string;
  readonly best?: string;
  readonly time?: string;
  readonly threads?: string;
  readonly json?: true;
}
