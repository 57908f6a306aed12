/** The characters that stand for the bells, in order. */
export const BELL_NAMES = "1234567890ETABCDFGHJKLMNPQRSUVWYZ";

/** The index of the bell for each ASCII code, or -1. Takes either case, and the letter O as 0. */
export const BELL_OF_CODE: Int8Array = /* @__PURE__ */ (() => {
  const table = new Int8Array(128).fill(-1);
  for (const names of [BELL_NAMES, BELL_NAMES.toLowerCase()]) {
    for (let bell = 0; bell < names.length; bell++) table[names.charCodeAt(bell)] = bell;
  }
  table[0x4f] = table[0x6f] = 9;
  return table;
})();

/** The index of the bell that a UTF-16 code unit names, or -1. */
export function bellOfCode(code: number): number {
  return code < 128 ? BELL_OF_CODE[code] : -1;
}

/** The Framework's name for each stage. It has none for 0. */
export const STAGE_NAMES: ReadonlyArray<string> = /* @__PURE__ */ (
  "Zero One Two Singles Minimus Doubles Minor Triples Major Caters Royal Cinques Maximus " +
  "Sextuples Fourteen Septuples Sixteen Octuples Eighteen Nineteen Twenty Twenty-One Twenty-Two " +
  "Twenty-Three Twenty-Four Twenty-Five Twenty-Six Twenty-Seven Twenty-Eight Twenty-Nine Thirty " +
  "Thirty-One Thirty-Two Thirty-Three"
).split(" ");

/** A regular expression for bells' own names and nothing else: as many as `stage`, or any row's. */
export function rowPattern(stage: number | undefined): string {
  if (stage === undefined) return "^[0-9A-HJ-NP-WYZ]{1,33}$";
  return stage === 0 ? "^$" : `^[${BELL_NAMES.slice(0, stage)}]{${stage}}$`;
}
