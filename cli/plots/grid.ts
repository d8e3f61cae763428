// Values on a grid, which the plots of fields and surfaces draw.

import type { Quantity } from "./appearance.ts";

/** One direction of a grid. */
export interface Side extends Quantity {
  /** Rising. For text, the index of each label. */
  positions: Float64Array;
  labels: readonly string[];
}

export interface Grid {
  x: Side;
  y: Side;
  /** The value at `x.positions[i]`, `y.positions[j]` is at `i * y.positions.length + j`. */
  values: Float64Array;
  /** What the values are. */
  name: string;
  /** Whether the rows have no coordinates of their own, and so read from the top as in the file. */
  readsDownward: boolean;
}
