import { bottomOf, cornersOf, type Points, type Rect, rightOf } from "../geometry.ts";
import { createRaster, type Raster } from "../raster.ts";
import { lineWidth } from "../text/line.ts";
import { Canvas } from "./canvas.ts";
import type { Page, Painter } from "./painter.ts";
import { scanRings } from "./scan.ts";

const CELLS_ACROSS = 160;

/** A painter that only notes, coarsely, where ink would go. */
function inkNoter(pixels: Raster, scale: number): Painter {
  const scaled = (points: Points): number[] => Array.from(points, (value) => value * scale);
  const polyline = (points: Points): void => {
    for (let i = 2; i < points.length; i += 2) {
      const [dx, dy] = [points[i] - points[i - 2], points[i + 1] - points[i - 1]];
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) * scale) || 1;
      for (let step = 0; step <= steps; step++) {
        const column = Math.floor((points[i - 2] + dx * step / steps) * scale);
        const row = Math.floor((points[i - 1] + dy * step / steps) * scale);
        if (column >= 0 && column < pixels.width) pixels.data[row * pixels.width + column] = -1;
      }
    }
  };
  const region = (rings: readonly Points[]): void => {
    scanRings(pixels, rings.map(scaled), -1);
    rings.forEach(polyline);
  };
  const square = (x: number, y: number, reach: number): Rect => (
    { left: x - reach, top: y - reach, width: 2 * reach, height: 2 * reach }
  );
  return {
    polyline,
    polygon: (points) => region([points]),
    text({ runs, size, x, y, justify, angle }): void {
      const width = lineWidth(runs, size);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const at = (along: number, up: number): number[] => [
        x + (along - justify) * width * cos - up * size * sin,
        y - (along - justify) * width * sin - up * size * cos,
      ];
      region([[...at(0, -0.2), ...at(1, -0.2), ...at(1, 0.8), ...at(0, 0.8)]]);
    },
    shortcuts: {
      pixels,
      region,
      blit: (_, rect) => region([cornersOf(rect)]),
      disc: (x, y, radius) => region([cornersOf(square(x, y, radius))]),
    },
  };
}

/** Runs `draw` with no device, and returns a test of how much of a rectangle it would ink, 0 to 1. */
export function measureInk(
  size: Pick<Page, "width" | "height">,
  draw: (canvas: Canvas) => void,
): (rect: Rect) => number {
  const scale = Math.min(1, CELLS_ACROSS / Math.max(size.width, size.height));
  const pixels = createRaster(Math.ceil(size.width * scale), Math.ceil(size.height * scale));
  const page = { ...size, scale, background: 0, simplify: true, accelerate: true };
  draw(new Canvas(page, inkNoter(pixels, scale)));
  return (rect) => {
    let [inked, total] = [0, 0];
    for (let row = Math.floor(rect.top * scale); row < bottomOf(rect) * scale; row++) {
      for (let column = Math.floor(rect.left * scale); column < rightOf(rect) * scale; column++) {
        total++;
        if (pixels.data[row * pixels.width + column]) inked++;
      }
    }
    return total && inked / total;
  };
}
