// Two small plots, one from a script and one from the command, and what their pixels must show.

import { assert, assertEquals } from "@std/assert";
import { range } from "../support/data.ts";
import { BLACK, decodePng, find, pixelAt } from "../support/pictures.ts";

/** Source that defines `plot`: a red square in the bottom left quarter, a blue one opposite. */
export const SQUARES = `
  import { band, window } from "@deno-plplot/plplot";
  const plot = window({ title: "Squares", viewport: { xMin: 0.2, xMax: 0.8, yMin: 0.2, yMax: 0.8 } })
    .xAxis({ min: 0, max: 2 })
    .yAxis({ min: 0, max: 2 })
    .add(band([0, 1], [0, 0], [1, 1], { color: "#ff0000", opacity: 1 }))
    .add(band([1, 2], [1, 1], [2, 2], { color: "#0000ff", opacity: 1 }));`;

/** A table for `plplot bar`, whose second bar is three times as high as its first. */
export const BARS = "name,value\nlow,1\nhigh,3\n";

export function assertSquares(png: Uint8Array): void {
  const pixels = decodePng(png);
  assertEquals([pixels.width, pixels.height], [600, 500]);
  const at = (x: number, y: number) => pixelAt(pixels, x, y).slice(0, 3);
  assertEquals([at(210, 325), at(390, 175)], [[255, 0, 0], [0, 0, 255]]);
  assertEquals([at(210, 170), at(385, 330)], [[255, 255, 255], [255, 255, 255]]);
  const title = find(pixels, BLACK, { left: 0, top: 0, width: 600, height: 95 }, 99);
  assert(title.count > 0, "the title is missing");
}

export function assertBars(png: Uint8Array): void {
  const pixels = decodePng(png);
  assertEquals([pixels.width, pixels.height], [800, 600]);
  // Only the bars have a hue.
  const hasHue = (rgb: number[]) => Math.max(...rgb) - Math.min(...rgb) > 40;
  const columns = range(pixels.width).map((x) =>
    range(pixels.height).filter((y) => hasHue(pixelAt(pixels, x, y).slice(0, 3))).length
  );
  const [low, high] = [Math.max(...columns.slice(0, 350)), Math.max(...columns.slice(500))];
  assert(low > 100 && Math.abs(high / low - 3) < 0.06, `the bars are ${low} and ${high} px high`);
}
