import { fade } from "../../devices/color.ts";
import { PlotError } from "../../devices/error.ts";
import { clamp } from "../../devices/geometry.ts";
import { LIMITS } from "../../devices/limits.ts";
import { COLOR, type Color } from "../color/color.ts";
import { BOOLEAN, either, integer, listOf, POSITION, type Schema } from "../input/checks.ts";
import { between, type Numbers, rangeOf, toCoordinates } from "../input/vector.ts";
import {
  barCorners,
  barOutline,
  extentsFor,
  includeBaseline,
  orient,
} from "../marks/bar_shapes.ts";
import { drawFillKey } from "../marks/keys.ts";
import { quantile, sortedFinite } from "../marks/quantile.ts";
import { createPlot, type Frame, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import { DAY } from "../scales/extent.ts";

/** The options of {@linkcode histogram}. Several in one window are translucent by default. */
export interface HistogramOptions extends PlotOptions {
  /** How many bins, equally wide on the axis, or their rising edges. Default: numpy's "auto" rule, up to 200. */
  bins?: number | ArrayLike<number | Date>;
  /** The lowest and highest value to count. Default: those of the data. */
  range?: readonly (number | Date)[];
  /** Default: the next of the window's series colours. */
  color?: Color;
  /** Scales the bars so that their area is 1. */
  density?: boolean;
  /** With false, only the outline is drawn. Default true. */
  filled?: boolean;
  /** Lays the bins along the y axis. */
  horizontal?: boolean;
}

const DEFAULTS = { density: false, horizontal: false, filled: true };
const SCHEMA: Schema<HistogramOptions> = {
  ...PLOT_SCHEMA,
  bins: either(integer(1, LIMITS.bins), listOf(POSITION, 2, LIMITS.bins)),
  range: listOf(POSITION, 2, 2),
  color: COLOR,
  density: BOOLEAN,
  filled: BOOLEAN,
  horizontal: BOOLEAN,
};
const MOST_AUTOMATIC_BINS = 200;
/** Bars at least this wide are parted by a pixel. */
const PARTED_WIDTH = 8;
const OUTLINE_WIDTH = 1.5;

/** The finer of the Sturges and Freedman–Diaconis rules. */
function automaticCount(values: Numbers, low: number, high: number): number {
  const sorted = sortedFinite(values).filter((value) => value >= low && value <= high);
  const spread = sorted[sorted.length - 1] - sorted[0];
  const sturges = spread / (Math.log2(sorted.length) + 1);
  const robust = 2 * (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / Math.cbrt(sorted.length);
  const count = Math.ceil((high - low) / (robust > 0 ? Math.min(robust, sturges) : sturges));
  return Number.isFinite(count) ? clamp(count, 1, MOST_AUTOMATIC_BINS) : 1;
}

/** Equal bins are equal on the axis, so on a log axis each is the same factor wide. */
function edgesOf(
  values: Numbers,
  { bins, range }: HistogramOptions,
  isLog: boolean,
  unit: number,
): Numbers {
  if (bins !== undefined && typeof bins !== "number") return Array.from(bins, Number);
  let [low, high] = range?.map(Number) ?? rangeOf(values, isLog ? 0 : -Infinity);
  if (low > high) return [];
  if (isLog && low <= 0) {
    throw new PlotError(`histogram: range must be above 0 on a log axis, not from ${low}.`);
  }
  const slack = Math.max(unit / 2, Math.abs(low) * 1e-9);
  if (low === high) [low, high] = isLog ? [low / 2, high * 2] : [low - slack, high + slack];
  const [to, from] = isLog ? [Math.log, Math.exp] : [Number, Number];
  const count = bins ??
    automaticCount(isLog ? Float64Array.from(values, to) : values, to(low), to(high));
  const step = (to(high) - to(low)) / count;
  return Float64Array.from({ length: count + 1 }, (_, k) => {
    if (k === 0 || k === count) return k ? high : low;
    return from(Number.isFinite(step) ? k * step + to(low) : between(low, high, k / count));
  });
}

/** Each bin holds its lower edge, and the last its upper edge too. */
function countInto(edges: Numbers, values: Numbers): Float64Array {
  const last = edges.length - 1;
  const counts = new Float64Array(Math.max(0, last));
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= edges[0] && value <= edges[last])) continue;
    let [bin, end] = [0, last];
    while (end - bin > 1) {
      const middle = bin + end >> 1;
      if (value >= edges[middle]) bin = middle;
      else end = middle;
    }
    counts[bin]++;
  }
  return counts;
}

