import { type Argb, mix } from "../../devices/color.ts";
import { clamp, type Points } from "../../devices/geometry.ts";
import { sample } from "../color_scale.ts";
import type { BoxScales } from "./box_scales.ts";
import type { Light } from "./shapes.ts";
import type { AxisName3d, Point3d, View } from "./view.ts";

/** Gives a colour as it looks on a quadrilateral, whose four x, y, z are in the box's units. */
export type Shader = (color: Argb, quad: Points) => Argb;

/** So far from the box that rays are parallel. */
const FAR = 1e6;

function lampOf({ source }: Light, view: View, scales: BoxScales): Point3d {
  const along = (axis: AxisName3d): number => {
    if (source) return clamp(scales[axis].atOrFloor(source[axis]), -FAR, FAR);
    return FAR * (0.65 * view.out[axis] + 0.6 * view.up[axis] - 0.45 * view.right[axis]);
  };
  return { x: along("x"), y: along("y"), z: along("z") };
}

/** How squarely the light strikes the side of a quadrilateral that is seen, from 0 to 1. */
function brightnessOf(quad: Points, lamp: Point3d, out: Point3d): number {
  // The cross product of the diagonals is a normal even when the corners are not in one plane.
  const ax = quad[6] - quad[0], ay = quad[7] - quad[1], az = quad[8] - quad[2];
  const bx = quad[9] - quad[3], by = quad[10] - quad[4], bz = quad[11] - quad[5];
  const nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
  const lx = lamp.x - quad[0], ly = lamp.y - quad[1], lz = lamp.z - quad[2];
  const facing = nx * out.x + ny * out.y + nz * out.z < 0 ? -1 : 1;
  const lengths = Math.sqrt((nx * nx + ny * ny + nz * nz) * (lx * lx + ly * ly + lz * lz));
  return clamp(facing * (nx * lx + ny * ly + nz * lz) / lengths, 0, 1) || 0;
}

export function shaderOf(light: Light | undefined, view: View, scales: BoxScales): Shader {
  if (!light) return (color) => color;
  const { table, shadow } = light;
  const lamp = lampOf(light, view, scales);
  return (color, quad) => {
    const brightness = brightnessOf(quad, lamp, view.out);
    if (table) return sample(table, brightness);
    const black = (color & 0xff000000) >>> 0;
    return mix(color, black, shadow * (1 - brightness));
  };
}
