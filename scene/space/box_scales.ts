import { Scale } from "../scales/scale.ts";
import type { Extents3d, Places3d } from "./shapes.ts";
import { type AxisName3d, HALF_BOX } from "./view.ts";

/** From data to the box's units. */
export type BoxScales = Record<AxisName3d, Scale>;

export function boxScalesOf(extents: Extents3d): BoxScales {
  const scaleOf = (axis: AxisName3d): Scale => {
    return new Scale(extents[axis].domain, -HALF_BOX[axis], HALF_BOX[axis]);
  };
  return { x: scaleOf("x"), y: scaleOf("y"), z: scaleOf("z") };
}

/** Places as x, y, z, x, y, z, … in the box's units. */
export function inBoxUnits({ x, y, z }: Places3d, scales: BoxScales): Float64Array {
  const points = new Float64Array(3 * x.length);
  scales.x.project(x, 0, x.length, points, 0, 3);
  scales.y.project(y, 0, x.length, points, 1, 3);
  if (typeof z !== "number") scales.z.project(z, 0, x.length, points, 2, 3);
  else {
    const height = z === -Infinity ? -HALF_BOX.z : scales.z.at(z);
    for (let at = 2; at < points.length; at += 3) points[at] = height;
  }
  return points;
}
