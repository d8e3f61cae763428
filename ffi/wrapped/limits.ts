/** Guards against numbers on which PLplot's algorithms exit, never finish or overflow the stack. */
import type { Vector } from "../types.ts";
import { refuse } from "./call.ts";
import { checkNextPage } from "./next_page.ts";
import { STREAM_OFFSETS, streamStruct } from "./stream_state.ts";

/** PLplot exits when a tick interval is under 1/10,000 of its own choice, a third of the range. */
const MAX_TICKS = 30_000;
const MAX_SUBTICKS = 100_000;
/** PLplot's own choice of interval gives at most this many ticks. */
const AUTOMATIC_TICKS = 7.5;
/** Seconds from the epoch beyond which PLplot's calendar overflows its count of days. */
export const MAX_TIME = 1e13;

/** Refuses an axis from `min` to `max`, drawn with `plbox`'s options, that PLplot cannot tick. */
export function checkAxis(
  axis: string,
  [min, max]: readonly [number, number],
  options: string,
  tick = 0,
  subticks = 0,
): void {
  const span = Math.abs(max - min);
  const magnitude = Math.max(Math.abs(min), Math.abs(max));
  const range = `the ${axis} range ${min}..${max}`;
  const step = /l/i.test(options) ? 1 : Math.abs(tick) || span / AUTOMATIC_TICKS;
  const count = span / step;
  if (count > MAX_TICKS) refuse(`${range} would have over ${MAX_TICKS} ticks ${step} apart`);
  if (!/[tsghnm]/i.test(options)) return;
  // Ticks are found by adding the step until the end is passed.
  if (!(magnitude + span < Infinity)) refuse(`${range} is too wide to tick`);
  if (step <= Math.max(magnitude * Number.EPSILON, 1e-300)) {
    refuse(`${range} is too narrow to tick`);
  }
  if (Math.max(count, 1) * Math.abs(subticks) > MAX_SUBTICKS) {
    refuse(`${range} would have over ${MAX_SUBTICKS} minor ticks`);
  }
  if (axis !== "z" && /d/i.test(options) && magnitude > MAX_TIME) {
    refuse(`${range} is beyond PLplot's calendar`);
  }
}

/** Refuses the axes that `plenv` would draw for its `axis` code, and a page that cannot follow. */
export function checkEnvironment(x: [number, number], y: [number, number], axis: number): void {
  checkNextPage(true);
  // PLplot reports equal limits itself, and draws no ticks for a negative code.
  if (axis < 0 || x[0] === x[1] || y[0] === y[1]) return;
  const kind = Math.floor(axis / 10);
  checkAxis("x", x, ["t", "tl", "t", "tl", "td", "t", "td"][kind] ?? "t");
  checkAxis("y", y, ["t", "t", "tl", "tl", "t", "td", "td"][kind] ?? "t");
}

/**
 * PLplot follows a contour by recursion, a frame a cell. The stack overflows after 16,000 to 20,000
 * cells on Deno's main thread and 8,000 to 12,000 in a Worker, and V8 ends the process if JavaScript
 * is called from more than about 2,000 cells deep.
 */
export const MAX_CONTOUR_CELLS = { main: 15_000, worker: 7_000, scripted: 1_600 } as const;

function maxContourCells(scripted: boolean): number {
  const hasTransform = streamStruct()?.getPointer(STREAM_OFFSETS.coordinate_transform);
  if (scripted || hasTransform) return MAX_CONTOUR_CELLS.scripted;
  return MAX_CONTOUR_CELLS["WorkerGlobalScope" in globalThis ? "worker" : "main"];
}

/** The part of a matrix to contour, as inclusive node indices from 0. */
export type Region = readonly [left: number, right: number, bottom: number, top: number];

