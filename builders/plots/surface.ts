import { type Argb, mix, opaque } from "../../devices/color.ts";
import { clamp, type Points } from "../../devices/geometry.ts";
import { COLOR, type Color } from "../color/color.ts";
import { readRelief, RELIEF_SCHEMA, type ReliefOptions, stageRelief } from "../fields/relief.ts";
import { BOOLEAN, listOf, number, type Schema } from "../input/checks.ts";
import type { Matrix } from "../input/matrix.ts";
import type { Positions } from "../input/vector.ts";
import { drawFillKey, drawRampKey } from "../marks/keys.ts";
import { strokeOf } from "../marks/stroke.ts";
import { createPlot3d, type Plot3d } from "../plot.ts";
import type { Space } from "../space/space.ts";

/** The options of {@linkcode surface}. It is coloured by height unless it is given a `color`. */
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
const BLACK = 0xff000000;
/** How dark a face gets with no light on it. Mapped colours are shaded less, so they can still be read. */
const SHADOW = { mapped: 0.3, plain: 0.7 };
const FAR = 1e6;

/** A function from a face's corners to how squarely the light strikes the side that is seen, 0 to 1. */
function lighting(
  { view, x, y, z }: Space,
  source: readonly number[] | undefined,
): (corners: Points) => number {
  const [lightX, lightY, lightZ] = source
    ? [x, y, z].map((scale, i) => clamp(scale.atOrFloor(source[i]), -FAR, FAR))
    : [0, 1, 2].map((i) => FAR * (0.65 * view.out[i] + 0.6 * view.up[i] - 0.45 * view.right[i]));
  const [outX, outY, outZ] = view.out;
  return (c) => {
    const ax = c[6] - c[0], ay = c[7] - c[1], az = c[8] - c[2];
    const bx = c[9] - c[3], by = c[10] - c[4], bz = c[11] - c[5];
    const nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
    const lx = lightX - c[0], ly = lightY - c[1], lz = lightZ - c[2];
    const facing = nx * outX + ny * outY + nz * outZ < 0 ? -1 : 1;
    const lengths = Math.sqrt((nx * nx + ny * ny + nz * nz) * (lx * lx + ly * ly + lz * lz));
    return clamp(facing * (nx * lx + ny * ly + nz * lz) / lengths, 0, 1) || 0;
  };
}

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
  return createPlot3d(options, {
    name: "surface",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read: (copy) => readRelief("surface", x, y, z, copy),
    mark(data, options, stage) {
      const { style } = stage;
      const [scale, build] = stageRelief(
        data,
        options,
        options.magnitudeColoring ?? options.color === undefined,
        stage,
      );
      const plain = opaque(
        scale
          ? mix(style.paper, style.foreground, 0.25)
          : style.series(options.color, "surface: color"),
      );
      const ink = options.lineColor === undefined
        ? style.faint(0.7)
        : style.color(options.lineColor, "surface: lineColor");
      const stroke = strokeOf(ink, options);
      const draw = (space: Space): void => {
        const relief = build(space);
        const lightOn = lighting(space, options.lightSource);
        const shade = (color: Argb, corners: Points): Argb =>
          mix(
            opaque(color),
            BLACK,
            (scale ? SHADOW.mapped : SHADOW.plain) * (1 - lightOn(corners)),
          );
        relief.addFaces((corners, value) => shade(scale?.at(value) || plain, corners));
        if (options.curtain) relief.addCurtain((corners) => shade(plain, corners));
        // A single row has no cells, so only its line can show it.
        const isStrip = Math.min(data.z.nx, data.z.ny) === 1;
        const hasStyledLines = (options.lineColor ?? options.lineStyle) !== undefined &&
          !options.baseContours && !options.surfaceContours;
        if (isStrip || (options.faceted ?? hasStyledLines)) {
          for (const line of [...relief.gridLines("x"), ...relief.gridLines("y")]) {
            relief.addLine(line, stroke);
          }
        }
        relief.addContours("surface", options, stroke, scale);
      };
      return {
        draw,
        legend: [{
          label: options.label,
          drawKey: (canvas, box) =>
            scale ? drawRampKey(canvas, box, scale.table) : drawFillKey(canvas, box, plain),
        }],
      };
    },
  });
}
