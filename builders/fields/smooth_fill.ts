import type { Canvas } from "../../devices/canvas/canvas.ts";
import { clamp, intersect, type Rect, rectBetween } from "../../devices/geometry.ts";
import type { ColorScale } from "../color/color_scale.ts";
import type { Grid } from "../input/matrix.ts";
import { evenlySpaced, type Numbers } from "../input/vector.ts";

/** A gradient has no edges to keep sharp, so vector output needs no more pixels than this. */
const PRINT_DENSITY = 2;

/** For the middle of each pixel, the grid line before it and how far it is towards the next. */
function locate(edges: Numbers, lines: Numbers): { before: Int32Array; share: Float64Array } {
  const count = edges.length - 1;
  const [before, share] = [new Int32Array(count), new Float64Array(count)];
  const isRising = lines[lines.length - 1] > lines[0];
  for (let step = 0, k = 0; step < count; step++) {
    const pixel = isRising ? step : count - 1 - step;
    const at = (edges[pixel] + edges[pixel + 1]) / 2;
    while (k < lines.length - 2 && (isRising ? at > lines[k + 1] : at < lines[k + 1])) k++;
    before[pixel] = k;
    share[pixel] = clamp((at - lines[k]) / (lines[k + 1] - lines[k]), 0, 1) || 0;
  }
  return { before, share };
}

/** Colours every pixel by bilinear interpolation. `xs` and `ys` are the grid lines on the page. */
export function drawSmoothFill(
  canvas: Canvas,
  area: Rect,
  { nx, ny, values }: Grid,
  xs: Numbers,
  ys: Numbers,
  scale: ColorScale,
): void {
  const near = (at: number): number => Math.round(clamp(at, -1e6, 1e6));
  const rect = intersect(
    area,
    rectBetween(near(xs[0]), near(ys[0]), near(xs[nx - 1]), near(ys[ny - 1])),
  );
  const density = canvas.isBitmap ? canvas.density : Math.min(canvas.density, PRINT_DENSITY);
  const [width, height] = [rect.width, rect.height].map((side) => Math.round(side * density));
  if (!(width > 0 && height > 0)) return;
  const xEdges = evenlySpaced(rect.left, rect.left + rect.width, width + 1);
  const yEdges = evenlySpaced(rect.top, rect.top + rect.height, height + 1);
  const [across, down] = [locate(xEdges, xs), locate(yEdges, ys)];

  const samples = new Float64Array(width * height);
  for (let x = 0; x < width; x++) {
    const u = across.share[x];
    for (let y = 0; y < height; y++) {
      const at = across.before[x] * ny + down.before[y], v = down.share[y];
      samples[x * height + y] = (values[at] * (1 - v) + values[at + 1] * v) * (1 - u) +
        (values[at + ny] * (1 - v) + values[at + ny + 1] * v) * u;
    }
  }
  canvas.cells({ xEdges, yEdges, source: scale.cellsOf(samples), isByRows: false });
}
