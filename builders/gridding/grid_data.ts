import { PlotError } from "../../devices/error.ts";
import { gridWithPlplot, gridWithSplines } from "../../devices/gridding.ts";
import { checkLimit } from "../../devices/limits.ts";
import {
  type Check,
  describe,
  integer,
  isList,
  isRecord,
  listOf,
  number,
  oneOf,
  type Schema,
  verify,
  verifyOptions,
} from "../input/checks.ts";
import {
  between,
  type Numbers,
  rangeOf,
  requireLength,
  toNumbers,
  type Vector,
} from "../input/vector.ts";
import { jittered, merged, normalizers, shapeOf, withCentre } from "./samples.ts";

/** Values at scattered places: three columns, or a list of points. */
export type ScatteredData =
  | { readonly x: Vector; readonly y: Vector; readonly z: Vector }
  | readonly (Vector | { readonly x: number; readonly y: number; readonly z: number })[];

/** The options of {@linkcode gridData}. */
export interface GridDataOptions {
  /**
   * "csa" fits cubic splines, and is the default. "dtli" is linear on triangles and "nni" uses natural
   * neighbours; both give NaN outside the points. "nnli" is linear on the three nearest points.
   * "nnidw" weights the nearest points by inverse distance, and "nnaidw" the nearest in each quadrant.
   */
  algorithm?: "csa" | "dtli" | "nni" | "nnidw" | "nnli" | "nnaidw";
  /**
   * For "nnidw", how many neighbours (default 15). For "nnli", how thin a triangle may be, from 1 to
   * 2 (default 1.001). For "nni", the least weight; lower extrapolates further (default −0.001).
   */
  parameter?: number;
}

interface Algorithm {
  /** Its number in `plgriddata`. Splines have none, since they do not go through that. */
  code?: number;
  /** Whether it compares every node with every point. */
  searches: boolean;
  needsArea: boolean;
  parameter?: [Check, usual: number];
}

const ALGORITHMS: Record<string, Algorithm> = {
  csa: { searches: false, needsArea: true },
  dtli: { code: 2, searches: false, needsArea: true },
  nni: { code: 3, searches: false, needsArea: true, parameter: [number(), -0.001] },
  nnidw: { code: 4, searches: true, needsArea: false, parameter: [integer(1, 100), 15] },
  nnli: { code: 5, searches: true, needsArea: true, parameter: [number(1, 2), 1.001] },
  nnaidw: { code: 6, searches: true, needsArea: false },
};
const SCHEMA: Schema<GridDataOptions> = {
  algorithm: oneOf(...Object.keys(ALGORITHMS)),
  parameter: number(),
};
/** Nodes further from the points than this many of their widths have no value. */
const FURTHEST_NODE = 1e6;

function readColumns(data: unknown): Numbers[] {
  if (Array.isArray(data)) {
    const points = Array.from(data, (point: unknown, i) => {
      const values = toNumbers(
        isRecord(point) ? [point.x, point.y, point.z] : point,
        `gridData: points[${i}]`,
        false,
      );
      requireLength(values, `gridData: points[${i}]`, 3, "[x, y, z] has");
      return values;
    });
    return [0, 1, 2].map((k) => points.map((point) => point[k]));
  }
  if (isList(data) || typeof data !== "object" || data === null) {
    throw new PlotError(
      `gridData: data must be { x, y, z } or an array of points, not ${describe(data)}.`,
    );
  }
  const columns = ["x", "y", "z"].map((key) =>
    toNumbers((data as Record<string, unknown>)[key], `gridData: ${key}`, false)
  );
  requireLength(columns[1], "gridData: y", columns[0].length, "x has");
  requireLength(columns[2], "gridData: z", columns[0].length, "x has");
  return columns;
}

/** PLplot wants its nodes distinct and rising. Returns those, and the place of each given one among them. */
function sortNodes(nodes: number[]): [Float64Array<ArrayBuffer>, (number | undefined)[]] {
  const sorted = Float64Array.from(new Set(nodes.filter((node) => Math.abs(node) < FURTHEST_NODE)))
    .sort();
  const places = new Map(Array.from(sorted, (node, i) => [node, i]));
  return [sorted, nodes.map((node) => places.get(node))];
}

/**
 * Estimates scattered values at the nodes of a grid, for `contour`, `heatmap` or `surface`. Points
 * with a missing coordinate or value are left out, and points at one place are averaged.
 *
 * @example
 * ```ts
 * import { gridData, heatmap, window } from "@deno-plplot/plplot";
 *
 * const nodes = [0, 0.25, 0.5, 0.75, 1];
 * const z = gridData([[0, 0, 1], [1, 0, 2], [0, 1, 3], [1, 1, 5]], nodes, nodes, { algorithm: "dtli" });
 * window().add(heatmap(z, { x: nodes, y: nodes })).save("gridded.png");
 * ```
 * @returns `z[i][j]` at `(xGrid[i], yGrid[j])`, with NaN where the algorithm has no answer.
 * @throws {PlotError} If there are no points, or they lie in a line and the algorithm needs an area.
 */
export function gridData(
  data: ScatteredData,
  xGrid: ArrayLike<number>,
  yGrid: ArrayLike<number>,
  options: GridDataOptions = {},
): number[][] {
  verifyOptions(SCHEMA, options, "gridData: ");
  const name = options.algorithm ?? "csa";
  const { code, searches, needsArea, parameter: [check, usual] = [number(), 0] } = ALGORITHMS[name];
  const parameter = options.parameter ?? usual;
  verify(check, parameter, `gridData: parameter for "${name}"`);
  verify(listOf(number()), xGrid, "gridData: xGrid");
  verify(listOf(number()), yGrid, "gridData: yGrid");
  const nodeCount = xGrid.length * yGrid.length;
  checkLimit("faces", nodeCount, `gridData: the grid has ${xGrid.length}×${yGrid.length} nodes`);

  const columns = readColumns(data);
  const isWhole = (i: number): boolean => columns.every((column) => Number.isFinite(column[i]));
  const [x, y, z] = columns.map((column) => Array.from(column).filter((_, i) => isWhole(i)));
  if (x.length === 0) {
    throw new PlotError("gridData: there are no points with a finite x, y and z.");
  }
  checkLimit("gridPoints", x.length, `gridData: there are ${x.length} points`);
  if (searches) {
    checkLimit(
      "gridSearches",
      x.length * nodeCount,
      `gridData: "${name}" would compare ${x.length} points with ${nodeCount} nodes`,
    );
  }
  const [toX, toY] = normalizers(x, y);
  const [low, high] = rangeOf(z);
  const shares = z.map((value) => (value / 2 - low / 2) / (high / 2 - low / 2) || 0);
  let samples = merged({ x: x.map(toX), y: y.map(toY), z: shares });
  const shape = needsArea ? shapeOf(samples) : "cloud";
  if (shape === "line") {
    throw new PlotError(
      `gridData: the points lie on one line, and "${name}" needs an area. Try "nnidw".`,
    );
  }
  if (shape === "circle") samples = withCentre(samples);

  const [[xs, rows], [ys, places]] = [
    sortNodes(Array.from(xGrid, toX)),
    sortNodes(Array.from(yGrid, toY)),
  ];
  const values = code === undefined
    ? gridWithSplines(jittered(samples), xs, ys)
    : gridWithPlplot(jittered(samples), xs, ys, code, parameter);
  return rows.map((i) => places.map((j) => between(low, high, values[i! * ys.length + j!] ?? NaN)));
}
