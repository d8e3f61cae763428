import { readRelief, RELIEF_SCHEMA, type ReliefOptions, stageRelief } from "../fields/relief.ts";
import { oneOf, type Schema } from "../input/checks.ts";
import type { Matrix } from "../input/matrix.ts";
import type { Positions } from "../input/vector.ts";
import { drawLineKey, drawRampKey } from "../marks/keys.ts";
import { strokeOf } from "../marks/stroke.ts";
import { createPlot3d, type Plot3d } from "../plot.ts";
import type { Space } from "../space/space.ts";

/** The options of {@linkcode mesh}. Its lines take the next of the window's series colours. */
export interface MeshOptions extends ReliefOptions {
  /** Draws the lines that run along x, along y, or both. Default "xy". */
  gridType?: "x" | "y" | "xy";
}

const DEFAULTS = { lineWidth: 1, gridType: "xy" as MeshOptions["gridType"] };
const SCHEMA: Schema<MeshOptions> = { ...RELIEF_SCHEMA, gridType: oneOf("x", "y", "xy") };
const UNPAINTED = 0;

/**
 * A wire frame over a grid, with its hidden lines left out.
 *
 * @example
 * ```ts
 * import { mesh, window3d } from "@deno-plplot/plplot";
 *
 * const z = Array.from({ length: 25 }, (_, i) =>
 *   Array.from({ length: 25 }, (_, j) => Math.sin(i / 4) * Math.cos(j / 4)));
 * window3d().add(mesh(null, null, z, { magnitudeColoring: true })).save("mesh.png");
 * ```
 * @param x The x of each `z[i]`, or null for the index.
 * @throws {PlotError} If the sizes differ, or for an unknown option or a bad value.
 */
export function mesh(
  x: Positions | null,
  y: Positions | null,
  z: Matrix,
  options: MeshOptions = {},
): Plot3d<MeshOptions> {
  return createPlot3d(options, {
    name: "mesh",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read: (copy) => readRelief("mesh", x, y, z, copy),
    mark(data, options, stage) {
      const { style } = stage;
      const [scale, build] = stageRelief(data, options, options.magnitudeColoring ?? false, stage);
      const name = "mesh: lineColor";
      const ink = scale
        ? style.colorOrForeground(options.lineColor, name)
        : style.series(options.lineColor, name);
      const stroke = strokeOf(ink, options);
      const draw = (space: Space): void => {
        const relief = build(space);
        const { values } = data.z;
        relief.addFaces(() => UNPAINTED);
        const directions = (["x", "y"] as const).filter((direction) =>
          options.gridType.includes(direction)
        );
        for (const line of directions.flatMap((direction) => relief.gridLines(direction))) {
          if (!scale) relief.addLine(line, stroke);
          for (let k = 1; scale && k < line.length; k++) {
            const color = scale.at(values[line[k - 1]] / 2 + values[line[k]] / 2);
            relief.addLine([line[k - 1], line[k]], { ...stroke, color });
          }
        }
        if (options.curtain) relief.addCurtain(() => UNPAINTED, stroke);
        const contours = {
          ...stroke,
          width: stroke.width || 1,
          color: options.lineColor ? ink : style.foreground,
        };
        relief.addContours("mesh", options, contours, scale);
      };
      return {
        draw,
        legend: [{
          label: options.label,
          drawKey: (canvas, box) =>
            scale ? drawRampKey(canvas, box, scale.table) : drawLineKey(canvas, box, stroke),
        }],
      };
    },
  });
}
