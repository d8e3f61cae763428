// Where two antialiased fills meet, the background shows through as a seam. Painting each band under
// all those above it cures that, but leaves a fringe of the lowest colours wherever they all end
// together: at a hole, or at the edge of the data. So a band reaches under only the next one. That
// leaves a seam just where a band is thinner than a pixel, and a line beneath seals it.

import type { Canvas } from "../../devices/canvas/canvas.ts";
import { type Argb, opacityOf } from "../../devices/color.ts";
import { bottomOf, boundsOf, type Points, type Rect, rightOf } from "../../devices/geometry.ts";
import { OuterRings } from "../nested_rings.ts";
import type { Bands, Holes, Places } from "../shapes.ts";
import type { DrawContext } from "./context.ts";
import { piecesOf } from "./lines.ts";
import { outlinesOf } from "./polygons.ts";

/** In a bitmap's pixels, or in the layout's units on vector output. */
const SEAL_WIDTH = 1.25;
/** Outlines with more corners than this are noise, in which no single edge can be made out. */
const MOST_SMOOTH_CORNERS = 300_000;
/** So are this many separate ones, in a bitmap. */
const MOST_SMOOTH_RINGS = 10_000;
/** A corner this near the frame is on it. */
const ON_FRAME = 0.01;

/** Draws lines that the fills will cover, but for their seams. */
function seal(lines: Places, color: Argb, { canvas, projection }: DrawContext): void {
  const width = canvas.isBitmap ? SEAL_WIDTH / canvas.density : SEAL_WIDTH;
  canvas.line({ color, width }, (path) => {
    for (const piece of piecesOf(lines, projection)) {
      const bounds = boundsOf(piece);
      // The canvas would draw a shorter one as a dot.
      if (bounds.width + bounds.height > 1) path.add(piece);
      path.gap();
    }
  });
}

/** Whether no part of these rings runs through the plot area, though they lie around it. */
function surround(rings: readonly Points[], area: Rect): boolean {
  const sidesOf = (ring: Points, at: number): number =>
    Number(ring[at] <= area.left + ON_FRAME) | Number(ring[at] >= rightOf(area) - ON_FRAME) << 1 |
    Number(ring[at + 1] <= area.top + ON_FRAME) << 2 |
    Number(ring[at + 1] >= bottomOf(area) - ON_FRAME) << 3;
  let reached = 0;
  for (const ring of rings) {
    for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
      const shared = sidesOf(ring, from) & sidesOf(ring, to);
      if (shared === 0) return false;
      reached |= shared;
    }
  }
  return reached === 0b1111;
}

/** Whether the plot area ends on whole pixels, so that nothing is blended along its edges. */
function isOnPixels(canvas: Canvas, area: Rect): boolean {
  return [area.left, area.top, rightOf(area), bottomOf(area)]
    .every((at) => Math.abs(canvas.snap(at) - at) < ON_FRAME);
}

/** Whether the bands have no edge but the frame, so that none can show a fringe. */
function fillFrame({ outlines }: Bands, { canvas, projection }: DrawContext): boolean {
  const { area, scales } = projection;
  return scales !== undefined && outlines[outlines.length - 1].x.length === 0 &&
    isOnPixels(canvas, area) && surround(outlinesOf([outlines[0]], projection), area);
}

/** Fills each band from its own outline to the one that is `reach` levels higher. */
function fillEach({ outlines, fills }: Bands, reach: number, context: DrawContext): void {
  const placed = outlines.map((rings) => outlinesOf([rings], context.projection));
  fills.forEach((fill, k) => {
    context.canvas.fill(placed[k].concat(placed[Math.min(k + reach, fills.length)]), fill);
  });
}

/** The quickest way, with the smallest files: each band under all the others, if they are opaque. */
function drawPiled(shape: Bands, areOpaque: boolean, context: DrawContext): void {
  fillEach(shape, areOpaque ? shape.fills.length : 1, context);
}

export function drawBands(shape: Bands, context: DrawContext): void {
  const { outlines, fills } = shape;
  const { canvas, projection } = context;
  const areOpaque = fills.every((fill) => opacityOf(fill) === 1);
  const cornerCount = outlines.reduce((sum, { x }) => sum + x.length, 0);
  const ringCount = outlines.reduce((sum, { starts }) => sum + starts.length - 1, 0);
  if (cornerCount > MOST_SMOOTH_CORNERS || canvas.isBitmap && ringCount > MOST_SMOOTH_RINGS) {
    return canvas.sharp(() => drawPiled(shape, areOpaque, context));
  }
  if (areOpaque && fillFrame(shape, context)) return drawPiled(shape, areOpaque, context);
  const outermost = new OuterRings(outlines[0]);
  // A thin band lies between two levels, of which one is even.
  for (let level = 2; areOpaque && level < fills.length; level += 2) {
    seal(outermost.sidesWithin(outlines[level], 1), fills[level - 1], context);
  }
  const reach = areOpaque ? 2 : 1;
  // In a bitmap, the sides that two outlines share cancel exactly.
  if (canvas.isBitmap) return fillEach(shape, reach, context);
  fills.forEach((fill, k) => {
    const top = outlines[Math.min(k + reach, fills.length)];
    canvas.fill(outlinesOf([outermost.between(outlines[k], top)], projection), fill);
  });
}

export function drawHoles({ whole, known, fill }: Holes, context: DrawContext): void {
  const outermost = new OuterRings(whole);
  context.canvas.fill(outlinesOf([outermost.between(whole, known)], context.projection), fill);
  if (opacityOf(fill) === 1) seal(outermost.sidesWithin(known, 2), fill, context);
}
