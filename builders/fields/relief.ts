// What `mesh` and `surface` share: a grid of heights in the box, its curtain and its contours.

import type { Stroke } from "../../devices/canvas/painter.ts";
import type { Argb } from "../../devices/color.ts";
import { checkLimit } from "../../devices/limits.ts";
import { COLOR, type Color } from "../color/color.ts";
import {
  COLOR_SCALE_SCHEMA,
  type ColorScale,
  type ColorScaleOptions,
} from "../color/color_scale.ts";
import { BOOLEAN, type Schema } from "../input/checks.ts";
import { type Grid, toGrid } from "../input/matrix.ts";
import { type Coordinates, toCoordinatesFor } from "../input/vector.ts";
import { LINE_SCHEMA, type LineOptions } from "../marks/stroke.ts";
import { COMMON_SCHEMA, type CommonOptions, type Stage3d } from "../plot.ts";
import type { Space } from "../space/space.ts";
import { HALF_BOX } from "../space/view.ts";
import { traceIsolines } from "./isolines.ts";
import { LEVELS, type Levels, levelsFor } from "./levels.ts";
import { alongI, alongJ, mapPoints, perPoint } from "./mapping.ts";

/** The options that `mesh` and `surface` share. */
export interface ReliefOptions extends CommonOptions, LineOptions, ColorScaleOptions {
  /** The colour of its lines. */
  lineColor?: Color;
  /** Colours it by height, with the colour map. */
  magnitudeColoring?: boolean;
  /** Draws contours on the floor of the box. */
  baseContours?: boolean;
  /** Draws contours on the surface itself. */
  surfaceContours?: boolean;
  /** The heights of those contours. Default: round values. */
  levels?: Levels;
  /** Hangs a wall from its edges down to the floor. */
  curtain?: boolean;
}

export const RELIEF_SCHEMA: Schema<ReliefOptions> = {
  ...COMMON_SCHEMA,
  ...LINE_SCHEMA,
  ...COLOR_SCALE_SCHEMA,
  lineColor: COLOR,
  magnitudeColoring: BOOLEAN,
  baseContours: BOOLEAN,
  surfaceContours: BOOLEAN,
  levels: LEVELS,
  curtain: BOOLEAN,
};

export interface ReliefData {
  x: Coordinates;
  y: Coordinates;
  z: Grid;
}

export function readRelief(
  kind: string,
  x: unknown,
  y: unknown,
  z: unknown,
  copy: boolean,
): ReliefData {
  const grid = toGrid(z, `${kind}: z`, copy);
  checkLimit("faces", grid.values.length, `${kind}: z has ${grid.nx}×${grid.ny} points`);
  return {
    x: toCoordinatesFor(x, `${kind}: x`, copy, grid.nx, "the number of arrays in z is"),
    y: toCoordinatesFor(y, `${kind}: y`, copy, grid.ny, "each array in z has"),
    z: grid,
  };
}

/** Makes room for a relief, and returns its colour scale, if any, and a way to build it in a space. */
export function stageRelief(
  data: ReliefData,
  options: ReliefOptions,
  isColored: boolean,
  stage: Stage3d,
): [ColorScale | undefined, (space: Space) => Relief] {
  const [xs, ys] = [stage.x.place(data.x, "tight"), stage.y.place(data.y, "tight")];
  stage.z.add(data.z.values);
  const scale = isColored ? stage.style.colorScale(options) : undefined;
  scale?.extent.add(data.z.values, "tight");
  return [scale, (space) => new Relief(space, data.z, space.x.all(xs), space.y.all(ys))];
}

const FLOOR = -HALF_BOX[2];

/** A grid of heights, placed in a space. */
export class Relief {
  readonly grid: Grid;
  readonly #space: Space;
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;
  readonly #zs: Float64Array;