/** Whether the cells that one contour can wander through number more than `most`. */
function hasLongContour(z: Vector[], level: number, region: Region, most: number): boolean {
  const [left, right, bottom, top] = region;
  const seen = new Uint8Array((right - left) * (top - bottom));
  const queue: number[] = [];
  const visit = (ix: number, iy: number) => {
    if (ix < left || ix >= right || iy < bottom || iy >= top) return;
    const cell = (ix - left) * (top - bottom) + iy - bottom;
    if (seen[cell]) return;
    const a = z[ix][iy], b = z[ix + 1][iy], c = z[ix][iy + 1], d = z[ix + 1][iy + 1];
    const isAbove = a > level || b > level || c > level || d > level;
    const isBelow = a < level || b < level || c < level || d < level;
    const touches = a === level || b === level || c === level || d === level;
    if (!(isAbove && isBelow) && !(touches && (isAbove || isBelow))) return;
    seen[cell] = 1;
    queue.push(ix, iy);
  };
  const crosses = (a: number, b: number) => (a < level && b > level) || (a > level && b < level);
  const spread = (ix: number, iy: number) => {
    for (let side = 0; side < 2; side++) {
      const step = 2 * side - 1;
      if (crosses(z[ix + side][iy], z[ix + side][iy + 1])) visit(ix + step, iy);
      if (crosses(z[ix][iy + side], z[ix + 1][iy + side])) visit(ix, iy + step);
      // A contour through a node goes on into the cell diagonally opposite.
      if (z[ix + side][iy] === level) visit(ix + step, iy - 1);
      if (z[ix + side][iy + 1] === level) visit(ix + step, iy + 1);
    }
  };
  for (let ix = left; ix < right; ix++) {
    for (let iy = bottom; iy < top; iy++) {
      visit(ix, iy);
      for (let cells = 1; queue.length > 0; cells++) {
        if (cells > most) return true;
        const y = queue.pop()!;
        spread(queue.pop()!, y);
      }
    }
  }
  return false;
}

/** Refuses levels whose contours could overflow the stack. */
export function checkContours(
  z: Vector[],
  levels: Vector | null,
  scripted = false,
  region: Region = [0, z.length - 1, 0, z[0].length - 1],
): void {
  const most = maxContourCells(scripted);
  if ((region[1] - region[0]) * (region[3] - region[2]) <= most) return;
  for (const level of Array.from(levels ?? [])) {
    if (!hasLongContour(z, level, region, most)) continue;
    refuse(
      `the contour at ${level} joins over ${most} cells, which can overflow the stack; ` +
        (most === MAX_CONTOUR_CELLS.scripted
          ? "use pltr2 in place of a transform function, "
          : "") +
        "smooth the data or draw it in tiles with plcont's kx, lx, ky and ly",
    );
  }
}

/** Qhull takes a thickness under about this fraction of the coordinates for rounding error. */
const FLAT = 1e-13;

function indexOfLargest(count: number, measure: (i: number) => number): number {
  let best = 0;
  for (let i = 1; i < count; i++) if (Math.abs(measure(i)) > Math.abs(measure(best))) best = i;
  return best;
}

/** Refuses points that do not span the plane or, for a triangulation, lie on one circle. */
export function checkScatter(x: Vector, y: Vector, triangulating: boolean): void {
  const count = x.length;
  const least = triangulating ? 4 : 3;
  if (count < least) refuse(`this algorithm needs at least ${least} points, not ${count}`);
  const radius = (i: number) => Math.hypot(x[i], y[i]);
  const scale = radius(indexOfLargest(count, radius));
  if (scale > 1e50 || (scale > 0 && scale < 1e-50)) {
    refuse(`coordinates of size ${scale} are beyond this algorithm; rescale them`);
  }
  // Coordinates from the first point, in units of the largest.
  const u = (i: number) => (x[i] - x[0]) / scale;
  const v = (i: number) => (y[i] - y[0]) / scale;
  const lift = (i: number) => u(i) ** 2 + v(i) ** 2;
  const cross = (i: number, j: number) => u(i) * v(j) - v(i) * u(j);
  const far = indexOfLargest(count, lift);
  const wide = indexOfLargest(count, (i) => cross(far, i));
  const area = cross(far, wide);
  if (!(Math.abs(area) > FLAT * Math.sqrt(lift(far)))) refuse("the points lie on one line");
  if (!triangulating) return;
  // Lifted onto a paraboloid, points on one circle lie in one plane, and have no hull.
  const slopeU = (lift(far) * v(wide) - lift(wide) * v(far)) / area;
  const slopeV = (lift(wide) * u(far) - lift(far) * u(wide)) / area;
  const height = (i: number) => lift(i) - slopeU * u(i) - slopeV * v(i);
  const thickness = Math.abs(height(indexOfLargest(count, height)));
  if (!(thickness > FLAT * Math.hypot(1, slopeU, slopeV))) {
    refuse("the points lie on one circle, or too far from the origin for their spread");
  }
}
