// A grid from x, y and z columns: as they lie if they form one, else interpolated.

import { gridData } from "../../mod.ts";
import { CommandError, counted, listed } from "../messages.ts";
import type { Column } from "../table/column.ts";
import { type AxisSettings, axisSettings } from "./appearance.ts";
import type { Job } from "./chart.ts";
import type { Grid, Side } from "./grid.ts";

/** Nodes along each side when scattered points are interpolated. */
const NODES = { flat: 200, solid: 50 };
const MOST_CELLS = 25_000_000;

function distinct(values: Float64Array): Float64Array {
  return Float64Array.from(new Set(values)).sort();
}

function side({ name, type, labels }: Column, positions: Float64Array): Side {
  return { name, type, labels, positions };
}

/** The mean of the values that fall in each cell, or NaN, and how many cells got several. */
function cellMeans(
  cellCount: number,
  cellOf: (point: number) => number,
  z: Float64Array,
): { means: Float64Array; crowded: number } {
  const means = new Float64Array(cellCount).fill(NaN);
  const counts = new Uint32Array(cellCount);
  let crowded = 0;
  z.forEach((value, point) => {
    if (Number.isNaN(value)) return;
    const cell = cellOf(point);
    const count = ++counts[cell];
    means[cell] = count === 1 ? value : means[cell] + (value - means[cell]) / count;
    if (count === 2) crowded++;
  });
  return { means, crowded };
}

/** Nodes spread evenly over the part of an axis that is shown, and each point's place along it. */
function resampling(
  values: Float64Array,
  sorted: Float64Array,
  nodes: number,
  { min = sorted[0], max = sorted[sorted.length - 1], scale }: AxisSettings,
): { positions: Float64Array; shares: Float64Array } {
  const [forth, back] = scale === "log" && sorted[0] > 0 ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = [forth(Math.min(min, max)), forth(Math.max(min, max))];
  return {
    positions: unitSteps(nodes).map((share) => back(low + share * (high - low))),
    shares: values.map((value) => (forth(value) - low) / (high - low)),
  };
}

function areCollinear(x: Float64Array, y: Float64Array): boolean {
  const away = x.findIndex((_, i) => Math.hypot(x[i] - x[0], y[i] - y[0]) > 1e-3);
  const [dx, dy] = [x[away] - x[0], y[away] - y[0]];
  return away >= 0 && x.every((_, i) => Math.abs(dx * (y[i] - y[0]) - dy * (x[i] - x[0])) < 1e-12);
}

function unitSteps(count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => i / (count - 1));
}

export function gridFromPoints(
  { flags, notify }: Job,
  [x, y, z]: readonly Column[],
  isSolid: boolean,
): Grid {
  const isPlaced = (_: number, row: number) => !Number.isNaN(x.values[row] + y.values[row]);
  const [xs, ys, zs] = [x, y, z].map(({ values }) => values.filter(isPlaced));
  const [xNodes, yNodes] = [distinct(xs), distinct(ys)];
  const cellCount = xNodes.length * yNodes.length;
  if (cellCount === 0) throw new CommandError(`no row has both of ${listed([x.name, y.name])}`);
  const common = { name: z.name, readsDownward: y.type === "text" };

  // A grid may have holes, but scattered points leave nearly all of its cells empty.
  const repeatsBoth = 2 * Math.max(xNodes.length, yNodes.length) <= zs.length;
  const isLattice = cellCount <= (repeatsBoth ? 5 : 1.5) * zs.length;
  if (isLattice || x.type === "text" || y.type === "text") {
    if (cellCount > MOST_CELLS) {
      const names = listed([x.name, y.name]);
      throw new CommandError(`${names} would make ${cellCount} cells; the limit is ${MOST_CELLS}`);
    }
    const [xIndex, yIndex] = [xNodes, yNodes]
      .map((nodes) => new Map(Array.from(nodes, (node, i) => [node, i])));
    const cellOf = (point: number) =>
      xIndex.get(xs[point])! * yNodes.length + yIndex.get(ys[point])!;
    const { means, crowded } = cellMeans(cellCount, cellOf, zs);
    if (crowded > 0) {
      notify(`averaged the rows that share an x and a y, in ${counted(crowded, "place")}`);
    }
    return { ...common, x: side(x, xNodes), y: side(y, yNodes), values: means };
  }

  // Interpolating in the unit square keeps metres against milliseconds from stretching the
  // triangles.
  const nodes = isSolid ? NODES.solid : NODES.flat;
  const across = resampling(xs, xNodes, nodes, axisSettings("x", x, flags));
  const up = resampling(ys, yNodes, nodes, axisSettings("y", y, flags));
  const points = { x: across.shares, y: up.shares, z: zs };
  if (areCollinear(points.x, points.y)) {
    throw new CommandError(
      `the points of ${listed([x.name, y.name])} lie on one line and cover no area; ` +
        "name other columns, or add --matrix",
    );
  }
  const rows = gridData(points, unitSteps(nodes), unitSteps(nodes), { algorithm: "dtli" });
  const values = new Float64Array(nodes * nodes);
  rows.forEach((row, i) => values.set(row, i * nodes));
  notify(`interpolated ${counted(zs.length, "scattered point")} onto a ${nodes} by ${nodes} grid`);
  return { ...common, x: side(x, across.positions), y: side(y, up.positions), values };
}
