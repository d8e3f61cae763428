import type { Path } from "../../devices/canvas/path.ts";
import { oneOf, type Schema } from "../input/checks.ts";
import { type Numbers, type Positions, toCoordinates, toCoordinatesFor } from "../input/vector.ts";
import {
  drawErrorBars,
  ERROR_SIZE,
  errorEnds,
  type ErrorSize,
  sidesOfError,
} from "../marks/error_bars.ts";
import {
  lookOfSeries,
  requirePerPoint,
  SERIES_SCHEMA,
  type SeriesOptions,
} from "../marks/points.ts";
import { projectPoints } from "../marks/project.ts";
import { USUAL_WIDTH } from "../marks/stroke.ts";
import { drawSymbols } from "../marks/symbols.ts";
import { createPlot, type Frame, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";

/** The options of {@linkcode xy}, {@linkcode line} and {@linkcode scatter}. */
export interface XYOptions extends PlotOptions, SeriesOptions {
  /** Horizontal error bars. */
  xError?: ErrorSize;
  /** Vertical error bars. */
  yError?: ErrorSize;
  /** Joins points with steps, each value holding "before" its point, "after" it or around its "middle". */
  step?: "before" | "after" | "middle";
}

const SCHEMA: Schema<XYOptions> = {
  ...PLOT_SCHEMA,
  ...SERIES_SCHEMA,
  xError: ERROR_SIZE,
  yError: ERROR_SIZE,
  step: oneOf("before", "after", "middle"),
};
/** How far between two points the riser stands. */
const RISER = { before: 0, middle: 0.5, after: 1 };

function traceLine(
  frame: Frame,
  xs: Numbers,
  ys: Numbers,
  step: XYOptions["step"],
  path: Path,
): void {
  let [lastX, lastY] = [NaN, NaN];
  projectPoints(frame, xs, ys, (pairs, count) => {
    if (!step) return path.add(pairs, 2 * count);
    const corners: number[] = [];
    for (let i = 0; i < 2 * count; i += 2) {
      const riser = lastX + (pairs[i] - lastX) * RISER[step];
      corners.push(riser, lastY, riser, pairs[i + 1], lastX = pairs[i], lastY = pairs[i + 1]);
    }
    path.add(corners);
  });
}

function createXY(
  name: string,
  x: Positions | null,
  y: Positions,
  given: XYOptions,
  defaults: { lineWidth: number; symbolSize?: number },
): Plot<XYOptions> {
  return createPlot(given, {
    name,
    schema: SCHEMA,
    defaults,
    read(copy) {
      const ys = toCoordinates(y, `${name}: y`, copy);
      return { xs: toCoordinatesFor(x, `${name}: x`, copy, ys.values.length, "y has"), ys };
    },
    check({ ys }, { color, symbolSize, xError, yError }): void {
      for (const side of [0, 1]) {
        const lists = {
          color,
          symbolSize,
          xError: sidesOfError(xError)[side],
          yError: sidesOfError(yError)[side],
        };
        requirePerPoint(name, lists, ys.values.length);
      }
    },
    mark(data, options, stage) {
      const [xs, ys] = [stage.x.place(data.xs), stage.y.place(data.ys)];
      const errors = [
        errorEnds(xs, options.xError, stage.x),
        errorEnds(ys, options.yError, stage.y),
      ];
      const look = lookOfSeries(name, options, stage.style);
      const draw = (frame: Frame): void => {
        const { canvas, x, y } = frame;
        errors.forEach((ends, axis) => {
          if (!ends) return;
          drawErrorBars(canvas, look.stroke.color, axis === 1, ys.length, (i) => {
            const point = [x.at(xs[i]), y.at(ys[i])];
            const at = Number.isNaN(point[axis]) ? NaN : point[1 - axis];
            return [at, ...ends.map((side) => (axis ? y : x).atOrFloor(side[i]))];
          });
        });
        canvas.line(look.stroke, (path) => traceLine(frame, xs, ys, options.step, path));
        if (look.symbol === undefined) return;
        drawSymbols(
          canvas,
          look.symbol,
          ys.length,
          ({ add, addAll }) =>
            projectPoints(frame, xs, ys, (pairs, count, first) => {
              if (look.isUniform) return addAll(pairs, count, look.sizeAt(0), look.colorAt(0));
              for (let i = 0; i < count; i++) {
                add(
                  pairs[2 * i],
                  pairs[2 * i + 1],
                  look.sizeAt(first + i),
                  look.colorAt(first + i),
                );
              }
            }),
        );
      };
      return { draw, legend: [{ label: options.label, drawKey: look.drawKey }] };
    },
  });
}

/**
 * Points with a line through them, symbols on them, or both. A missing value breaks the line.
 *
 * @example
 * ```ts
 * import { window, xy } from "@deno-plplot/plplot";
 *
 * const runs = xy([1, 2, 3], [2.1, 3.9, 6.2], { symbol: "square", yError: [0.2, 0.3, 0.5] });
 * window().add(runs).save("runs.png");
 * ```
 * @param x Null for the index, from 0.
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function xy(x: Positions | null, y: Positions, options: XYOptions = {}): Plot<XYOptions> {
  return createXY("xy", x, y, options, { lineWidth: USUAL_WIDTH });
}

/**
 * A line through points: {@linkcode xy} with no symbols unless you ask for them.
 *
 * @example
 * ```ts
 * import { line, window } from "@deno-plplot/plplot";
 *
 * window().add(line(null, [3, 1, 4, 1, 5], { color: "red", lineStyle: "dashed" })).save("line.png");
 * ```
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function line(x: Positions | null, y: Positions, options: XYOptions = {}): Plot<XYOptions> {
  return createXY("line", x, y, options, { lineWidth: USUAL_WIDTH });
}

/**
 * Symbols at points: {@linkcode xy} with no line unless you ask for one.
 *
 * @example
 * ```ts
 * import { scatter, window } from "@deno-plplot/plplot";
 *
 * const points = scatter([1, 2, 3], [2, 1, 3], { color: [10, 20, 40], symbolSize: [1, 2, 3] });
 * window().add(points).save("scatter.png");
 * ```
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function scatter(
  x: Positions | null,
  y: Positions,
  options: XYOptions = {},
): Plot<XYOptions> {
  return createXY("scatter", x, y, options, { lineWidth: 0, symbolSize: 1 });
}
