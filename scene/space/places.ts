import type { BoxScales } from "./box_scales.ts";
import type { Places3d } from "./shapes.ts";

/** Places as x, y, z, x, y, z, … in the box's units. */
export function inBoxUnits(places: Places3d, scales: BoxScales): Float64Array {
  const { x, y, z } = places;
  const points = new Float64Array(3 * x.length);
  scales.x.project(x, 0, x.length, points, 0, 3);
  scales.y.project(y, 0, x.length, points, 1, 3);
  if (typeof z === "number") {
    const height = z === -Infinity ? scales.z.start : scales.z.at(z);
    for (let at = 2; at < points.length; at += 3) points[at] = height;
    return points;
  }
  scales.z.project(z, 0, x.length, points, 2, 3);
  const { domain, start, end } = scales.z;
  if (places.reachesFloor && domain.kind === "log") {
    const floor = domain.min < domain.max ? start : end;
    for (let i = 0; i < z.length; i++) if (z[i] <= 0) points[3 * i + 2] = floor;
  }
  return points;
}
