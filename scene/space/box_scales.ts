import { spanOf } from "../scales/domain.ts";
import type { Extent } from "../scales/extent.ts";
import { Scale } from "../scales/scale.ts";
import { type AxisName3d, Box, type Point3d } from "./view.ts";

/** The axes of a box. */
export type Extents3d = Record<AxisName3d, Extent>;

/** From data to the box's units. */
export type BoxScales = Record<AxisName3d, Scale>;

/** "equal" makes a unit as long on all three axes. A point has the lengths of the box's sides. */
export type Aspect3d = "auto" | "equal" | Point3d;

const USUAL_SIDES: Point3d = { x: 1, y: 1, z: 0.72 };
/** No side is shorter than this share of the longest, which is far below a pixel. */
const THINNEST = 1e-5;

export function boxOf(aspect: Aspect3d, { x, y, z }: Extents3d): Box {
  if (aspect === "auto") return new Box(USUAL_SIDES);
  const sides = aspect === "equal"
    ? { x: spanOf(x.domain), y: spanOf(y.domain), z: spanOf(z.domain) }
    : aspect;
  const longest = Math.max(sides.x, sides.y, sides.z);
  const halfOf = (side: number): number => Math.max(side / longest || 0, THINNEST);
  return new Box({ x: halfOf(sides.x), y: halfOf(sides.y), z: halfOf(sides.z) });
}

export function boxScalesOf(extents: Extents3d, { half }: Box): BoxScales {
  const scaleOf = (axis: AxisName3d): Scale => {
    return new Scale(extents[axis].domain, -half[axis], half[axis]);
  };
  return { x: scaleOf("x"), y: scaleOf("y"), z: scaleOf("z") };
}
