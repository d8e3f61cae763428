import type { Stroke } from "../../devices/canvas/painter.ts";
import { type Argb, fade } from "../../devices/color.ts";
import type { Numbers } from "../../scene/numbers.ts";
import type { Transposable } from "../../scene/shapes.ts";
import type { RichText } from "../../scene/text/rich.ts";
import { COLOR, type Color } from "../color/color.ts";
import { definePlot } from "../define_plot.ts";
import { BOOLEAN, either, listOf, number, POSITIVE, type Schema } from "../input/checks.ts";
import type { Filled } from "../input/configurable.ts";
import {
  columnOf,
  type Grid,
  MATRIX,
  type Matrix,
  requireShape,
  toSeries,
} from "../input/matrix.ts";
import {
  type Positions,
  requireLength,
  requirePerPoint,
  toChannel,
  toCoordinatesFor,
  VECTOR,
  type Vector,
} from "../input/vector.ts";
import { errorBars } from "../parts/error_bars.ts";
import { LINE_WIDTH } from "../parts/stroke.ts";
import { claimSlots, uprightOn } from "../parts/upright.ts";
import { type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import type { Stage } from "../stage/stage.ts";
import { stack } from "../stats/stack.ts";
import { STRING_OR_RICH } from "../text/rich.ts";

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

type Options = Filled<BarsOptions, typeof DEFAULTS>;

/** How one series of bars looks. */
interface SeriesLook {
  label: string | RichText | undefined;
  fill: Argb;
  outline: Stroke;
}

function lookOfSeries(series: number, options: Options, stage: Stage): SeriesLook {
  const { fillColors, lineColors, filled, opacity } = options;
  const label = options.labels?.[series] ?? (series === 0 ? options.label : undefined);
  const common = typeof options.color === "object" ? options.color[0] : options.color;
  const color = fillColors?.[series % fillColors.length] ?? common;
  const ink = stage.seriesColor({ color, label }, fillColors ? "fillColors" : "color");
  const lineColor = lineColors?.[series % lineColors.length];
  const lineInk = lineColor === undefined && !filled ? ink : stage.color(lineColor, "lineColors");
  const width = options.lineWidth ?? (!filled ? 1.5 : lineColors ? 1 : 0);
  return {
    label,
    fill: filled ? fade(ink, opacity) : 0,
    outline: { color: fade(lineInk, opacity), width },
  };
}

/** A fill for each bar, if the options give one. */
function fillsOfBars({ color, filled, opacity }: Options, stage: Stage): Uint32Array | undefined {
  if (typeof color !== "object") return undefined;
  return Uint32Array.from(color, (one) => fade(stage.color(one), filled ? opacity : 0));
}

/** Which sides of zero a bar covers, over all its series. */
function sidesOfBar({ ny, values }: Grid, bar: number): { above: boolean; below: boolean } {
  const sides = { above: false, below: false };
  for (let i = bar * ny; i < (bar + 1) * ny; i++) {
    sides.above ||= values[i] > 0;
    sides.below ||= values[i] < 0;
  }
  return sides;
}

function errorsOfSeries(error: number | Vector | Matrix, series: number): number | Numbers {
  return typeof error === "number" ? error : columnOf(toSeries(error, "error", false), series);
}

const createBars = definePlot({
  name: "bars",
  schema: SCHEMA,
  defaults: DEFAULTS,
  read(input: { x: Positions | null; data: Vector | Matrix }, copy) {
    const heights = toSeries(input.data, "bars: data", copy);
    return { heights, places: toCoordinatesFor(input.x, "bars: x", copy, heights.nx, "data has") };
  },
  check({ heights }, { widths, color, error, labels }): void {
    requirePerPoint("bars", { widths, color }, heights.nx);
    if (typeof error === "object") {
      requireShape(toSeries(error, "bars: error", false), "bars: error", heights, "data");
    }
    if (labels && heights.nx > 0) {
      requireLength(labels, "bars: labels", heights.ny, "the number of series is");
    }
  },
  draw({ heights, places }, options, stage) {
    const { sideBySide, horizontal, widths, error } = options;
    const { up, turn } = uprightOn(stage, horizontal);
    const columns = sideBySide ? heights.ny : 1;
    const slots = claimSlots(places, {
      kind: "bars",
      plural: "bars",
      isHorizontal: horizontal,
      widths: widths === undefined ? undefined : toChannel(widths, "widths", false),
      usualShare: USUAL_SHARE,
      columns,
      isSeeThrough: !options.filled || options.opacity < 1,
      sidesOf: (bar) => sidesOfBar(heights, bar),
    }, stage);
    up.measure(heights.values);
    up.include(0, "tight");
    const { bases, tips } = stack(heights.values, sideBySide ? 1 : heights.ny);
    const fills = fillsOfBars(options, stage);
    const looks = Array.from(
      { length: heights.ny },
      (_, series) => lookOfSeries(series, options, stage),
    );

    return () => {
      const { across } = slots();
      const boxes: Transposable[] = [];
      const whiskers: Transposable[] = [];
      looks.forEach(({ fill, outline }, series) => {
        const at = (share: number): Numbers => across((series % columns + share) / columns);
        const y1 = columnOf({ ...heights, values: bases }, series);
        const y2 = columnOf({ ...heights, values: tips }, series);
        boxes.push({
          type: "boxes",
          along: "x",
          x1: at(0),
          x2: at(1),
          y1,
          y2,
          fill: fills ?? fill,
          outline,
        });
        if (error === undefined) return;
        const sizes = errorsOfSeries(error, series);
        whiskers.push(errorBars({ x: at(0.5), y: y2 }, sizes, up, stage.palette.foreground));
      });
      const shapes = turn([...boxes, ...whiskers]);
      const legend = looks.map(({ label, fill, outline }, series) => {
        const ofSeries = shapes.filter((_, i) => i % looks.length === series);
        return { label, key: { fill, outline }, shapes: ofSeries };
      });
      return { shapes, legend };
    };
  },
});

/**
 * Bars that rise from zero, or from the floor of a log axis. Two such plots stand side by side where
 * they would hide each other, unless their widths differ or one can be seen through.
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
  return createBars({ x, data }, options);
}
