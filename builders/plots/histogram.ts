import { fade } from "../../devices/color.ts";
import { PlotError } from "../../devices/error.ts";
import { LIMITS } from "../../devices/limits.ts";
import { type Numbers, tabulate } from "../../scene/numbers.ts";
import type { Boxes } from "../../scene/shapes.ts";
import { HEADCOUNT, SHARED_BINS } from "../agreements/shared_bins.ts";
import { COLOR, type Color } from "../color/color.ts";
import { definePlot } from "../define_plot.ts";
import { BOOLEAN, either, integer, listOf, POSITION, type Schema } from "../input/checks.ts";
import { type AxisValue, numberOf, parseTime } from "../input/time.ts";
import { type Coordinates, type Positions, toCoordinates } from "../input/vector.ts";
import { uprightOn } from "../parts/upright.ts";
import { type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import type { AxisStage } from "../stage/axis_stage.ts";
import type { Stage } from "../stage/stage.ts";
import { countInBins } from "../stats/bins.ts";

/** The options of {@linkcode histogram}. Several in one window are translucent by default. */
export interface HistogramOptions extends PlotOptions {
  /**
   * How many bins, equally wide on the axis, or their rising edges. Default: up to 200 by numpy's
   * "auto" rule, on the data's own step if it has one, and shared by the histograms on the axis.
   */
  bins?: number | ArrayLike<AxisValue>;
  /** The lowest and highest value to count. Default: those of the data. */
  range?: readonly AxisValue[];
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
const OUTLINE_WIDTH = 1.5;
const OVERLAID_OPACITY = 0.6;

function readValues(values: Positions, copy: boolean): Coordinates {
  const data = toCoordinates(values, "histogram: values", copy);
  if (!data.categories || data.categories.every((text) => parseTime(text))) return data;
  throw new PlotError("histogram: values must be numbers or Dates, not strings.");
}

function checkBins({ bins, range }: HistogramOptions): void {
  if (range && numberOf(range[0]) > numberOf(range[1])) {
    throw new PlotError(`histogram: range must rise, not fall from ${range[0]} to ${range[1]}.`);
  }
  const edges = typeof bins === "object" ? Array.from(bins, (edge) => numberOf(edge)) : [];
  const fall = edges.findIndex((edge, k) => edge <= edges[k - 1]);
  if (fall > 0) throw new PlotError(`histogram: bins[${fall}] is not above the edge before it.`);
}

/** The edges that are given, or those agreed on with the other histograms on the axis. */
function claimEdges(
  values: Numbers,
  { bins, range }: HistogramOptions,
  axis: AxisStage,
  stage: Stage,
): () => Numbers {
  if (typeof bins === "object") {
    const edges = Array.from(bins, (edge) => axis.valueOf(edge));
    return () => edges;
  }
  const limits = range && { min: axis.valueOf(range[0]), max: axis.valueOf(range[1]) };
  const { isLog, isTime } = axis;
  return stage.agree(SHARED_BINS, { values, count: bins, range: limits, isLog, isTime }, axis);
}

/** Counts scaled so that the area of their bars is 1. */
function densitiesOf(counts: Float64Array, edges: Numbers): Float64Array {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.map((count, k) => count && count / total / (edges[k + 1] - edges[k]));
}

const createHistogram = definePlot({
  name: "histogram",
  schema: SCHEMA,
  defaults: DEFAULTS,
  read: readValues,
  check: (_, options) => checkBins(options),
  draw(data, options, stage) {
    const { filled, density, label } = options;
    const { along, up, turn } = uprightOn(stage, options.horizontal);
    if (data.categories) along.requireTime();
    const values = along.place(data);
    const agreedEdges = claimEdges(values, options, along, stage);
    const headcount = stage.agree(HEADCOUNT, { family: "histogram" });
    const ink = stage.seriesColor(options);
    up.include(0, "tight");
    if (!density) up.preferWholeTicks();

    return () => {
      const edges = agreedEdges();
      const { counts, outside } = countInBins(values, edges, along.isLog ? 0 : -Infinity);
      stage.leaveOut(outside, "outside the bins");
      if (!counts.some((count) => count > 0)) up.include(1);
      const isOverlaid = filled && headcount() > 1;
      const color = fade(ink, options.opacity ?? (isOverlaid ? OVERLAID_OPACITY : 1));
      const look = filled ? { fill: color } : { fill: 0, outline: { color, width: OUTLINE_WIDTH } };
      const bars: Boxes = {
        type: "boxes",
        along: "x",
        run: filled && !isOverlaid ? "parted" : "joined",
        x1: tabulate(counts.length, (k) => edges[k]),
        x2: tabulate(counts.length, (k) => edges[k + 1]),
        y1: 0,
        y2: density ? densitiesOf(counts, edges) : counts,
        ...look,
      };
      return { shapes: turn([bars]), legend: [{ label, key: look }] };
    };
  },
});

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
  values: Positions,
  options: HistogramOptions = {},
): Plot<HistogramOptions> {
  return createHistogram(values, options);
}
