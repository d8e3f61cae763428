// Finding what a mistyped word was meant to be.

/**
 * The insertions, deletions, substitutions and swaps of neighbours that turn one into the other.
 */
function editDistance(a: string, b: string): number {
  const costs = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], costs[i - 1]];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        above[j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? costs[i - 2][j - 2] + 1 : Infinity,
      );
    }
    costs.push(row);
  }
  return costs[a.length][b.length];
}

function distance(typed: string, candidate: string): number {
  const letters = (word: string) => [...word.replace(/[\s_-]/g, "")].sort().join("");
  // The same parts in another order, as in log-y for y-log.
  if (letters(typed) === letters(candidate)) return 0.5;
  const shorter = Math.min(typed.length, candidate.length);
  const isPart = shorter >= 3 && (candidate.includes(typed) || typed.startsWith(candidate));
  return Math.min(editDistance(typed, candidate), isPart ? 1.5 : Infinity);
}

/** The candidate closest to `word`, unless none is close enough to be a likely slip. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const comparable = (text: string) => text.slice(0, 64).toLowerCase();
  let best: string | undefined;
  let least = word.length < 3 ? 1 : Math.max(2, word.length * 0.4);
  for (const candidate of candidates) {
    const cost = distance(comparable(word), comparable(candidate));
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}
