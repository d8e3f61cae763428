import { cached } from "../../scene/cache.ts";
import { intervalOf, type Numbers, tabulate } from "../../scene/numbers.ts";

/** How many values are in each bin, and how many finite ones are in none. */
export interface BinCounts {
  counts: Float64Array;
  outside: number;
}

const SINGLE_EPSILON = 2 ** -23;
/** However coarse the numbers are, an edge moves by no more than this share of its bin. */
const MOST_FORGIVEN = 1e-3;

/** Whether the values came from a `Float32Array`, going by some that have fractions. */
function isSinglePrecision(values: Numbers): boolean {
  const stride = Math.ceil(values.length / 997);
  let hasFractions = false;
  for (let i = 0; i < values.length; i += stride) {
    if (Number.isNaN(values[i])) continue;
    if (Math.fround(values[i]) !== values[i]) return false;
    hasFractions ||= !Number.isInteger(values[i]);
  }
  return hasFractions;
}

/** The edges moved by the rounding error of the values, so that 0.3 reaches an edge of 0.1 × 3. */
export function forgivingEdges(values: Numbers, edges: Numbers): Float64Array {
  const last = edges.length - 1;
  const epsilon = isSinglePrecision(values) ? SINGLE_EPSILON : 4 * Number.EPSILON;
  const largest = Math.max(Math.abs(edges[0]), Math.abs(edges[last]));
  return tabulate(edges.length, (k) => {
    const width = k === last ? edges[k] - edges[k - 1] : edges[k + 1] - edges[k];
    // An edge near zero may be the difference of two large numbers, unless the bins are uneven.
    const magnitude = Math.min(largest, Math.abs(edges[k]) + last * width);
    const slack = Math.min(epsilon * magnitude, MOST_FORGIVEN * width);
    return k === last ? edges[k] + slack : edges[k] - slack;
  });
}

function count(values: Numbers, givenEdges: Numbers, floor: number, weights?: Numbers): BinCounts {
  const binCount = Math.max(0, givenEdges.length - 1);
  const counts = new Float64Array(binCount);
  if (binCount === 0) return { counts, outside: 0 };
  const edges = forgivingEdges(values, givenEdges);
  const low = edges[0];
  const high = edges[binCount];
  const scale = binCount / (high - low);
  let outside = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= low && value <= high) {
      // Right at once for equal bins; others are searched.
      const guess = Math.min((value - low) * scale | 0, binCount - 1);
      const isRight = value >= edges[guess] && value < edges[guess + 1];
      counts[isRight ? guess : intervalOf(edges, value)] += weights ? weights[i] || 0 : 1;
    } else if (value > floor && value < Infinity) outside++;
  }
  return { counts, outside };
}

/** Each bin holds its lower edge, and the last its upper edge too. Only values above `floor` count as outside. */
export const countInBins: (
  values: Numbers,
  edges: Numbers,
  floor: number,
  weights?: Numbers,
) => BinCounts = cached(
  count,
);
