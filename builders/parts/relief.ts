// What `mesh` and `surface` share: a grid of heights, its lines, its curtain and its contours.

import type { Stroke } from "../../devices/canvas/painter.ts";
import { checkLimit } from "../../devices/limits.ts";
import type { ColorScale } from "../../scene/color_scale.ts";
import { isMonotonic, type Numbers, tabulate } from "../../scene/numbers.ts";
import type { Curtain, Faces3d, Lines3d } from "../../scene/space/shapes.ts";
import { COLOR, type Color } from "../color/color.ts";
import { COLOR_SCALE_SCHEMA, type ColorScaleOptions } from "../color/color_scale.ts";
import { BOOLEAN, type Schema } from "../input/checks.ts";
import { type Grid, type Matrix, toGrid } from "../input/matrix.ts";
import { type Coordinates, type Positions, toCoordinatesFor } from "../input/vector.ts";
import { COMMON_SCHEMA, type CommonOptions } from "../plot.ts";
import type { Stage3d } from "../stage/stage.ts";
import { traceLines } from "../stats/isolines.ts";
import { levelsFor } from "../stats/levels.ts";
import { alongI, alongJ, atEveryPoint, mapLines, perPoint } from "../stats/mapping.ts";
import { inOrder, type PlacedGrid } from "./grid_place.ts";
import { LEVELS, type Levels, rangeForLevels, warnIfNoContours } from "./levels.ts";
import { LINE_SCHEMA, type LineOptions } from "./stroke.ts";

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

export interface ReliefInput {
  x: Positions | null;
  y: Positions | null;
  z: Matrix;
}

export interface ReliefData {
  x: Coordinates;
  y: Coordinates;
  z: Grid;
}

export function readRelief(kind: string, { x, y, z }: ReliefInput, copy: boolean): ReliefData {
  const grid = toGrid(z, `${kind}: z`, copy);
  checkLimit("faces", grid.values.length, `${kind}: z has ${grid.nx}×${grid.ny} points`);
  return {
    x: toCoordinatesFor(x, `${kind}: x`, copy, grid.nx, "the number of arrays in z is"),
    y: toCoordinatesFor(y, `${kind}: y`, copy, grid.ny, "each array in z has"),
    z: grid,
  };
}

/** The corners of each cell in turn, as indices of the grid's points. */
function cornersOfCells({ nx, ny }: Grid): Uint32Array {
  const corners = new Uint32Array(4 * Math.max(0, nx - 1) * Math.max(0, ny - 1));
  for (let i = 0, at = 0; i < nx - 1; i++) {
    for (let point = i * ny; point < (i + 1) * ny - 1; point++) {
      corners[at++] = point;
      corners[at++] = point + ny;
      corners[at++] = point + ny + 1;
      corners[at++] = point + 1;
    }
  }
  return corners;
}

/** A grid of heights that has been placed on the axes, as a source of shapes. */
export class Relief {
  readonly z: Grid;
  readonly #grid: PlacedGrid;
  readonly #stage: Stage3d;
  /** The x and y of every point. */
  readonly #x: Numbers;
  readonly #y: Numbers;

  constructor(data: ReliefData, stage: Stage3d) {
    const x = alongI(stage.x.place(data.x), stage.x.transform);
    const y = alongJ(stage.y.place(data.y), stage.y.transform);
    stage.z.measure(data.z.values);
    // Numbers that turn back fold the sheet on purpose; names are only in another order.
    const hasNames = data.x.kind === "category" || data.y.kind === "category";
    this.#grid = hasNames ? inOrder({ x, y, z: data.z }) : { x, y, z: data.z };
    this.z = this.#grid.z;
    this.#stage = stage;
    this.#x = atEveryPoint(this.#grid.x, this.z);
    this.#y = atEveryPoint(this.#grid.y, this.z);
    stage.x.endAt(x.values);
    stage.y.endAt(y.values);
    const { min, max } = stage.z.rangeOf(this.z.values);
    stage.z.include(min);
    stage.z.include(max);
  }

  /** A face for each cell that has all its corners. */
  faces(look: Pick<Faces3d, "fill" | "light">): Faces3d {
    const { x, y, z } = this.#grid;
    return {
      type: "faces",
      x: this.#x,
      y: this.#y,
      z: z.values,
      cornerCount: 4,
      corners: cornersOfCells(z),
      isTerrain: isMonotonic(x.values) && isMonotonic(y.values),
      fit: "none",
      ...look,
    };
  }

  /** The points of some grid lines, one line after another with NaN between them. */
  #pointsAlong(direction: "x" | "y", lines: readonly number[]): Record<"x" | "y" | "z", Numbers> {
    const { nx, ny, values } = this.z;
    const length = direction === "x" ? nx : ny;
    const lineStride = direction === "x" ? 1 : ny;
    const pointStride = direction === "x" ? ny : 1;
    const pick = (source: Numbers): Numbers =>
      tabulate(lines.length * (length + 1), (k) => {
        const point = k % (length + 1);
        const line = lines[Math.floor(k / (length + 1))];
        return point === length ? NaN : source[line * lineStride + point * pointStride];
      });
    return { x: pick(this.#x), y: pick(this.#y), z: pick(values) };
  }

  #lineCount(direction: "x" | "y"): number {
    return direction === "x" ? this.z.ny : this.z.nx;
  }

  /** The grid's lines that run along x, or along y. With a scale, each stretch is coloured by its height. */
  gridLines(direction: "x" | "y", stroke: Stroke, scale?: ColorScale): Lines3d {
    const all = Array.from({ length: this.#lineCount(direction) }, (_, line) => line);
    const points = this.#pointsAlong(direction, all);
    const { z } = points;
    const colors = scale?.colorsOf(tabulate(z.length, (k) => z[k] / 2 + z[k + 1] / 2));
    return { type: "lines", ...points, stroke, colors, liesOn: "faces", fit: "none" };
  }

  /** The walls under the four edges. */
  curtains(look: Pick<Curtain, "fill" | "light" | "stroke">): Curtain[] {
    if (this.z.values.length === 0) return [];
    return (["x", "y"] as const).map((direction) => {
      const points = this.#pointsAlong(direction, [0, this.#lineCount(direction) - 1]);
      return { type: "curtain", ...points, fit: "none", ...look };
    });
  }

  /** The contours that the options ask for. Those on the floor take their colour from `scale`. */
  contours(kind: string, options: ReliefOptions, stroke: Stroke, scale?: ColorScale): Lines3d[] {
    if (!options.baseContours && !options.surfaceContours) return [];
    const { values } = this.z;
    const levels = levelsFor(rangeForLevels(values, options), options.levels, options);
    warnIfNoContours(values, levels, this.#stage);
    const heights = perPoint(this.z, this.#stage.z.transform);
    // A cell with a missing corner has no face for a line to lie on.
    const lines = traceLines(this.z, levels, rangeForLevels(values, {}).min, kind, false);
    return lines.flatMap((paths, k) => {
      const x = mapLines(paths, this.#grid.x);
      const y = mapLines(paths, this.#grid.y);
      const line = { type: "lines", x, y, stroke, fit: "none" } as const;
      const found: Lines3d[] = [];
      if (options.baseContours) {
        const color = scale?.at(levels[k]) || stroke.color;
        found.push({ ...line, z: -Infinity, stroke: { ...stroke, color }, liesOn: "walls" });
      }
      if (options.surfaceContours) {
        found.push({ ...line, z: mapLines(paths, heights), liesOn: "faces" });
      }
      return found;
    });
  }
}