/**
 * How many values fall in each of a row of bins.
 *
 * @example
 * ```ts
 * import { histogram, window } from "@deno-plplot/plplot";
 *
 * window().add(histogram([1, 2, 2, 3, 3, 3, 4], { bins: 4, range: [0.5, 4.5] })).save("counts.png");
 * ```
 * @throws {PlotError} If edges or the range do not rise, or for an unknown option or a bad value.
 */
export function histogram(
  values: ArrayLike<number | Date | null | undefined>,
  options: HistogramOptions = {},
): Plot<HistogramOptions> {
  return createPlot(options, {
    name: "histogram",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read(copy) {
      const data = toCoordinates(values, "histogram: values", copy);
      if (data.categories) {
        throw new PlotError("histogram: values must be numbers or Dates, not strings.");
      }
      return data;
    },
    check(_, { bins, range }): void {
      if (range && +range[0] > +range[1]) {
        throw new PlotError(
          `histogram: range must rise, not fall from ${range[0]} to ${range[1]}.`,
        );
      }
      const edges = typeof bins === "object" ? Array.from(bins, Number) : [];
      const fall = edges.findIndex((edge, k) => edge <= edges[k - 1]);
      if (fall > 0) {
        throw new PlotError(`histogram: bins[${fall}] is not above the edge before it.`);
      }
    },
    mark(data, options, stage) {
      const [along, up] = extentsFor(stage, options.horizontal);
      const samples = along.register(data);
      along.countOmitted(samples);
      const edges = edgesOf(samples, options, along.isLog, data.kind === "time" ? DAY : 1);
      const counts = countInto(edges, samples);
      const total = counts.reduce((sum, count) => sum + count, 0);
      const heights = options.density
        ? counts.map((count, k) => count / total / (edges[k + 1] - edges[k]))
        : counts;
      for (let k = 0; k < edges.length; k++) along.include(edges[k]);
      const [shortest, tallest] = rangeOf(heights, 0);
      up.include(total > 0 ? tallest : 1);
      up.isDiscrete ||= !options.density;
      includeBaseline(up, shortest);

      const isOverlaid = options.filled &&
        stage.kinds.filter((kind) => kind === "histogram").length > 1;
      const ink = stage.style.series(options.color, "histogram: color");
      const opacity = options.opacity ?? (isOverlaid ? 0.6 : 1);
      const color = fade(ink, opacity);
      const draw = (frame: Frame): void => {
        const oriented = orient(frame, options.horizontal);
        const corners = Array.from(
          heights,
          (height, k) => barCorners(oriented, edges[k], edges[k + 1], 0, height),
        );
        const side = +options.horizontal;
        const narrowest = corners.reduce(
          (least, bar) => Math.min(least, Math.abs(bar[side + 2] - bar[side])),
          Infinity,
        );
        if (options.filled && !isOverlaid && narrowest >= PARTED_WIDTH) {
          corners.forEach((bar, k) => {
            if (heights[k + 1] > 0) bar[side + 2] -= Math.sign(bar[side + 2] - bar[side]);
            if (heights[k] > 0) frame.canvas.fill([barOutline(bar)], color);
          });
          return;
        }
        // One outline for all, since narrow bars filled apart would show seams.
        const top = corners.flatMap((_, k) => {
          const level = oriented.up.atOrFloor(heights[k] || 0);
          return [
            oriented.along.atOrFloor(edges[k]),
            level,
            oriented.along.atOrFloor(edges[k + 1]),
            level,
          ];
        });
        const base = oriented.up.atOrFloor(0);
        const outline = oriented.toPage([top[0], base].concat(top, top.at(-2)!, base));
        frame.canvas.group(opacity, () => {
          if (options.filled) frame.canvas.fill([outline], ink);
          // A bin narrower than a pixel shows only by its outline.
          if (!options.filled || narrowest <= 1) {
            frame.canvas.stroke(outline, { color: ink, width: options.filled ? 1 : OUTLINE_WIDTH });
          }
        });
      };
      return {
        draw,
        legend: [{
          label: options.label,
          drawKey: (canvas, box) =>
            options.filled
              ? drawFillKey(canvas, box, color)
              : drawFillKey(canvas, box, 0, { color, width: OUTLINE_WIDTH }),
        }],
      };
    },
  });
}
