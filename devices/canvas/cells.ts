import { type Argb, unpremultiply } from "../color.ts";
import { box, type Points, type Rect } from "../geometry.ts";
import { createRaster, type Raster } from "../raster.ts";

/** A grid of coloured rectangles, such as a heatmap. */
export interface Cells {
  /** Where the columns begin and end on the page, rising or falling: one more than there are. */
  xEdges: Points;
  yEdges: Points;
  /** Premultiplied. The cell in column `i` and row `j` is at `i * xStride + j * yStride`. */
  pixels: Int32Array;
  xStride: number;
  yStride: number;
}

/** For each pixel along one axis, the cells it shows and their shares of it, in 256ths. */
interface Taps {
  starts: Int32Array;
  offsets: Int32Array;
  weights: Int32Array;
}

/** A cell this many pixels wide is given whole pixels, so that its edges stay sharp. */
const SHARP_CELL = 2;

function tapsOf(edges: Points, stride: number, from: number, size: number, count: number): Taps {
  const cellCount = edges.length - 1;
  const rising = edges[cellCount] >= edges[0];
  const edge = (k: number): number => (edges[rising ? k : cellCount - k] - from) * count / size;
  const placed = Float64Array.from({ length: cellCount + 1 }, (_, k) => {
    const before = k > 0 ? edge(k) - edge(k - 1) : Infinity;
    const after = k < cellCount ? edge(k + 1) - edge(k) : Infinity;
    const at = Math.min(before, after) >= SHARP_CELL ? Math.round(edge(k)) : edge(k);
    return Math.round(Math.min(Math.max(at, 0), count) * 256);
  });
  const starts = new Int32Array(count + 1);
  const [offsets, weights]: number[][] = [[], []];
  for (let pixel = 0, k = 0; pixel < count; pixel++) {
    const [low, high] = [pixel * 256, pixel * 256 + 256];
    for (; k < cellCount; k++) {
      const weight = Math.min(high, placed[k + 1]) - Math.max(low, placed[k]);
      if (weight > 0) {
        offsets.push((rising ? k : cellCount - 1 - k) * stride);
        weights.push(weight);
      }
      if (placed[k + 1] > high) break;
    }
    starts[pixel + 1] = offsets.length;
  }
  return { starts, offsets: Int32Array.from(offsets), weights: Int32Array.from(weights) };
}

/** Writes one line of pixels, each the weighted mean of its taps into `source` from `base`. */
function blendLine(
  { starts, offsets, weights }: Taps,
  source: Int32Array,
  base: number,
  target: Int32Array,
  at: number,
  step: number,
): void {
  for (let pixel = 0, tap = 0; pixel < starts.length - 1; pixel++, at += step) {
    let redBlue = 0x800080, alphaGreen = 0x800080;
    for (const end = starts[pixel + 1]; tap < end; tap++) {
      const cell = source[base + offsets[tap]];
      redBlue = redBlue + Math.imul(cell & 0xff00ff, weights[tap]) | 0;
      alphaGreen = alphaGreen + Math.imul(cell >>> 8 & 0xff00ff, weights[tap]) | 0;
    }
    target[at] = redBlue >>> 8 & 0xff00ff | alphaGreen & 0xff00ff00;
  }
}

/** The cells as `width` by `height` pixels over `rect`. Cells smaller than a pixel are averaged. */
export function resample(
  cells: Cells,
  rect: Rect,
  width: number,
  height: number,
): Raster {
  const columnCount = cells.xEdges.length - 1;
  const down = tapsOf(cells.yEdges, cells.yStride, rect.top, rect.height, height);
  const across = tapsOf(cells.xEdges, 1, rect.left, rect.width, width);
  // Only the columns that show are needed, which bounds the memory for a grid of any size.
  const shown = across.offsets.filter((column, i) => column !== across.offsets[i - 1]);
  const slots = new Int32Array(columnCount);
  shown.forEach((column, slot) => slots[column] = slot);
  across.offsets = across.offsets.map((column) => slots[column]);

  const between = new Int32Array(shown.length * height);
  shown.forEach((column, slot) =>
    blendLine(down, cells.pixels, column * cells.xStride, between, slot, shown.length)
  );
  const image = createRaster(width, height);
  for (let row = 0; row < height; row++) {
    blendLine(across, between, row * shown.length, image.data, row * width, 1);
  }
  return image;
}

/** Calls `fill` with one rectangle for each run of equal pixels, rows that repeat taken together. */
export function forEachRun(
  { width, height, data }: Raster,
  rect: Rect,
  fill: (corners: Points, color: Argb) => void,
): void {
  const x = (column: number): number => rect.left + column * rect.width / width;
  const y = (row: number): number => rect.top + row * rect.height / height;
  for (let top = 0, bottom = 1; top < height; top = bottom++) {
    const row = data.subarray(top * width, (top + 1) * width);
    while (bottom < height && row.every((pixel, i) => pixel === data[bottom * width + i])) bottom++;
    for (let left = 0, right = 1; left < width; left = right++) {
      while (right < width && row[right] === row[left]) right++;
      if (row[left] !== 0) {
        fill(box(x(left), y(top), x(right), y(bottom)), unpremultiply(row[left]));
      }
    }
  }
}
