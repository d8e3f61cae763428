import { FRACTION, type Schema } from "../input/checks.ts";
import { type Positions, toCoordinates, toCoordinatesFor } from "../input/vector.ts";
import {
  lookOfSeries,
  requirePerPoint,
  SERIES_SCHEMA,
  type SeriesOptions,
} from "../marks/points.ts";
import { USUAL_WIDTH } from "../marks/stroke.ts";
import { COMMON_SCHEMA, type CommonOptions, createPlot3d, type Plot3d } from "../plot.ts";

/** The options of {@linkcode line3d} and {@linkcode scatter3d}. */
export interface XYZOptions extends CommonOptions, SeriesOptions {
  /** From 0 to 1. Default 1. */
  opacity?: number;
}

const SCHEMA: Schema<XYZOptions> = { ...COMMON_SCHEMA, ...SERIES_SCHEMA, opacity: FRACTION };

function createXYZ(
  name: string,
  [x, y, z]: (Positions | null)[],
  given: XYZOptions,
  defaults: { lineWidth: number; symbolSize?: number },
): Plot3d<XYZOptions> {
  return createPlot3d(given, {
    name,
    schema: SCHEMA,
    defaults,
    read(copy) {
      const zs = toCoordinates(z, `${name}: z`, copy);
      const [xs, ys] = Object.entries({ x, y })
        .map(([axis, places]) =>
          toCoordinatesFor(places, `${name}: ${axis}`, copy, zs.values.length, "z has")
        );
      return [xs, ys, zs];
    },
    check: ([{ values }], { color, symbolSize }) =>
      requirePerPoint(name, { color, symbolSize }, values.length),
    mark(data, options, stage) {
      const columns = [stage.x, stage.y, stage.z].map((extent, i) => extent.place(data[i]));
      const look = lookOfSeries(name, options, stage.style);
      return {
        draw(space): void {
          const count = columns[0].length;
          const points = new Float64Array(3 * count);
          [space.x, space.y, space.z].forEach((scale, i) =>
            scale.project(columns[i], 0, count, points, i, 3)
          );
          space.addLine(points, look.stroke);
          space.addSymbols(points, look);
        },
        legend: [{ label: options.label, drawKey: look.drawKey }],
      };
    },
  });
}

/**
 * A line through points in space. A missing value breaks it, and surfaces hide what is behind them.
 *
 * @example
 * ```ts
 * import { line3d, window3d } from "@deno-plplot/plplot";
 *
 * const t = Array.from({ length: 200 }, (_, i) => i / 10);
 * window3d().add(line3d(t.map(Math.cos), t.map(Math.sin), t)).save("helix.png");
 * ```
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function line3d(
  x: Positions | null,
  y: Positions | null,
  z: Positions,
  options: XYZOptions = {},
): Plot3d<XYZOptions> {
  return createXYZ("line3d", [x, y, z], options, { lineWidth: USUAL_WIDTH });
}

/**
 * Symbols at points in space, the nearer over the further.
 *
 * @example
 * ```ts
 * import { scatter3d, window3d } from "@deno-plplot/plplot";
 *
 * window3d().add(scatter3d([1, 2, 3], [3, 1, 2], [2, 3, 1], { symbolSize: 2 })).save("cloud.png");
 * ```
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function scatter3d(
  x: Positions | null,
  y: Positions | null,
  z: Positions,
  options: XYZOptions = {},
): Plot3d<XYZOptions> {
  return createXYZ("scatter3d", [x, y, z], options, { lineWidth: 0, symbolSize: 1 });
}
