import { type Argb, unpremultiply } from "../color.ts";
import { box, clamp, type Points, type Rect } from "../geometry.ts";
import { createRaster, type Raster } from "../raster.ts";

/** What a grid of cells holds, as numbers that can be averaged where several cells share a pixel. */
export interface CellSource {
  channels: number;
  /** Writes one channel of `count` cells, from the one at `first`. */
  read(channel: number, first: number, count: number, values: Float64Array): void;
  /** Turns a line of means, one array for each channel, into every `step`th premultiplied pixel. */
  paint(means: readonly Float64Array[], pixels: Int32Array, first: number, step: number): void;
}

/** A grid of coloured rectangles, such as a heatmap. */
export interface Cells {
  /** Where the columns begin and end on the page, rising or falling: one more than there are. */
  xEdges: Points;
  yEdges: Points;
  source: CellSource;
  /** Whether the source runs row after row, not column after column. */
  isByRows: boolean;
}

/** Cells that are premultiplied pixels already. */
export function pixelSource(cells: Int32Array): CellSource {
  return {
    channels: 4,
    read(channel, first, count, values): void {
      for (let i = 0; i < count; i++) values[i] = cells[first + i] >>> 8 * channel & 255;
    },
    paint([blue, green, red, alpha], pixels, first, step): void {
      for (let i = 0; i < blue.length; i++) {
        pixels[first + i * step] = alpha[i] + 0.5 << 24 | red[i] + 0.5 << 16 | green[i] + 0.5 << 8 |
          blue[i] + 0.5;
      }
    },
  };
}

/** For each pixel along an axis, the stretch of cells that it shows, in fractional cell numbers. */
interface Spans {
  from: Float64Array;
  to: Float64Array;
}

/** A cell this many pixels wide is given whole pixels, so that its edges stay sharp. */
const SHARP_CELL = 2;

function spansOf(edges: Points, start: number, length: number, count: number): Spans {
  const cells = edges.length - 1;
  const isRising = edges[cells] >= edges[0];
  const edge = (k: number): number => (edges[isRising ? k : cells - k] - start) * (count / length);
  let cell = 0;
  const cellAt = (position: number): number => {
    while (cell < cells - 1 && edge(cell + 1) <= position) cell++;
    return cell + (clamp((position - edge(cell)) / (edge(cell + 1) - edge(cell)), 0, 1) || 0);
  };
  const spans = { from: new Float64Array(count), to: new Float64Array(count) };
  for (let pixel = 0; pixel < count; pixel++) {
    let [from, middle, to] = [
      cellAt(pixel),
      Math.min(cells - 1, Math.floor(cellAt(pixel + 0.5))),
      cellAt(pixel + 1),
    ];
    if (edge(middle + 1) - edge(middle) >= SHARP_CELL || to - from < 0.01) {
      [from, to] = [middle, middle + 1];
    }
    spans.from[pixel] = isRising ? from : cells - to;
    spans.to[pixel] = isRising ? to : cells - from;
  }
  return spans;
}

/** The mean of `values` over each span, read off their running sums. */
function average(
  values: Float64Array,
  sums: Float64Array,
  { from, to }: Spans,
  means: Float64Array,
): void {
  for (let i = 0, sum = 0; i < values.length; i++) {
    sums[i] = sum;
    sum += values[i];
  }
  for (let i = 0; i < means.length; i++) {
    const start = from[i], end = to[i], first = start | 0, last = end | 0;
    const total = sums[last] + (end - last) * values[last] - sums[first] -
      (start - first) * values[first];
    means[i] = total / (end - start);
  }
}

function addScaled(target: Float64Array, values: Float64Array, weight: number): void {
  for (let i = 0; i < target.length; i++) target[i] += weight * values[i];
}

/** The cells as `width` by `height` pixels over `rect`. */
export function resample(
  { xEdges, yEdges, source, isByRows }: Cells,
  rect: Rect,
  width: number,
  height: number,
): Raster {
  const [across, down] = [
    spansOf(xEdges, rect.left, rect.width, width),
    spansOf(yEdges, rect.top, rect.height, height),
  ];
  const [lines, within, length] = isByRows
    ? [down, across, xEdges.length - 1]
    : [across, down, yEdges.length - 1];
  const [lineStep, step] = isByRows ? [width, 1] : [1, width];
  const [values, sums] = [new Float64Array(length + 1), new Float64Array(length + 1)];
  const perChannel = (): Float64Array[] =>
    Array.from({ length: source.channels }, () => new Float64Array(within.from.length));
  const [reduced, means] = [perChannel(), perChannel()];
  const image = createRaster(width, height);
  let reducedLine = -1;
  lines.from.forEach((from, pixel) => {
    const to = lines.to[pixel];
    const [first, last] = [Math.floor(from), Math.ceil(to) - 1];
    for (const mean of means) mean.fill(0);
    for (let k = 0, startsLast = reducedLine === last; k <= last - first; k++) {
      // Begins with the line that the pixel before ended with, whichever way the axis runs.
      const line = startsLast ? last - k : first + k;
      for (let channel = 0; line !== reducedLine && channel < source.channels; channel++) {
        source.read(channel, line * length, length, values);
        average(values, sums, within, reduced[channel]);
      }
      reducedLine = line;
      const weight = (Math.min(to, line + 1) - Math.max(from, line)) / (to - from);
      means.forEach((mean, channel) => addScaled(mean, reduced[channel], weight));
    }
    source.paint(means, image.data, pixel * lineStep, step);
  });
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
