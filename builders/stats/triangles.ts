import Delaunator from "npm:delaunator@5.1.0";
import type { Mesh } from "./mesh.ts";
import { spanOfPaired } from "./span.ts";

export interface Triangulation extends Mesh {
  /** How many points have a place but are in no triangle: repeats, or all if they are in one line. */
  unused: number;
}

/** Ranges that differ by more than this are taken to be in different units, as `gridData` takes them. */
const MOST_STRETCH = 100;
/** Rounding moves a coordinate by no more than this share of its size. */
const ROUNDING = 4 * Number.EPSILON;

/** The points that have a place, moved into the unit square. */
interface Scaled {
  /** Pairs of x and y. */
  pairs: Float64Array;
  /** Each one's index among those given. */
  indices: Uint32Array;
  /** How far rounding may have moved them. */
  noise: number;
}

function scale(x: ArrayLike<number>, y: ArrayLike<number>): Scaled {
  const across = spanOfPaired(x, y);
  const up = spanOfPaired(y, x);
  const stretch = across.halfWidth / up.halfWidth;
  const isOneUnit = stretch <= MOST_STRETCH && stretch >= 1 / MOST_STRETCH;
  const width = isOneUnit ? Math.min(1, stretch) : 1;
  const height = isOneUnit ? Math.min(1, 1 / stretch) : 1;
  const pairs = new Float64Array(2 * x.length);
  const indices = new Uint32Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    pairs[2 * count] = width * across.shareOf(x[i]);
    pairs[2 * count + 1] = height * up.shareOf(y[i]);
    indices[count++] = i;
  }
  const largest = Math.max(
    width * Math.max(-across.min, across.max) / across.halfWidth,
    height * Math.max(-up.min, up.max) / up.halfWidth,
  );
  return {
    pairs: pairs.subarray(0, 2 * count),
    indices: indices.subarray(0, count),
    noise: ROUNDING * largest,
  };
}

/** Whether three points are in one line but for rounding, as those along a tilted grid's side are. */
function isSliver({ pairs, noise }: Scaled, a: number, b: number, c: number): boolean {
  const abX = pairs[2 * b] - pairs[2 * a];
  const abY = pairs[2 * b + 1] - pairs[2 * a + 1];
  const acX = pairs[2 * c] - pairs[2 * a];
  const acY = pairs[2 * c + 1] - pairs[2 * a + 1];
  const size = Math.max(Math.abs(abX), Math.abs(abY), Math.abs(acX), Math.abs(acY));
  return !(Math.abs(abX * acY - abY * acX) > noise * size);
}

/** Delaunay's triangles. Points without a finite x and y are left out, and all but one of any repeats. */
export function triangulate(x: ArrayLike<number>, y: ArrayLike<number>): Triangulation {
  const scaled = scale(x, y);
  const { pairs, indices } = scaled;
  const found: Uint32Array = indices.length < 3
    ? new Uint32Array()
    : new Delaunator(pairs).triangles;
  const corners = new Uint32Array(found.length);
  const isUsed = new Uint8Array(x.length);
  let count = 0;
  for (let i = 0; i < found.length; i += 3) {
    if (isSliver(scaled, found[i], found[i + 1], found[i + 2])) continue;
    // Delaunator's turn the other way.
    for (let corner = 2; corner >= 0; corner--) {
      const point = indices[found[i + corner]];
      corners[count++] = point;
      isUsed[point] = 1;
    }
  }
  const unused = isUsed.reduce((rest, used) => rest - used, indices.length);
  return { x, y, corners: corners.subarray(0, count), unused };
}
