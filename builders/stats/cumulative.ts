import { countAtOrBelow } from "../../scene/numbers.ts";
import type { Samples } from "./samples.ts";

/** The steps of an empirical distribution function. */
export interface Cumulative {
  /** Each distinct value once, rising. */
  values: Float64Array;
  /** The share of the weight that is at or below each. The last is exactly 1. */
  shares: Float64Array;
}

/** How much of the samples lies at or below each of their values. Ties make one step. */
export function cumulativeShares({ values, weights }: Samples): Cumulative {
  const sorted = values.toSorted();
  const steps = new Float64Array(sorted.length);
  let count = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (count === 0 || sorted[i] !== sorted[count - 1]) sorted[count++] = sorted[i];
    if (!weights) steps[count - 1]++;
  }
  const distinct = sorted.slice(0, count);
  if (weights) {
    // Looking each value up is quicker than sorting indices with a comparison function.
    for (let i = 0; i < values.length; i++) {
      steps[countAtOrBelow(distinct, values[i]) - 1] += weights[i];
    }
  }
  const shares = steps.slice(0, count);
  for (let i = 1; i < count; i++) shares[i] += shares[i - 1];
  const total = shares[count - 1];
  for (let i = 0; i < count; i++) shares[i] /= total;
  return { values: distinct, shares };
}
