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

/** The end of an error message: the choice nearest to `given`, or else all of them. */
export function suggest(given: string, choices: readonly string[]): string {
  const wanted = given.slice(0, 60).toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, wanted.length / 2 + 0.5);
  for (const choice of choices) {
    const lower = choice.toLowerCase();
    const contains = Math.min(wanted.length, lower.length) >= 3 &&
      (lower.includes(wanted) || wanted.includes(lower));
    const distance = Math.min(editDistance(wanted, lower), contains ? 1.9 : Infinity);
    if (distance < least) [nearest, least] = [choice, distance];
  }
  if (nearest !== undefined) return ` Did you mean "${nearest}"?`;
  return choices.length > 0 && choices.length <= LONGEST_LIST
    ? ` Choose from ${choices.join(", ")}.`
    : "";
}
