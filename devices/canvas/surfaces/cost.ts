// Rough prices of marks, for choosing a way to draw them. They depend only on the mark, never on a
// clock, so that a figure always gives the same bytes.

import type { Points } from "../../geometry.ts";
import type { Polylines } from "../polylines.ts";
import type { Mark } from "../surface.ts";

/** Microseconds in PLplot and cairo. */
const TIME = { shape: 8, point: 0.7, row: 0.12 };

/** How far a line goes up and down in all, between the coordinates `start` and `end`. */
function climbOf(points: Points, start: number, end: number): number {
  let climb = 0;
  for (let at = start + 3; at < end; at += 2) climb += Math.abs(points[at] - points[at - 2]);
  return climb;
}

function timeOfPolylines(
  { points, starts }: Polylines,
  rowsPerPixel: number,
  limit: number,
): number {
  let time = TIME.shape * (starts.length - 1) + TIME.point * points.length / 2;
  for (let k = 0; k + 1 < starts.length && time <= limit; k++) {
    time += TIME.row * rowsPerPixel * climbOf(points, 2 * starts[k], 2 * starts[k + 1]);
  }
  return time;
}

/**
 * About how many microseconds PLplot would take over a stroke, a region or polygons. It stops
 * counting somewhere above `limit`.
 *
 * @param rowsPerPixel A bitmap's density. 0 on vector output, where length costs nothing.
 */
export function plplotTimeOf(mark: Mark, rowsPerPixel: number, limit: number): number {
  switch (mark.kind) {
    case "stroke":
      // A stroke has two sides.
      return timeOfPolylines(mark.lines, 2 * rowsPerPixel, limit);
    case "polygons":
      return timeOfPolylines(mark.polygons, rowsPerPixel, limit);
    case "region":
      return mark.rings.reduce(
        (time, ring) =>
          time + TIME.point * ring.length / 2 +
          TIME.row * rowsPerPixel * climbOf(ring, 0, ring.length),
        TIME.shape,
      );
    default:
      return Infinity;
  }
}

/** The time that one page may spend in PLplot, where other threads wait for it. */
export class Allowance {
  #microseconds = 6000;
  readonly #rowsPerPixel: number;

  constructor(rowsPerPixel: number) {
    this.#rowsPerPixel = rowsPerPixel;
  }

  /** Pays for a mark if enough is left, and says whether it did. */
  spendOn(mark: Mark): boolean {
    const time = plplotTimeOf(mark, this.#rowsPerPixel, this.#microseconds);
    if (time > this.#microseconds) return false;
    this.#microseconds -= time;
    return true;
  }
}
