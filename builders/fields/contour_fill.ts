import { type Argb, opacityOf } from "../../devices/color.ts";
import { sample } from "../color/color_map.ts";
import type { ColorScale } from "../color/color_scale.ts";
import type { Grid } from "../input/matrix.ts";
import { evenlySpaced, rangeOf } from "../input/vector.ts";
import type { Frame } from "../plot.ts";
import { Scale } from "../scales/scale.ts";
import { type Isolines, traceIsolines } from "./isolines.ts";
import { isMonotonic, type Mapping, mapPoints } from "./mapping.ts";
import { drawSmoothFill } from "./smooth_fill.ts";

/** On a curved grid, a gradient is this many narrow bands. */
const SMOOTH_BANDS = 96;

function isRectangular([xs, ys]: readonly Mapping[]): boolean {
  return xs.jStride === 0 && ys.iStride === 0;
}

/**
 * Each band is also painted under those above it, so that no seam can show between two. Along a
 * hole or a curved grid's edge, a viewer of vector output would show that as a fringe of the lowest
 * colours, so there a band reaches under only its next few.
 */
export function drawBands(
  { canvas }: Frame,
  z: Grid,
  onPage: readonly Mapping[],
  traced: readonly Isolines[],
  colors: readonly Argb[],
): void {
  const rings = traced.map((level) => level.rings.map((ring) => mapPoints(ring, onPage)));
  const [, , hasHoles] = rangeOf(z.values);
  const isTranslucent = colors.some((color) => opacityOf(color) < 1);
  const reach = isTranslucent ? 1 : hasHoles || !isRectangular(onPage) ? 4 : Infinity;
  canvas.sharp(() =>
    colors.forEach((color, k) =>
      canvas.fill(rings[k].concat(rings[Math.min(k + reach, colors.length)]), color)
    )
  );
}

export function drawGradient(
  frame: Frame,
  z: Grid,
  onPage: readonly Mapping[],
  scale: ColorScale,
): void {
  if (z.nx < 2 || z.ny < 2) return;
  const [xs, ys] = onPage.map(({ values }) => values);
  if (isRectangular(onPage) && isMonotonic(xs) && isMonotonic(ys)) {
    return drawSmoothFill(frame.canvas, frame.area, z, xs, ys, scale);
  }
  const shares = { ...z, values: new Scale(scale.extent.domain, 0, 1).all(z.values) };
  const count = Math.min(SMOOTH_BANDS, scale.table.length);
  const levels = [-Infinity, ...evenlySpaced(0, 1, count + 1).subarray(1, -1), Infinity];
  const colors = Array.from({ length: count }, (_, k) => sample(scale.table, (k + 0.5) / count));
  drawBands(frame, shares, onPage, traceIsolines(shares, levels, "contour"), colors);
}
