import { PlotError } from "../../devices/error.ts";
import { checkLimit } from "../../devices/limits.ts";
import { seal } from "../../scene/cache.ts";
import { type Numbers, tabulate } from "../../scene/numbers.ts";
import { type Check, describe, integer, isList, listOf, verify } from "./checks.ts";
import { copyNumbers, requireLength, toNumbers, type Vector } from "./vector.ts";

/**
 * Values on a grid: `z[i][j]` lies at `(x[i], y[j])`. In the flat form that value is
 * `data[i * shape[1] + j]`.
 */
export type Matrix =
  | ArrayLike<Vector>
  | { readonly data: Vector; readonly shape: readonly number[] };

/** A matrix that has been checked. */
export interface Grid {
  nx: number;
  ny: number;
  values: Numbers;
}

export function isMatrix(value: unknown): boolean {
  if (Array.isArray(value)) return isList(value[0]);
  return typeof value === "object" && value !== null && "data" in value && "shape" in value;
}

export const MATRIX: Check = { expected: "a matrix", accepts: isMatrix };

export function toGrid(value: unknown, name: string, copy: boolean): Grid {
  const checkSize = (nx: number, ny: number): void =>
    checkLimit("cells", nx * ny, `${name} has ${nx}×${ny} cells`);

  if (!Array.isArray(value)) {
    if (!isMatrix(value)) {
      throw new PlotError(
        `${name} must be an array of arrays or { data, shape }, not ${describe(value)}.`,
      );
    }
    const { data, shape } = value as { data: unknown; shape: number[] };
    verify(listOf(integer(0), 2, 2), shape, `${name}.shape`);
    const [nx, ny] = shape;
    checkSize(nx, ny);
    const values = toNumbers(data, `${name}.data`, copy);
    requireLength(values, `${name}.data`, nx * ny, `shape ${nx}×${ny} needs`);
    return values.length ? { nx, ny, values } : { nx: 0, ny: 0, values };
  }

  const nx = value.length;
  const ny = isList(value[0]) ? value[0].length : 0;
  checkSize(nx, ny);
  const values = new Float64Array(nx * ny);
  for (let i = 0; i < nx; i++) {
    const row: unknown = value[i];
    if (!isList(row)) throw new PlotError(`${name}[${i}] must be an array, not ${describe(row)}.`);
    requireLength(row, `${name}[${i}]`, ny, `${name.replace(/^.*: /, "")}[0] has`);
    copyNumbers(row, `${name}[${i}]`, values, i * ny);
  }
  seal(values);
  return ny ? { nx, ny, values } : { nx: 0, ny: 0, values };
}

/** One value for each item, or `value[item][series]`, as a grid with a column for each series. */
export function toSeries(value: unknown, name: string, copy: boolean): Grid {
  if (isMatrix(value)) return toGrid(value, name, copy);
  const values = toNumbers(value, name, copy);
  return { nx: values.length, ny: 1, values };
}

/** The values at one j, for every i. */
export function columnOf({ nx, ny, values }: Grid, j: number): Numbers {
  return ny === 1 ? values : tabulate(nx, (i) => values[i * ny + j]);
}

export function requireShape(grid: Grid, name: string, like: Grid, other: string): void {
  if (grid.nx === like.nx && grid.ny === like.ny) return;
  throw new PlotError(`${name} is ${grid.nx}×${grid.ny} but ${other} is ${like.nx}×${like.ny}.`);
}
