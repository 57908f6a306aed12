/** What a mistyped word was meant to be. */

/** The letters to add, drop, alter or swap with the next to turn `a` into `b`. */
function slips(a: string, b: string): number {
  const costs = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    costs.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs[i][j] = Math.min(
        costs[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        Math.min(costs[i - 1][j], costs[i][j - 1], isSwap ? costs[i - 2][j - 2] : Infinity) + 1,
      );
    }
  }
  return costs[a.length][b.length];
}

/** The end of a message about a wrong word: the choice that it is near to, or where to look. */
export function suggestion(word: string, choices: ReadonlyArray<string>): string {
  const bare = (text: string) => text.replace(/^-+/, "").toLowerCase().slice(0, 40);
  const typed = bare(word);
  const [nearest] = choices
    .map((choice) => ({
      choice,
      cost: Math.min(
        slips(typed, bare(choice)),
        typed.length > 2 && bare(choice).startsWith(typed) ? 1 : Infinity,
      ),
    }))
    .filter(({ cost }) => cost <= Math.max(1, typed.length / 3))
    .sort((a, b) => a.cost - b.cost);
  return nearest === undefined ? ": see --help" : `. Did you mean ${nearest.choice}?`;
}
