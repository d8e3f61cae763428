import { mix, opaque } from "../../devices/color.ts";
import { faint } from "../../scene/inks.ts";
import type { Light } from "../../scene/space/shapes.ts";
import { COLOR, type Color } from "../color/color.ts";
import { definePlot3d } from "../define_plot.ts";
import { BOOLEAN, listOf, number, type Schema } from "../input/checks.ts";
import type { Grid, Matrix } from "../input/matrix.ts";
import type { Positions } from "../input/vector.ts";
import {
  readRelief,
  Relief,
  RELIEF_SCHEMA,
  type ReliefInput,
  type ReliefOptions,
} from "../parts/relief.ts";
import { strokeOf } from "../parts/stroke.ts";
import type { Plot3d } from "../plot.ts";

/**
 * The options of {@linkcode surface}. It is coloured by height unless it is given a `color`. With
 * `magnitudeColoring: false` and a `colorMap`, the map runs from its unlit parts to its brightest.
 */
export interface SurfaceOptions extends ReliefOptions {
  /** One colour for all of it, shaded by the light. */
  color?: Color;
  /** Where the light is, as `[x, y, z]` in data units. Default: above the viewer's left shoulder. */
  lightSource?: readonly number[];
  /** Draws the grid's lines on it. */
  faceted?: boolean;
}

const DEFAULTS = { lineWidth: 0.75 };
const SCHEMA: Schema<SurfaceOptions> = {
  ...RELIEF_SCHEMA,
  color: COLOR,
  lightSource: listOf(number(), 3, 3),
  faceted: BOOLEAN,
};
/** How dark a face gets with no light on it. Mapped colours are shaded less, so they can still be read. */
const SHADOW = { mapped: 0.3, plain: 0.7 };

function wantsGridLines(options: SurfaceOptions, { nx, ny }: Grid): boolean {
  // A single row has no cells, so only its line can show it.
  if (Math.min(nx, ny) === 1) return true;
  const isStyled = (options.lineColor ?? options.lineStyle) !== undefined;
  return options.faceted ?? (isStyled && !options.baseContours && !options.surfaceContours);
}

const createSurface = definePlot3d({
  name: "surface",
  schema: SCHEMA,
  defaults: DEFAULTS,
  read: (input: ReliefInput, copy) => readRelief("surface", input, copy),
  draw(data, options, stage) {
    const { color, colorMap, lineColor, lightSource, label } = options;
    const { palette } = stage;
    const relief = new Relief(data, stage);
    const isByHeight = options.magnitudeColoring ?? color === undefined;
    const scale = isByHeight ? stage.colorScale(data.z.values, options) : undefined;
    const table = !isByHeight && !color && colorMap
      ? palette.table(colorMap).map(opaque)
      : undefined;
    const ramp = scale?.table ?? table;
    const plain = opaque(
      ramp ? mix(palette.paper, palette.foreground, 0.25) : stage.seriesColor(options),
    );
    const light: Light = {
      source: lightSource && { x: lightSource[0], y: lightSource[1], z: lightSource[2] },
      shadow: scale ? SHADOW.mapped : SHADOW.plain,
      table,
    };
    const stroke = strokeOf(
      lineColor ? stage.color(lineColor, "lineColor") : faint(palette, 0.7),
      options,
    );
    const directions = wantsGridLines(options, data.z) ? ["x", "y"] as const : [];
    return () => ({
      shapes: [
        relief.faces({ fill: scale ? { scale, values: relief.z.values } : plain, light }),
        ...options.curtain ? relief.curtains({ fill: plain, light }) : [],
        ...directions.map((direction) => relief.gridLines(direction, stroke)),
        ...relief.contours("surface", options, stroke, scale),
      ],
      legend: [{ label, key: ramp ? { ramp } : { fill: plain } }],
    });
  },
});

/**
 * A solid, lit surface over a grid. Cells with a missing corner are holes.
 *
 * @example
 * ```ts
 * import { surface, window3d } from "@deno-plplot/plplot";
 *
 * const z = Array.from({ length: 40 }, (_, i) =>
 *   Array.from({ length: 40 }, (_, j) => Math.sin(i / 6) * Math.cos(j / 6)));
 * window3d().add(surface(null, null, z, { baseContours: true })).save("surface.png");
 * ```
 * @param x The x of each `z[i]`, or null for the index.
 * @throws {PlotError} If the sizes differ, or for an unknown option or a bad value.
 */
export function surface(
  x: Positions | null,
  y: Positions | null,
  z: Matrix,
  options: SurfaceOptions = {},
): Plot3d<SurfaceOptions> {
  return createSurface({ x, y, z }, options);
}
