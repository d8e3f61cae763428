import { type Argb, fade, mix } from "../../devices/color.ts";
import { between, intervalOf, type Numbers, rangeOf, tabulate } from "../../scene/numbers.ts";
import type { Polygons, Segments, Transposable } from "../../scene/shapes.ts";
import { COLOR, type Color } from "../color/color.ts";
import { definePlot } from "../define_plot.ts";
import { BOOLEAN, POSITIVE, type Schema } from "../input/checks.ts";
import { POSITIONS, type Positions } from "../input/vector.ts";
import { type Groups, placesOfGroups, readGroups } from "../parts/groups.ts";
import { BANDWIDTH, type Bandwidth, smoothOn } from "../parts/smoothing.ts";
import { dotsFor, strip } from "../parts/strip.ts";
import { claimSlots, uprightOn } from "../parts/upright.ts";
import { type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import type { AxisStage } from "../stage/axis_stage.ts";
import { type BoxSummary, boxSummary } from "../stats/box_summary.ts";
import type { Estimate } from "../stats/density.ts";

/** The options of {@linkcode violin}. */
export interface ViolinOptions extends PlotOptions {
  /** Each group's name, or its place as a number or date. Default: its key, or else its index. */
  labels?: Positions;
  /** Default: the next of the window's series colours. */
  color?: Color;
  /** Default "scott", for each group. */
  bandwidth?: Bandwidth;
  /** Every violin's greatest width, in data units. Default: 0.8 of the least spacing. */
  width?: number;
  /** Whether a slim box plot inside shows the median, quartiles and whiskers. Default true. */
  box?: boolean;
  /** Shows every value as a dot, spread across its violin. */
  points?: boolean;
  /** Lays the groups along the y axis. */
  horizontal?: boolean;
}

const DEFAULTS = { box: true, points: false, horizontal: false, opacity: 1 };
const SCHEMA: Schema<ViolinOptions> = {
  ...PLOT_SCHEMA,
  labels: POSITIONS,
  color: COLOR,
  bandwidth: BANDWIDTH,
  width: POSITIVE,
  box: BOOLEAN,
  points: BOOLEAN,
  horizontal: BOOLEAN,
};
/** Shares of the least spacing: the width of a violin, and the room that it is given. */
const USUAL_SHARE = 0.8;
const ROOM_SHARE = 0.9;
/** The share of its slot that a violin leaves free on each side, so that neighbours do not touch. */
const CLEARANCE = 0.03;
const WHISKER = 1.5;
const BOX_WIDTH = 5;
const MEDIAN_SIZE = 4.5;

/** How wide a violin is at each of some rising values, where 1 is its widest. */
interface Profile {
  values: Numbers;
  widths: Numbers;
}

/** Values that are all the same make a flat line. */
function profileOf({ places, densities, min, max }: Estimate, axis: AxisStage): Profile {
  if (min > max) return { values: [], widths: [] };
  if (places.length === 0) return { values: axis.allFromEven([min, max]), widths: [1, 1] };
  const peak = rangeOf(densities).max;
  return { values: axis.allFromEven(places), widths: densities.map((height) => height / peak) };
}

/** Up the right side and down the left. */
function outlineOf(
  { values, widths }: Profile,
  left: number,
  right: number,
): Pick<Polygons, "x" | "y" | "starts"> {
  const count = 2 * values.length;
  const rowOf = (k: number): number => Math.min(k, count - 1 - k);
  const sideOf = (k: number): number => k < values.length ? 0.5 : -0.5;
  return {
    x: tabulate(count, (k) => between(left, right, 0.5 + sideOf(k) * widths[rowOf(k)])),
    y: tabulate(count, (k) => values[rowOf(k)]),
    starts: Uint32Array.of(0, count),
  };
}

function slimBoxes(boxes: BoxSummary[], x: Numbers, color: Argb, paper: Argb): Transposable[] {
  const bar = (from: "low" | "lower", to: "high" | "upper", width: number): Segments => {
    const y1 = boxes.map((box) => box[from]);
    const y2 = boxes.map((box) => box[to]);
    return { type: "segments", x1: x, y1, x2: x, y2, stroke: { color, width }, fit: "none" };
  };
  const medians = { type: "symbols", x, y: boxes.map(({ median }) => median) } as const;
  return [
    bar("low", "high", 1.25),
    bar("lower", "upper", BOX_WIDTH),
    { ...medians, symbol: "circle", size: MEDIAN_SIZE + 2.5, color },
    { ...medians, symbol: "circle", size: MEDIAN_SIZE, color: paper },
  ];
}

const createViolin = definePlot({
  name: "violin",
  schema: SCHEMA,
  defaults: DEFAULTS,
  read: (groups: Groups, copy) => readGroups(groups, "violin: groups", copy),
  check: (groups, { labels }) => void placesOfGroups("violin", groups, labels),
  draw(groups, options, stage) {
    const { horizontal, opacity, bandwidth, label } = options;
    const { paper, foreground } = stage.palette;
    const { up, turn } = uprightOn(stage, horizontal);
    const slots = claimSlots(placesOfGroups("violin", groups, options.labels), {
      kind: "violin",
      plural: "violins",
      isHorizontal: horizontal,
      widths: options.width,
      usualShare: USUAL_SHARE,
      isSeeThrough: opacity < 1,
    }, stage);
    const profiles = groups.samples.map((values) =>
      profileOf(smoothOn(up, up.measure(values), { bandwidth, ends: "data" }, stage), up)
    );
    const ink = stage.seriesColor(options);
    const outline = { color: fade(ink, opacity), width: 1.25 };
    const fill = fade(mix(ink, paper, 0.7), opacity);
    const dots = dotsFor(groups.samples, outline.color);

    return () => {
      const { across, makeRoom } = slots();
      makeRoom(ROOM_SHARE);
      const clearance = options.width === undefined ? CLEARANCE : 0;
      const lefts = across(clearance);
      const rights = across(1 - clearance);
      const shapes = profiles.flatMap((profile, k): Transposable[] => {
        const body = outlineOf(profile, lefts[k], rights[k]);
        const shareAt = (value: number): number =>
          0.85 * (profile.widths[intervalOf(profile.values, value)] ?? 0);
        const room = { left: lefts[k], right: rights[k], shareAt };
        const points = options.points ? [strip(groups.samples[k], room, dots)] : [];
        return [{ type: "polygons", ...body, fill, outline }, ...points];
      });
      if (options.box) {
        const boxes = groups.samples.map((values) => boxSummary(values, WHISKER));
        const dark = fade(mix(ink, foreground, 0.45), opacity);
        shapes.push(...slimBoxes(boxes, across(0.5), dark, fade(paper, opacity)));
      }
      return { shapes: turn(shapes), legend: [{ label, key: { fill, outline } }] };
    };
  },
});

/**
 * For each group of values, its density from the least to the greatest, mirrored. Two such plots
 * stand side by side.
 *
 * @example
 * ```ts
 * import { violin, window } from "@deno-plplot/plplot";
 *
 * const doses = { low: [5, 6, 6, 7, 8, 12], high: [2, 3, 4, 4, 5, 6] };
 * window().add(violin(doses, { points: true })).save("violins.png");
 * ```
 * @param groups An array of groups, an object of them by name, or a single group.
 * @throws {PlotError} If `labels` has the wrong length, or for an unknown option or a bad value.
 */
export function violin(groups: Groups, options: ViolinOptions = {}): Plot<ViolinOptions> {
  return createViolin(groups, options);
}
