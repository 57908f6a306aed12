/** The options that give a calling on the command line. */

import type { Arguments } from "./command.ts";

export const CALLING_OPTIONS = {
  calling: "text",
  leads: "text",
  courses: "text",
  bob: "text",
  single: "text",
  "call-style": "text",
  parts: "text",
  observation: "text",
  start: "text",
  "start-after": "text",
} as const;

export type CallingOptions = Arguments<typeof CALLING_OPTIONS>["options"];

export const CALLING_HELP = `  --calling TEXT      Calls by position, such as "5(2M 2W 3H)"
  --leads TEXT        A call for each lead or six, such as "3(pppb)"
  --courses TEXT      The leads or sixes with calls in each course, such as "1 s5 16 / 6"
  --bob NOTATION      Your own bob
  --single NOTATION   Your own single
  --call-style STYLE  The standard calls to use: near or far
  --parts N           Ring the calling N times, or with "auto" until it comes round
  --observation BELL  The bell that positions refer to, if not the tenor
  --start ROW         The row to start from, if not rounds
  --start-after N     Leave out N changes of the first lead: 2 for a snap start`;
