// Heights over the floor of a box, as `bars3d` and `stem3d` take them.

import { seal } from "../../scene/cache.ts";
import { type Numbers, tabulate } from "../../scene/numbers.ts";
import { isMatrix, type Matrix, toGrid, toGridX } from "../input/matrix.ts";
import {
  type Coordinates,
  type Positions,
  toCoordinatesFor,
  toNumbers,
  type Vector,
} from "../input/vector.ts";

/** Heights at points, or on a grid with `z[i][j]` at `(x[i], y[j])`. */
export interface ColumnsInput {
  x: Positions | null;
  y: Positions | null;
  z: Vector | Matrix;
}

/** One entry in each list for each column. */
export interface Columns {
  x: Coordinates;
  y: Coordinates;
  z: Numbers;
}

export function readColumns(kind: string, input: ColumnsInput, copy: boolean): Columns {
  if (!isMatrix(input.z)) {
    const z = toNumbers(input.z, `${kind}: z`, copy);
    const x = toCoordinatesFor(input.x, `${kind}: x`, copy, z.length, "z has");
    const y = toCoordinatesFor(input.y, `${kind}: y`, copy, z.length, "z has");
    return { x, y, z };
  }
  const grid = toGrid(input.z, `${kind}: z`, copy);
  const { ny, values: z } = grid;
  const x = toGridX(input.x, kind, copy, grid, "z");
  const y = toCoordinatesFor(input.y, `${kind}: y`, copy, ny, "each array in z has");
  return {
    x: { ...x, values: seal(tabulate(z.length, (k) => x.values[Math.floor(k / ny)])) },
    y: { ...y, values: seal(tabulate(z.length, (k) => y.values[k % ny])) },
    z,
  };
}
