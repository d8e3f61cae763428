import Delaunator from "npm:delaunator@5.1.0";

/**
 * The Delaunay triangles of some points. Edge `e` of triangle `Math.floor(e / 3)` runs from the point
 * `corners[e]` to `corners[nextEdge(e)]`.
 */
export interface Triangles {
  /** Three indices of points for each triangle, clockwise when y points up. */
  corners: Uint32Array;
  /** For each edge, the same edge in the neighbouring triangle, or −1 on the hull. */
  twins: Int32Array;
}

/** The edge that follows one around its triangle. */
export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

/**
 * Triangulates points, which must be finite. Of points that coincide only one is used, and points
 * on one line give no triangles.
 */
export function triangulate(x: ArrayLike<number>, y: ArrayLike<number>): Triangles {
  const pairs = new Float64Array(2 * x.length);
  // The library's tolerances suit coordinates near 1. Scaling by a power of two loses nothing.
  let extent = 0;
  for (let i = 0; i < x.length; i++) {
    extent = Math.max(extent, Math.abs(x[i] / 2 - x[0] / 2), Math.abs(y[i] / 2 - y[0] / 2));
  }
  if (extent === 0) return { corners: new Uint32Array(), twins: new Int32Array() };
  const unit = 2 ** Math.floor(Math.log2(extent));
  for (let i = 0; i < x.length; i++) {
    pairs[2 * i] = x[i] / unit;
    pairs[2 * i + 1] = y[i] / unit;
  }
  const { triangles, halfedges } = new Delaunator(pairs);
  return { corners: triangles, twins: halfedges };
}
