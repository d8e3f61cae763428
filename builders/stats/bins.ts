import { checkLimit } from "../../devices/limits.ts";
import { cached } from "../../scene/cache.ts";
import { intervalOf, type Numbers, tabulate } from "../../scene/numbers.ts";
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

/** Finds the bins of values. */
class BinFinder {
  readonly binCount: number;
  readonly #edges: Float64Array;
  readonly #low: number;
  readonly #high: number;
  readonly #scale: number;

  constructor(values: Numbers, edges: Numbers) {
    this.binCount = Math.max(0, edges.length - 1);
    this.#edges = forgivingEdges(values, edges);
    this.#low = this.#edges[0] ?? NaN;
    this.#high = this.#edges[this.binCount] ?? NaN;
    this.#scale = this.binCount / (this.#high - this.#low);
  }

  /** −1 for a value that is in none. */
  binOf(value: number): number {
    if (!(value >= this.#low && value <= this.#high)) return -1;
    const edges = this.#edges;
    // Right at once for equal bins; others are searched.
    const guess = Math.min((value - this.#low) * this.#scale | 0, this.binCount - 1);
    return value >= edges[guess] && value < edges[guess + 1] ? guess : intervalOf(edges, value);
  }
}

function count(values: Numbers, edges: Numbers, floor: number, weights?: Numbers): BinCounts {
  const finder = new BinFinder(values, edges);
  const counts = new Float64Array(finder.binCount);
  let outside = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const bin = finder.binOf(value);
    if (bin >= 0) counts[bin] += weights ? weights[i] || 0 : 1;
    else if (value > floor && value < Infinity) outside++;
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
  const columns = new BinFinder(x, edges.x);
  const rows = new BinFinder(y, edges.y);
  const cellCount = columns.binCount * rows.binCount;
  checkLimit("cells", cellCount, `histogram2d: there would be ${cellCount} bins`);
  const counts = new Uint32Array(cellCount);
  const sums = amounts && new Float64Array(cellCount);
  let outside = 0;
  for (let i = 0; i < x.length; i++) {
    if (amounts && !Number.isFinite(amounts[i])) continue;
    const column = columns.binOf(x[i]);
    const row = rows.binOf(y[i]);
    if (column >= 0 && row >= 0) {
      const cell = column * rows.binCount + row;
      counts[cell]++;
      if (sums) sums[cell] += amounts[i];
    } else if (x[i] > floors.x && x[i] < Infinity && y[i] > floors.y && y[i] < Infinity) outside++;
  }
  return { counts, sums, outside };
}

/** {@linkcode countInBins} for points. One whose amount is not finite is not counted. */
export const countInCells: typeof countCells = cached(countCells);
