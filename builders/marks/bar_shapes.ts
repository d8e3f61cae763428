import { box, transposed } from "../../devices/geometry.ts";
import type { Coordinates, Numbers } from "../input/vector.ts";
import type { Frame, Stage } from "../plot.ts";
import { DAY, type Extent } from "../scales/extent.ts";
import type { Scale } from "../scales/scale.ts";

/** The axes of a plot whose items stand along one and are measured up the other. */
export function extentsFor({ x, y }: Stage, horizontal: boolean): [along: Extent, up: Extent] {
  return horizontal ? [y, x] : [x, y];
}

/** A frame in which `along` and `up` are x and y, or y and x if the plot is horizontal. */
export interface Oriented {
  along: Scale;
  up: Scale;
  /** Turns pairs of (along, up) pixels into pairs of (x, y). */
  toPage(pairs: number[]): number[];
}

export function orient({ x, y }: Frame, horizontal: boolean): Oriented {
  if (!horizontal) return { along: x, up: y, toPage: (pairs) => pairs };
  return { along: y, up: x, toPage: transposed };
}

/** Two edges on whole pixels, at least one apart so that even the narrowest bar is seen. */
function snapped(from: number, to: number): [number, number] {
  const [near, far] = [Math.round(from), Math.round(to)];
  return near === far && from !== to ? [Math.floor(from), Math.floor(from) + 1] : [near, far];
}

/** Two opposite corners of a bar on the page, from its sides and ends in data units. */
export function barCorners(
  frame: Oriented,
  left: number,
  right: number,
  from: number,
  to: number,
): number[] {
  const [near, far] = snapped(frame.along.atOrFloor(left), frame.along.atOrFloor(right));
  const [base, tip] = [from, to].map((value) => frame.up.atOrFloor(value));
  return frame.toPage([
    near,
    Math.round(base),
    far,
    Math.abs(tip - base) < 1 ? tip : Math.round(tip),
  ]);
}

export function barOutline([x0, y0, x1, y1]: readonly number[]): number[] {
  return box(x0, y0, x1, y1);
}

/** The least distance between two different positions. Without two, it is 1, or a day for dates. */
export function leastGap(positions: Numbers, kind: Coordinates["kind"]): number {
  if (kind === "category") return 1;
  const sorted = Float64Array.from(positions).filter(Number.isFinite).sort();
  let gap = Infinity;
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] > sorted[i - 1]) gap = Math.min(gap, sorted[i] - sorted[i - 1]);
  }
  return gap < Infinity ? gap : kind === "time" ? DAY : 1;
}

/** Makes room for where bars stand: zero, or on a log axis somewhat below the shortest. */
export function includeBaseline(up: Extent, leastHeight: number): void {
  if (up.isLog) up.include(leastHeight / 2);
  else up.include(0, "tight");
}
