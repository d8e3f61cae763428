// One value for all the rows that fall in a bar or a cell.

/** How the rows that share a bar or a cell become one value. */
export type Reduce = "sum" | "mean" | "count";
export const REDUCERS: readonly Reduce[] = ["sum", "mean", "count"];

export interface Reduced {
  /** NaN where no row has a value. */
  cells: Float64Array;
  /** How many cells got several rows. */
  crowded: number;
}

/** `cellOf` gives `undefined` for a row that has no place. Missing values are left out. */
export function reduceRows(
  values: Float64Array,
  cellCount: number,
  cellOf: (row: number) => number | undefined,
  reduce: Reduce,
): Reduced {
  const cells = new Float64Array(cellCount);
  const counts = new Uint32Array(cellCount);
  let crowded = 0;
  for (let row = 0; row < values.length; row++) {
    const cell = cellOf(row);
    if (cell === undefined || Number.isNaN(values[row])) continue;
    cells[cell] += reduce === "count" ? 1 : values[row];
    if (++counts[cell] === 2) crowded++;
  }
  for (let cell = 0; cell < cellCount; cell++) {
    if (counts[cell] === 0) cells[cell] = NaN;
    else if (reduce === "mean") cells[cell] /= counts[cell];
  }
  return { cells, crowded };
}

/** What an axis calls the reduced values: "sum of rain", or "rain" if no rows were merged. */
export function reducedTitle(title: string, reduce: Reduce, isMerged: boolean): string {
  if (reduce === "count") return "count";
  if (!isMerged) return title;
  return title ? `${reduce} of ${title}` : reduce;
}
