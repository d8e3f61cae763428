import type { Canvas } from "../../devices/canvas/canvas.ts";
import { type Argb, fade } from "../../devices/color.ts";
import { COLOR, type Color } from "../color/color.ts";
import { COLOR_SCALE_SCHEMA, type ColorScaleOptions } from "../color/color_scale.ts";
import { BOOLEAN, POSITIVE, type Schema } from "../input/checks.ts";
import { isMatrix, type Matrix, requireShape, toGrid } from "../input/matrix.ts";
import {
  type Coordinates,
  type Numbers,
  type Positions,
  rangeOf,
  requireLength,
  toCoordinatesFor,
  toNumbers,
  type Vector,
} from "../input/vector.ts";
import { LINE_WIDTH } from "../marks/stroke.ts";
import { createPlot, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";

/** The options of {@linkcode vectors}. */
export interface VectorsOptions extends PlotOptions, ColorScaleOptions {
  /** Default: the next of the window's series colours. */
  color?: Color;
  /** Colours each arrow by its length, with the colour map. */
  magnitudeColoring?: boolean;
  /** An arrow reaches `scale` × (u, v) in data units. Default: so that the longest fits the spacing. */
  scale?: number;
  /** The shafts' width, in pixels. Default 1.5. */
  lineWidth?: number;
}

const DEFAULTS = { lineWidth: 1.5, opacity: 1 };
const SCHEMA: Schema<VectorsOptions> = {
  ...PLOT_SCHEMA,
  ...COLOR_SCALE_SCHEMA,
  color: COLOR,
  magnitudeColoring: BOOLEAN,
  scale: POSITIVE,
  lineWidth: LINE_WIDTH,
};

/** One entry in each list for each arrow. */
interface Field {
  x: Coordinates;
  y: Coordinates;
  u: Numbers;
  v: Numbers;
}

function readField(x: unknown, y: unknown, u: unknown, v: unknown, copy: boolean): Field {
  if (!isMatrix(u)) {
    const [us, vs] = [toNumbers(u, "vectors: u", copy), toNumbers(v, "vectors: v", copy)];
    requireLength(vs, "vectors: v", us.length, "u has");
    const [xs, ys] = Object.entries({ x, y })
      .map(([name, places]) =>
        toCoordinatesFor(places, `vectors: ${name}`, copy, us.length, "u has")
      );
    return { x: xs, y: ys, u: us, v: vs };
  }
  const [us, vs] = [toGrid(u, "vectors: u", copy), toGrid(v, "vectors: v", copy)];
  requireShape(vs, "vectors: v", us, "u");
  const [xs, ys] = [
    toCoordinatesFor(x, "vectors: x", copy, us.nx, "the number of arrays in u is"),
    toCoordinatesFor(y, "vectors: y", copy, us.ny, "each array in u has"),
  ];
  return {
    x: { ...xs, values: Float64Array.from(us.values, (_, k) => xs.values[Math.floor(k / us.ny)]) },
    y: { ...ys, values: Float64Array.from(us.values, (_, k) => ys.values[k % us.ny]) },
    u: us.values,
    v: vs.values,
  };
}

/** The scale at which the longest arrow is a little shorter than the usual gap between two. */
function fittingScale(xs: Numbers, ys: Numbers, { u, v }: Field): number {
  const gaps = [xs, ys].map((places) => {
    const [min, max] = rangeOf(places);
    const distinct = new Set(Array.from(places)).size;
    const across = distinct < places.length / 1.5
      ? distinct - 1
      : Math.max(3, Math.sqrt(places.length));
    return (max - min) / across;
  });
  const [gapX, gapY] = gaps.map((gap, i) => gap || gaps[1 - i] || 1);
  return 0.95 / rangeOf(Float64Array.from(u, (_, k) => Math.hypot(u[k] / gapX, v[k] / gapY)))[1];
}

/** One polygon, so that a translucent head and shaft do not darken each other. */
function drawArrow(canvas: Canvas, [x, y, tipX, tipY]: number[], width: number, color: Argb): void {
  const length = Math.hypot(tipX - x, tipY - y);
  if (!(length > 0.5)) {
    return canvas.stroke([x + 0 * tipX, y + 0 * tipY], { color, width: width / 2 });
  }
  const head = Math.min(3 + 3 * width, 0.6 * length);
  const [shaft, barb] = [Math.min(width / 2, head / 6), 0.4 * head];
  const [dx, dy] = [(tipX - x) / length, (tipY - y) / length];
  const side = [[0, shaft], [length - 0.85 * head, shaft], [length - head, barb]];
  const outline = [
    ...side,
    [length, 0],
    ...side.toReversed().map(([along, across]) => [along, -across]),
  ];
  canvas.fill([
    outline.flatMap((
      [along, across],
    ) => [x + along * dx - across * dy, y + along * dy + across * dx]),
  ], color);
}

/**
 * An arrow from each point, in the direction (u, v).
 *
 * @example
 * ```ts
 * import { vectors, window } from "@deno-plplot/plplot";
 *
 * const steps = [-2, -1, 0, 1, 2];
 * const [u, v] = [steps.map(() => steps.map((y) => -y)), steps.map((x) => steps.map(() => x))];
 * window({ aspect: "equal" }).add(vectors(steps, steps, u, v)).save("swirl.png");
 * ```
 * @param u One value for each point, or a matrix with `u[i][j]` at `(x[i], y[j])`.
 * @throws {PlotError} If the sizes differ, or for an unknown option or a bad value.
 */
export function vectors(
  x: Positions | null,
  y: Positions | null,
  u: Vector | Matrix,
  v: Vector | Matrix,
  options: VectorsOptions = {},
): Plot<VectorsOptions> {
  return createPlot(options, {
    name: "vectors",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read: (copy) => readField(x, y, u, v, copy),
    mark(field, options, stage) {
      const [xs, ys] = [stage.x.place(field.x), stage.y.place(field.y)];
      const fitting = options.scale ?? fittingScale(xs, ys, field);
      const factor = Number.isFinite(fitting) ? fitting : 0;
      const tipXs = Float64Array.from(xs, (start, k) => start + factor * field.u[k]);
      const tipYs = Float64Array.from(ys, (start, k) => start + factor * field.v[k]);
      tipXs.forEach((tip) => stage.x.include(tip));
      tipYs.forEach((tip) => stage.y.include(tip));
      const lengths = Float64Array.from(xs, (_, k) => Math.hypot(field.u[k], field.v[k]));
      const scale = options.magnitudeColoring ? stage.style.colorScale(options) : undefined;
      scale?.extent.add(lengths, "tight");
      const ink = scale
        ? stage.style.faint(0.55)
        : stage.style.series(options.color, "vectors: color");
      const { lineWidth, opacity } = options;
      return {
        draw({ canvas, x, y }): void {
          lengths.forEach((length, k) => {
            const ends = [x.at(xs[k]), y.at(ys[k]), x.at(tipXs[k]), y.at(tipYs[k])];
            drawArrow(canvas, ends, lineWidth, fade(scale?.at(length) ?? ink, opacity));
          });
        },
        legend: [{
          label: options.label,
          drawKey(canvas, { left, top, width, height }): void {
            const middle = top + height / 2;
            drawArrow(
              canvas,
              [left, middle, left + width, middle],
              Math.min(lineWidth, 3),
              fade(ink, opacity),
            );
          },
        }],
      };
    },
  });
}
