import { type Check, either, isList, listOf, record } from "./checks.ts";

/** The sides of a rectangle, by name or as `[xMin, xMax, yMin, yMax]`. */
export type Bounds =
  | { xMin?: number; xMax?: number; yMin?: number; yMax?: number }
  | readonly number[];

export function boundsOf(side: Check): Check {
  return either(record({ xMin: side, xMax: side, yMin: side, yMax: side }), listOf(side, 4, 4));
}

/** xMin, xMax, yMin and yMax. */
export function sidesOf(bounds: Bounds): (number | undefined)[] {
  if (isList(bounds)) return Array.from(bounds);
  return [bounds.xMin, bounds.xMax, bounds.yMin, bounds.yMax].map((side) => side ?? undefined);
}
