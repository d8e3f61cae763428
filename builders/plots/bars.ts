import { fade } from "../../devices/color.ts";
import { COLOR, type Color } from "../color/color.ts";
import { BOOLEAN, either, listOf, number, POSITIVE, type Schema } from "../input/checks.ts";
import { type Grid, isMatrix, MATRIX, type Matrix, requireShape, toGrid } from "../input/matrix.ts";
import {
  type Positions,
  rangeOf,
  requireLength,
  toCoordinatesFor,
  toNumbers,
  VECTOR,
  type Vector,
} from "../input/vector.ts";
import {
  barCorners,
  barOutline,
  extentsFor,
  includeBaseline,
  leastGap,
  orient,
} from "../marks/bar_shapes.ts";
import { drawErrorBars, errorEnds } from "../marks/error_bars.ts";
import { drawFillKey, outlineRect } from "../marks/keys.ts";
import { requirePerPoint } from "../marks/points.ts";
import { LINE_WIDTH } from "../marks/stroke.ts";
import { createPlot, type Frame, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import { type RichText, STRING_OR_RICH } from "../text/rich.ts";

/** The options of {@linkcode bars}. */
export interface BarsOptions extends PlotOptions {
  /** The full width of every bar or of each, in data units. Default: 0.8 of the least spacing. */
  widths?: number | Vector;
  /** Puts a bar's series next to each other, instead of stacking them. */
  sideBySide?: boolean;
  /** Lays the bars along the y axis. Categories then read from the top down. */
  horizontal?: boolean;
  /** One colour for all, or one for each bar. */
  color?: Color | readonly Color[];
  /** A colour for each series, repeated if there are too few. Default: the window's series colours. */
  fillColors?: readonly Color[];
  /** An outline colour for each series, repeated if there are too few. */
  lineColors?: readonly Color[];
  /** The outlines' width. Default: none, unless there are `lineColors` or the bars are unfilled. */
  lineWidth?: number;
  /** Error bars: their reach on each side of the tips, for all or in the shape of the data. */
  error?: number | Vector | Matrix;
  /** Default true. */
  filled?: boolean;
  /** Each series' name in the legend. */
  labels?: readonly (string | RichText)[];
}

const DEFAULTS = { sideBySide: false, horizontal: false, filled: true, opacity: 1 };
const SCHEMA: Schema<BarsOptions> = {
  ...PLOT_SCHEMA,
  widths: either(POSITIVE, VECTOR),
  sideBySide: BOOLEAN,
  horizontal: BOOLEAN,
  color: either(COLOR, listOf(COLOR)),
  error: either(number(0), MATRIX, VECTOR),
  fillColors: listOf(COLOR, 1),
  lineColors: listOf(COLOR, 1),
  lineWidth: LINE_WIDTH,
  filled: BOOLEAN,
  labels: listOf(STRING_OR_RICH),
};
const USUAL_SHARE = 0.8;

function readHeights(data: unknown, name: string, copy: boolean): Grid {
  if (isMatrix(data)) return toGrid(data, name, copy);
  const values = toNumbers(data, name, copy);
  return { nx: values.length, ny: 1, values };
}

/** Where each piece ends. Positive values stack upwards from zero, and negative ones downwards. */
function stack({ nx, ny, values }: Grid, isLog: boolean): Float64Array {
  const tips = Float64Array.from(values);
  for (let bar = 0; bar < nx; bar++) {
    let [above, below] = [0, 0];
    for (let i = bar * ny; i < (bar + 1) * ny; i++) {
      if (!Number.isFinite(values[i])) continue;
      tips[i] = values[i] > 0 || values[i] === 0 && !isLog
        ? above += values[i]
        : below += values[i];
    }
  }
  return tips;
}

/**
 * Bars that rise from zero, or from the floor of a log axis.
 *
 * @example
 * ```ts
 * import { bars, window } from "@deno-plplot/plplot";
 *
 * const sales = bars(["Q1", "Q2"], [[3, 1], [4, 2]], { labels: ["North", "South"] });
 * window().add(sales).save("sales.png");
 * ```
 * @param x The middle of each bar, or null for the index.
 * @param data One value for each bar, or `data[bar][series]`.
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function bars(
  x: Positions | null,
  data: Vector | Matrix,
  options: BarsOptions = {},
): Plot<BarsOptions> {
  return createPlot(options, {
    name: "bars",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read(copy) {
      const heights = readHeights(data, "bars: data", copy);
      return { heights, places: toCoordinatesFor(x, "bars: x", copy, heights.nx, "data has") };
    },
    check({ heights }, { widths, color, error, labels }): void {
      requirePerPoint("bars", { widths, color }, heights.nx);
      if (typeof error === "object") {
        requireShape(readHeights(error, "bars: error", false), "bars: error", heights, "data");
      }
      if (labels && heights.nx > 0) {
        requireLength(labels, "bars: labels", heights.ny, "the number of series is");
      }
    },
    mark({ heights, places }, options, stage) {
      const { nx: barCount, ny: seriesCount, values } = heights;
      const { sideBySide, horizontal, filled, opacity, fillColors, lineColors } = options;
      const [along, up] = extentsFor(stage, horizontal);
      const middles = along.place(places);
      const given = options.widths ?? USUAL_SHARE * leastGap(middles, places.kind);
      const widths = typeof given === "number"
        ? new Float64Array(barCount).fill(given)
        : toNumbers(given, "widths", false);
      for (let bar = 0; bar < barCount; bar++) {
        for (const side of [-0.5, 0.5]) along.include(middles[bar] + side * widths[bar]);
      }
      along.isDiscrete ||= Array.from(middles).every(Number.isInteger);
      along.prefersReverse ||= horizontal && places.kind === "category";
      const tips = sideBySide ? values : stack(heights, up.isLog);
      up.add(tips);
      includeBaseline(up, rangeOf(tips, 0)[0]);

      const { color, error } = options;
      const ends = errorEnds(
        tips,
        typeof error === "object" ? readHeights(error, "error", false).values : error,
        up,
      );
      const placed = Array.from(middles).filter(Number.isFinite);
      if (new Set(placed).size < placed.length) {
        stage.warn("Some bars are in the same place, and hide each other.");
      }
      const ofBars = typeof color === "object"
        ? color.map((one) => fade(stage.style.color(one, "bars: color"), filled ? opacity : 0))
        : undefined;
      const lineWidth = options.lineWidth ?? (!filled ? 1.5 : lineColors ? 1 : 0);
      const series = Array.from({ length: seriesCount }, (_, k) => {
        const own = stage.style.series(
          fillColors?.[k % fillColors.length] ?? (typeof color === "object" ? color[0] : color),
          "bars: fillColors",
        );
        const line = lineColors?.[k % lineColors.length];
        const outline = line === undefined && !filled
          ? own
          : stage.style.colorOrForeground(line, "bars: lineColors");
        return {
          fill: filled ? fade(own, opacity) : 0,
          outline: { color: fade(outline, opacity), width: lineWidth },
        };
      });
      /** The place that is `share` of the way across piece `i`. */
      const across = (i: number, share: number): number => {
        const bar = Math.floor(i / seriesCount);
        return middles[bar] +
          ((sideBySide ? (i % seriesCount + share) / seriesCount : share) - 0.5) * widths[bar];
      };
      const draw = (frame: Frame): void => {
        const oriented = orient(frame, horizontal);
        for (let i = 0; i < values.length; i++) {
          if (Number.isNaN(oriented.up.at(tips[i]) + oriented.along.at(across(i, 0.5)))) continue;
          const { fill, outline } = series[i % seriesCount];
          const corners = barCorners(
            oriented,
            across(i, 0),
            across(i, 1),
            tips[i] - values[i],
            tips[i],
          );
          frame.canvas.fill([barOutline(corners)], ofBars?.[Math.floor(i / seriesCount)] ?? fill);
          outlineRect(frame.canvas, corners, outline.color, lineWidth);
        }
        if (!ends) return;
        drawErrorBars(frame.canvas, stage.style.foreground, !horizontal, values.length, (i) => [
          oriented.along.at(across(i, 0.5)),
          ...ends.map((side) => oriented.up.atOrFloor(side[i])),
        ]);
      };
      return {
        draw,
        legend: series.map(({ fill, outline }, k) => ({
          label: options.labels?.[k] ?? (k === 0 ? options.label : undefined),
          drawKey: (canvas, box) => drawFillKey(canvas, box, fill, outline),
        })),
      };
    },
  });
}