  constructor(space: Space, grid: Grid, xs: Float64Array, ys: Float64Array) {
    this.grid = grid;
    this.#space = space;
    [this.#xs, this.#ys, this.#zs] = [xs, ys, space.z.all(grid.values)];
    space.startSurface();
  }

  /** The position of the point whose value is `grid.values[index]`. */
  point(index: number): number[] {
    const { ny } = this.grid;
    return [this.#xs[Math.floor(index / ny)], this.#ys[index % ny], this.#zs[index]];
  }

  /** Adds a face for each cell that has all its corners. `colorOf` gets them and their mean value. */
  addFaces(colorOf: (corners: Float64Array, value: number) => Argb): void {
    const { nx, ny, values } = this.grid;
    const xs = this.#xs, ys = this.#ys, zs = this.#zs;
    const corners = new Float64Array(12);
    for (let i = 0; i < nx - 1; i++) {
      for (let j = 0; j < ny - 1; j++) {
        let value = 0, sum = 0;
        for (let k = 0; k < 4; k++) {
          const atI = i + (k + 1 >> 1 & 1), atJ = j + (k >> 1);
          sum += (corners[3 * k] = xs[atI]) + (corners[3 * k + 1] = ys[atJ]) +
            (corners[3 * k + 2] = zs[atI * ny + atJ]);
          value += values[atI * ny + atJ] / 4;
        }
        if (!Number.isNaN(sum)) this.#space.addFace(corners, colorOf(corners, value));
      }
    }
  }

  /** The indices of the points on each grid line that runs along x, or along y. */
  gridLines(direction: "x" | "y"): number[][] {
    const { nx, ny } = this.grid;
    const [count, length, across, along] = direction === "x" ? [ny, nx, 1, ny] : [nx, ny, ny, 1];
    return Array.from(
      { length: count },
      (_, line) => Array.from({ length }, (_, k) => line * across + k * along),
    );
  }

  addLine(indices: readonly number[], stroke: Stroke): void {
    this.#space.addLine(indices.flatMap((index) => this.point(index)), stroke);
  }

  /** Adds the wall under the four edges, with `stroke` down it from each point. */
  addCurtain(colorOf: (corners: number[]) => Argb, stroke?: Stroke): void {
    const edges = [this.gridLines("x"), this.gridLines("y")].flatMap((
      lines,
    ) => [lines[0], lines.at(-1)]);
    for (const edge of edges) {
      const tops = (edge ?? []).map((index) => this.point(index));
      const feet = tops.map(([x, y, z]) => [x, y, Number.isNaN(z) ? NaN : FLOOR]);
      tops.forEach((top, k) => {
        if (stroke) this.#space.addLine([...top, ...feet[k]], stroke);
        const corners = k > 0 ? [...tops[k - 1], ...top, ...feet[k], ...feet[k - 1]] : [NaN];
        if (!corners.some(Number.isNaN)) this.#space.addFace(corners, colorOf(corners));
      });
      if (stroke) this.#space.addLine(feet.flat(), stroke);
    }
  }

  /** Adds the contours that the options ask for. Those on the floor take their colour from `scale`. */
  addContours(
    kind: string,
    options: ReliefOptions,
    stroke: Stroke,
    scale: ColorScale | undefined,
  ): void {
    if (!options.baseContours && !options.surfaceContours) return;
    const levels = levelsFor(this.grid.values, options.levels, options);
    const ground = [alongI(this.#xs), alongJ(this.#ys)];
    const floor = { values: [FLOOR], iStride: 0, jStride: 0 };
    traceIsolines(this.grid, levels, kind).forEach(({ lines }, k) => {
      const color = scale?.at(levels[k]) || stroke.color;
      for (const line of lines) {
        if (options.baseContours) {
          this.#space.addLine(mapPoints(line, [...ground, floor]), { ...stroke, color }, true);
        }
        if (options.surfaceContours) {
          this.#space.addLine(mapPoints(line, [...ground, perPoint(this.#zs, this.grid)]), stroke);
        }
      }
    });
  }
}
