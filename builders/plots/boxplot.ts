import { fade, mix } from "../../devices/color.ts";
import { crisp } from "../../devices/geometry.ts";
import { COLOR, type Color } from "../color/color.ts";
import { BOOLEAN, isList, isRecord, number, POSITIVE, type Schema } from "../input/checks.ts";
import {
  type Numbers,
  POSITIONS,
  type Positions,
  toCoordinatesFor,
  toNumbers,
  type Vector,
} from "../input/vector.ts";
import { barOutline, extentsFor, leastGap, orient } from "../marks/bar_shapes.ts";
import { drawFillKey, outlineRect } from "../marks/keys.ts";
import { quantile, sortedFinite } from "../marks/quantile.ts";
import { drawSymbols } from "../marks/symbols.ts";
import { createPlot, type Frame, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";

/** The options of {@linkcode boxplot}. */
export interface BoxplotOptions extends PlotOptions {
  /** Each group's name, or its place as a number or date. Default: its key, or else its index. */
  labels?: Positions;
  /** Default: the next of the window's series colours. */
  color?: Color;
  /** Whiskers reach the last value within this many box heights of the box. Default 1.5. */
  whisker?: number;
  /** The boxes' width, in data units. Default: half the least spacing. */
  width?: number;
  /** Whether values beyond the whiskers are shown. Default true. */
  outliers?: boolean;
  /** Lays the groups along the y axis. */
  horizontal?: boolean;
}

const DEFAULTS = { whisker: 1.5, outliers: true, horizontal: false, opacity: 1 };
const SCHEMA: Schema<BoxplotOptions> = {
  ...PLOT_SCHEMA,
  labels: POSITIONS,
  color: COLOR,
  whisker: number(0),
  width: POSITIVE,
  outliers: BOOLEAN,
  horizontal: BOOLEAN,
};

/** A group's lower whisker, quartiles and upper whisker, in rising order, and its outliers. */
function summarize(values: Numbers, whisker: number): { five: number[]; outliers: Float64Array } {
  const sorted = sortedFinite(values);
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share));
  const reach = whisker && whisker * (upper - lower);
  const low = Math.min(lower, sorted.find((value) => value >= lower - reach)!);
  const high = Math.max(upper, sorted.findLast((value) => value <= upper + reach)!);
  return {
    five: [low, lower, median, upper, high],
    outliers: sorted.filter((value) => value < low || value > high),
  };
}

/**
 * For each group of values, a box over its middle half, its median, whiskers and outliers.
 *
 * @example
 * ```ts
 * import { boxplot, window } from "@deno-plplot/plplot";
 *
 * window().add(boxplot({ before: [5, 6, 7, 8, 15], after: [3, 4, 4, 5, 6] })).save("boxes.png");
 * ```
 * @param groups An array of groups, an object of them by name, or a single group.
 * @throws {PlotError} If `labels` has the wrong length, or for an unknown option or a bad value.
 */
export function boxplot(
  groups: readonly Vector[] | Record<string, Vector> | Vector,
  options: BoxplotOptions = {},
): Plot<BoxplotOptions> {
  const placesOf = (
    data: { samples: Numbers[]; keys?: string[] },
    labels?: Positions,
  ): ReturnType<typeof toCoordinatesFor> =>
    toCoordinatesFor(
      labels ?? data.keys,
      "boxplot: labels",
      false,
      data.samples.length,
      "the number of groups is",
    );
  return createPlot(options, {
    name: "boxplot",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read(copy) {
      const keys = isRecord(groups) ? Object.keys(groups) : undefined;
      const isMany = keys || Array.isArray(groups) && (groups.length === 0 || isList(groups[0]));
      if (!isMany) return { samples: [toNumbers(groups, "boxplot: groups", copy)] };
      const samples = Object.entries(groups).map(([key, group]) =>
        toNumbers(group, `boxplot: groups[${key}]`, copy)
      );
      return { samples, keys };
    },
    check: (data, { labels }) => void placesOf(data, labels),
    mark(data, options, stage) {
      const { style } = stage;
      const [along, up] = extentsFor(stage, options.horizontal);
      const places = placesOf(data, options.labels);
      const middles = along.place(places);
      const gap = leastGap(middles, places.kind);
      const half = (options.width ?? gap / 2) / 2;
      along.prefersReverse ||= options.horizontal && places.kind === "category";
      const boxes = data.samples.map((values, k) => {
        for (const side of [-1, 1]) along.include(middles[k] + side * Math.max(half, 0.4 * gap));
        up.countOmitted(values);
        const { five, outliers } = summarize(values, options.whisker);
        const shown = options.outliers ? outliers : [];
        for (const value of five) up.include(value);
        for (const value of shown) up.include(value);
        return { middle: middles[k], five, outliers: shown };
      });

      const own = style.series(options.color, "boxplot: color");
      const [color, fill] = [own, mix(own, style.paper, 0.7)].map((ink) =>
        fade(ink, options.opacity)
      );
      const draw = (frame: Frame): void => {
        const { canvas } = frame;
        const { along, up, toPage } = orient(frame, options.horizontal);
        for (const { middle, five, outliers } of boxes) {
          const at = (share: number): number => crisp(along.at(middle + share * half), 1);
          const [low, lower, median, upper, high] = five.map((value) =>
            crisp(up.atOrFloor(value), 1)
          );
          const stroke = (points: number[], width = 1): void =>
            canvas.stroke(toPage(points), { color, width });
          for (const [edge, end] of [[lower, low], [upper, high]]) {
            if (edge !== end) {
              stroke([at(0), edge, at(0), end, NaN, NaN, at(-0.4), end, at(0.4), end]);
            }
          }
          const corners = toPage([at(-1), lower, at(1), upper]);
          canvas.fill([barOutline(corners)], fill);
          outlineRect(canvas, corners, color, 1);
          stroke([at(-1), median, at(1), median], 2.5);
          drawSymbols(canvas, "circle-open", outliers.length, ({ add }) => {
            for (const value of outliers) {
              add(...toPage([at(0), up.at(value)]) as [number, number], 6, color);
            }
          });
        }
      };
      return {
        draw,
        legend: [{
          label: options.label,
          drawKey: (canvas, box) => drawFillKey(canvas, box, fill, { color, width: 1 }),
        }],
      };
    },
  });
}
