function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(replaced, rows[i - 1][j] + 1, row[j - 1] + 1);
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

const LONGEST_LIST = 40;
/** Words that are easily taken for each other, though they are not spelled alike. */
// deno-fmt-ignore
const KINDRED = [
  ["colour", "color", "linecolor"], ["colors", "fillcolors"], ["x", "xmapping"], ["y", "ymapping"],
  ["alpha", "opacity"], ["yerror", "error"], ["marker", "symbol"], ["cmap", "colormap"], ["grey", "gray"],
];

/** The end of an error message: the choice nearest to `given`, or else all of them. */
export function suggest(given: string, choices: readonly string[]): string {
  const wanted = given.slice(0, 60).toLowerCase();
  const kin = KINDRED.find((words) => words.includes(wanted)) ?? [];
  let nearest: string | undefined;
  let least = Math.max(2, wanted.length / 2 + 0.5);
  for (const choice of choices) {
    const lower = choice.toLowerCase();
    const contains = Math.min(wanted.length, lower.length) >= 3 &&
      (lower.includes(wanted) || wanted.includes(lower));
    const likeness = kin.includes(lower)
      ? 0.5 + kin.indexOf(lower) / 10
      : contains
      ? 1.9
      : Infinity;
    const distance = Math.min(editDistance(wanted, lower), likeness);
    if (distance < least) [nearest, least] = [choice, distance];
  }
  if (nearest !== undefined) return ` Did you mean "${nearest}"?`;
  return choices.length > 0 && choices.length <= LONGEST_LIST
    ? ` Choose from ${choices.join(", ")}.`
    : "";
}
