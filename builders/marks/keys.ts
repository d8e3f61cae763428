import type { Canvas } from "../../devices/canvas/canvas.ts";
import type { Stroke } from "../../devices/canvas/painter.ts";
import type { Argb } from "../../devices/color.ts";
import { bottomOf, box, crisp, type Rect, rightOf } from "../../devices/geometry.ts";
import { sample } from "../color/color_map.ts";

/** The outline of a rectangle, filled as a frame so that its corners are square. */
export function outlineRect(
  canvas: Canvas,
  corners: readonly number[],
  color: Argb,
  width: number,
): void {
  if (width <= 0) return;
  const [left, right] = [corners[0], corners[2]].sort((a, b) => a - b);
  const [top, bottom] = [corners[1], corners[3]].sort((a, b) => a - b);
  const grown = (by: number): number[] => box(left - by, top - by, right + by, bottom + by);
  const isHollow = Math.min(right - left, bottom - top) > width;
  canvas.fill(isHollow ? [grown(width / 2), grown(-width / 2)] : [grown(width / 2)], color);
}

export function drawLineKey(canvas: Canvas, key: Rect, stroke: Stroke): void {
  const width = Math.min(stroke.width, key.height);
  const y = crisp(key.top + key.height / 2, width);
  canvas.stroke([key.left, y, rightOf(key), y], { ...stroke, width });
}

export function drawFillKey(canvas: Canvas, key: Rect, fill: Argb, outline?: Stroke): void {
  const corners = [key.left, key.top, rightOf(key), bottomOf(key)].map(Math.round);
  canvas.fill([box(corners[0], corners[1], corners[2], corners[3])], fill);
  if (outline) outlineRect(canvas, corners, outline.color, Math.min(outline.width, 2));
}

/** A key for a plot that uses a range of colours. */
export function drawRampKey(canvas: Canvas, key: Rect, table: Uint32Array): void {
  const steps = Math.min(table.length, 5);
  for (let i = 0; i < steps; i++) {
    const part = { ...key, left: key.left + i * key.width / steps, width: key.width / steps };
    drawFillKey(canvas, part, sample(table, (i + 0.5) / steps));
  }
}
