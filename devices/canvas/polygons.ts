import type { Argb } from "../color.ts";

/** Many separate simple polygons, painted in order. One with a NaN is left out. */
export interface Polygons {
  /** The x, y pairs of all of them. */
  points: Float64Array;
  /** Polygon k has the pairs from `starts[k]` up to `starts[k + 1]`. */
  starts: Uint32Array;
  /** One colour for all, or one for each. Translucent polygons darken where they overlap. */
  colors: Argb | Uint32Array;
  /** They share edges, as hexagons or triangles do, and no seams may show between them. */
  tiles?: boolean;
}

/** Calls `use` with the corners and the colour of each polygon in turn. */
export function forEachPolygon(
  { points, starts, colors }: Polygons,
  use: (ring: Float64Array, color: Argb) => void,
): void {
  for (let k = 0; k + 1 < starts.length; k++) {
    const ring = points.subarray(2 * starts[k], 2 * starts[k + 1]);
    use(ring, typeof colors === "number" ? colors : colors[k]);
  }
}
