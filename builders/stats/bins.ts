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

/** Finds the bins of values, a stretch at a time. */
class BinFinder {
  readonly binCount: number;
  readonly #values: Numbers;
  readonly #edges: Float64Array;
  readonly #found = new Int32Array(STRETCH);

  constructor(values: Numbers, edges: Numbers) {
    this.binCount = Math.max(0, edges.length - 1);
    this.#values = values;
    this.#edges = edges.length > 0 ? forgivingEdges(values, edges) : Float64Array.of(NaN);
  }

  /** The bins of the stretch of values that starts here, with −1 for none. The array is reused. */
  binsFrom(first: number): Int32Array {
    const values = this.#values;
    const edges = this.#edges;
    const found = this.#found;
    const last = this.binCount - 1;
    const low = edges[0];
    const high = edges[this.binCount];
    const scale = this.binCount / (high - low);
    const count = Math.min(STRETCH, values.length - first);
    for (let k = 0; k < count; k++) {
      const value = values[first + k];
      if (value >= low && value <= high) {
        // Right at once for equal bins; others are searched.
        const guess = Math.min((value - low) * scale | 0, last);
        const isRight = value >= edges[guess] && value < edges[guess + 1];
        found[k] = isRight ? guess : intervalOf(edges, value);
      } else found[k] = -1;
    }
    return found.subarray(0, count);
  }
}

function count(values: Numbers, edges: Numbers, floor: number, weights?: Numbers): BinCounts {
  const finder = new BinFinder(values, edges);
  const counts = new Float64Array(finder.binCount);
  let outside = 0;
  const countStretch = (first: number): void => {
    const bins = finder.binsFrom(first);
    for (let k = 0, i = first; k < bins.length; k++, i++) {
      if (bins[k] >= 0) counts[bins[k]] += weights ? weights[i] || 0 : 1;
      else if (values[i] > floor && values[i] < Infinity) outside++;
    }
  };
  for (let first = 0; first < values.length; first += STRETCH) countStretch(first);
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
  const columns = new BinFinder(x, edges.x);
  const rows = new BinFinder(y, edges.y);
  const cellCount = columns.binCount * rows.binCount;
  checkLimit("cells", cellCount, `histogram2d: there would be ${cellCount} bins`);
  const counts = new Uint32Array(cellCount);
  const sums = amounts && new Float64Array(cellCount);
  let outside = 0;
  const countStretch = (first: number): void => {
    const inColumns = columns.binsFrom(first);
    const inRows = rows.binsFrom(first);
    for (let k = 0, i = first; k < inRows.length; k++, i++) {
      if (amounts && !Number.isFinite(amounts[i])) continue;
      if (inColumns[k] >= 0 && inRows[k] >= 0) {
        const cell = inColumns[k] * rows.binCount + inRows[k];
        counts[cell]++;
        if (sums) sums[cell] += amounts[i];
      } else if (x[i] > floors.x && x[i] < Infinity && y[i] > floors.y && y[i] < Infinity) {
        outside++;
      }
    }
  };
  for (let first = 0; first < x.length; first += STRETCH) countStretch(first);
  return { counts, sums, outside };
}

/** {@linkcode countInBins} for points. One whose amount is not finite is not counted. */
export const countInCells: typeof countCells = cached(countCells);
