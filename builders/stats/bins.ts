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
/** A place among the bins is worked out in whole steps, this many to a bin. */
const STEP_BITS = 10;
const STEPS = 1 << STEP_BITS;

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

/** A row of bins, with what it takes to work out a value's. With no bins, the ends are NaN. */
interface Row {
  edges: Float64Array;
  binCount: number;
  low: number;
  high: number;
  /** From a value's distance above `low` to steps, as if the bins were equal. */
  scale: number;
  /** Within this many steps of where an edge would then be, a value's bin is in doubt. */
  doubt: number;
}

function rowOf(values: Numbers, given: Numbers): Row {
  const edges = given.length > 0 ? forgivingEdges(values, given) : Float64Array.of(NaN);
  const binCount = edges.length - 1;
  const low = edges[0];
  const high = edges[binCount];
  const scale = STEPS * binCount / (high - low);
  const unevenness = edges.reduce(
    (most, edge, k) => Math.max(most, Math.abs((edge - low) * scale - STEPS * k)),
    0,
  );
  const doubt = unevenness < STEPS ? Math.floor(unevenness) + 2 | 0 : STEPS;
  return { edges, binCount, low, high, scale, doubt };
}

/** −1 for a value that is in no bin. */
function binIn({ edges, low, high, scale }: Row, value: number): number {
  if (!(value >= low && value <= high)) return -1;
  // Rounded data lies on the edges of equal bins, so the bin above the guess is tried too.
  const guess = (value - low) * scale >> STEP_BITS;
  const bin = guess + Number(value >= edges[guess + 1]);
  return value >= edges[bin] && value < edges[bin + 1] ? bin : intervalOf(edges, value);
}

/**
 * Counts the values of a stretch whose bins are sure. Lists the rest in `doubtful`, and returns how
 * many they are. With no call and no weights in it, this loop is three times as quick.
 */
function countSure(
  values: Numbers,
  first: number,
  { binCount, low, scale, doubt }: Row,
  counts: Float64Array,
  doubtful: Int32Array,
): number {
  const allSteps = STEPS * binCount;
  const leastSure = 2 * doubt | 0;
  let doubtCount = 0;
  for (let i = first, end = Math.min(first + STRETCH, values.length); i < end; i++) {
    const place = (values[i] - low) * scale;
    const steps = place | 0;
    if (place > 0 && place < allSteps && (steps + doubt & STEPS - 1) >= leastSure) {
      counts[steps >> STEP_BITS]++;
    } else doubtful[doubtCount++] = i;
  }
  return doubtCount;
}

function count(values: Numbers, edges: Numbers, floor: number, weights?: Numbers): BinCounts {
  const row = rowOf(values, edges);
  const counts = new Float64Array(row.binCount);
  const doubtful = new Int32Array(Math.min(STRETCH, values.length));
  let outside = 0;
  const countOne = (i: number): void => {
    const bin = binIn(row, values[i]);
    if (bin >= 0) counts[bin] += weights ? weights[i] || 0 : 1;
    else if (values[i] > floor && values[i] < Infinity) outside++;
  };
  const countStretch = (first: number): void => {
    if (weights) {
      for (let i = first; i < Math.min(first + STRETCH, values.length); i++) countOne(i);
      return;
    }
    const doubtCount = countSure(values, first, row, counts, doubtful);
    for (let k = 0; k < doubtCount; k++) countOne(doubtful[k]);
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
