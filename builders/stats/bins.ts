import { checkLimit } from "../../devices/limits.ts";
import { cached } from "../../scene/cache.ts";
import { intervalOf, type Numbers, STRETCH, tabulate } from "../../scene/numbers.ts";
import type { Places } from "../../scene/shapes.ts";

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

/** A row of bins, with what it takes to guess at a value's. With no bins, the ends are NaN. */
interface Row {
  edges: Float64Array;
  binCount: number;
  low: number;
  high: number;
  scale: number;
}

function rowOf(values: Numbers, given: Numbers): Row {
  const edges = given.length > 0 ? forgivingEdges(values, given) : Float64Array.of(NaN);
  const binCount = edges.length - 1;
  const low = edges[0];
  const high = edges[binCount];
  return { edges, binCount, low, high, scale: binCount / (high - low) };
}

/** −1 for a value that is in no bin. */
function binIn({ edges, binCount, low, high, scale }: Row, value: number): number {
  if (!(value >= low && value <= high)) return -1;
  // Right at once for equal bins; others are searched.
  const guess = Math.min((value - low) * scale | 0, binCount - 1);
  return value >= edges[guess] && value < edges[guess + 1] ? guess : intervalOf(edges, value);
}

/**
 * Adds a stretch of values to `counts`, and returns how many are outside. {@linkcode binIn} is
 * spelled out here, which takes a third off the time of millions of values.
 */
function countStretch(
  values: Numbers,
  first: number,
  { edges, binCount, low, high, scale }: Row,
  floor: number,
  weights: Numbers | undefined,
  counts: Float64Array,
): number {
  let outside = 0;
  for (let i = first, end = Math.min(first + STRETCH, values.length); i < end; i++) {
    const value = values[i];
    let bin = (value - low) * scale | 0;
    if (!(bin >= 0 && bin < binCount && value >= edges[bin] && value < edges[bin + 1])) {
      if (!(value >= low && value <= high)) {
        if (value > floor && value < Infinity) outside++;
        continue;
      }
      bin = intervalOf(edges, value);
    }
    counts[bin] += weights === undefined ? 1 : weights[i] || 0;
  }
  return outside;
}

function count(values: Numbers, edges: Numbers, floor: number, weights?: Numbers): BinCounts {
  const row = rowOf(values, edges);
  const counts = new Float64Array(row.binCount);
  let outside = 0;
  for (let first = 0; first < values.length; first += STRETCH) {
    outside += countStretch(values, first, row, floor, weights, counts);
  }
  return { counts, outside };
}

/** Each bin holds its lower edge, and the last its upper edge too. Only values above `floor` count as outside. */
export const countInBins: typeof count = cached(count);

/** What is in each cell of a grid, column after column, and how many points with a place are in none. */
export interface CellCounts {
  counts: Uint32Array;
  /** Of the points' amounts, if they have any. */
  sums: Float64Array | undefined;
  outside: number;
}

function countCells(
  { x, y }: Places,
  edges: Places,
  floors: { x: number; y: number },
  amounts?: Numbers,
): CellCounts {
  const columns = rowOf(x, edges.x);
  const rows = rowOf(y, edges.y);
  const cellCount = columns.binCount * rows.binCount;
  checkLimit("cells", cellCount, `histogram2d: there would be ${cellCount} bins`);
  const counts = new Uint32Array(cellCount);
  const sums = amounts && new Float64Array(cellCount);
  let outside = 0;
  const countPoints = (first: number): void => {
    for (let i = first; i < Math.min(first + STRETCH, x.length); i++) {
      if (amounts && !Number.isFinite(amounts[i])) continue;
      const column = binIn(columns, x[i]);
      const row = binIn(rows, y[i]);
      if (column >= 0 && row >= 0) {
        const cell = column * rows.binCount + row;
        counts[cell]++;
        if (sums) sums[cell] += amounts[i];
      } else if (x[i] > floors.x && x[i] < Infinity && y[i] > floors.y && y[i] < Infinity) {
        outside++;
      }
    }
  };
  for (let first = 0; first < x.length; first += STRETCH) countPoints(first);
  return { counts, sums, outside };
}

/** {@linkcode countInBins} for points. One whose amount is not finite is not counted. */
export const countInCells: typeof countCells = cached(countCells);
