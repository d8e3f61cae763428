// Which nodes of a grid the triangles of some samples cover.

import { nextEdge, type Triangles, triangulate } from "../stats/triangles.ts";
import type { Samples } from "./samples.ts";

/** Samples and their triangles. */
export type Mesh = Samples & Triangles;

/** The nodes of a grid, rising on each axis. The one at `xs[i]`, `ys[j]` is number i × ys.length + j. */
export interface Nodes {
  xs: Float64Array<ArrayBuffer>;
  ys: Float64Array<ArrayBuffer>;
}

export function meshOf(samples: Samples): Mesh {
  return { ...samples, ...triangulate(samples.x, samples.y) };
}

/** The index of the first of some rising values that is not below `least`. */
export function firstAtLeast(values: Float64Array, least: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Asks `valueAt` about each node that is still NaN and may be within `margin` of an edge of the hull. */
export function fillNearHull(
  { x, y, corners, twins }: Mesh,
  { xs, ys }: Nodes,
  values: Float64Array,
  margin: number,
  valueAt: (edge: number, atX: number, atY: number) => number,
): void {
  for (let edge = twins.indexOf(-1); edge >= 0; edge = twins.indexOf(-1, edge + 1)) {
    const from = corners[edge];
    const to = corners[nextEdge(edge)];
    const right = Math.max(x[from], x[to]) + margin;
    const top = Math.max(y[from], y[to]) + margin;
    const firstRow = firstAtLeast(ys, Math.min(y[from], y[to]) - margin);
    for (let i = firstAtLeast(xs, Math.min(x[from], x[to]) - margin); xs[i] <= right; i++) {
      for (let j = firstRow; ys[j] <= top; j++) {
        const node = i * ys.length + j;
        if (Number.isNaN(values[node])) values[node] = valueAt(edge, xs[i], ys[j]);
      }
    }
  }
}
