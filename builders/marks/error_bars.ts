import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Argb } from "../../devices/color.ts";
import { transposed } from "../../devices/geometry.ts";
import { type Check, either, isRecord, number, record } from "../input/checks.ts";
import { type Numbers, toNumbers, VECTOR, type Vector } from "../input/vector.ts";
import type { Extent } from "../scales/extent.ts";

/** How far an error bar reaches on each side of its point: one size for all, or one for each. */
export type ErrorSize = number | Vector | { below?: number | Vector; above?: number | Vector };

const SIZE = either(number(0), VECTOR);
const [CAP, WIDTH] = [3, 1.25];

export const ERROR_SIZE: Check = either(SIZE, record({ below: SIZE, above: SIZE }));

export function sidesOfError(error: ErrorSize | undefined): (number | Vector | undefined)[] {
  return isRecord(error) ? [error.below, error.above] : [error, error] as (number | Vector)[];
}

/** The low and high ends of each error bar, for which room is made on the axis. */
export function errorEnds(
  values: Numbers,
  error: ErrorSize | undefined,
  extent: Extent,
): Numbers[] | undefined {
  if (error === undefined) return undefined;
  return sidesOfError(error).map((size = 0, side) => {
    const sizes = typeof size === "number" ? undefined : toNumbers(size, "error", false);
    const ends = Float64Array.from(
      values,
      (value, i) => value + (side ? 1 : -1) * Math.abs(sizes?.[i] ?? +size),
    );
    for (const end of ends) extent.include(end);
    return ends;
  });
}

/** Draws bars with caps. `barAt` gives, on the page, where one stands and then its two ends. */
export function drawErrorBars(
  canvas: Canvas,
  color: Argb,
  isUpright: boolean,
  count: number,
  barAt: (i: number) => number[],
): void {
  canvas.line({ color, width: WIDTH }, (path) => {
    for (let i = 0; i < count; i++) {
      const [at, low, high] = barAt(i);
      if (low === high) continue;
      for (
        const part of [[at, low, at, high], [at - CAP, low, at + CAP, low], [
          at - CAP,
          high,
          at + CAP,
          high,
        ]]
      ) {
        path.add(isUpright ? part : transposed(part));
        path.gap();
      }
    }
  });
}
