import type { CellSource } from "../../devices/canvas/cells.ts";
import { PlotError } from "../../devices/error.ts";
import type { Schema } from "../input/checks.ts";
import { type Numbers, POSITIONS, type Positions, toCoordinates } from "../input/vector.ts";
import type { Frame, Stage } from "../plot.ts";
import type { Extent } from "../scales/extent.ts";
import { EXTENT_SCHEMA, type GridExtent, spread } from "./grid_place.ts";
import { isMonotonic } from "./mapping.ts";

/** Where the cells of a heatmap or image lie. The extent gives their outer edges. */
export interface CellOptions extends GridExtent {
  /** The middle or name of each column, or the edges of them all. It overrides `xMin` and `xMax`. */
  x?: Positions;
  /** The middle or name of each row, or the edges of them all. It overrides `yMin` and `yMax`. */
  y?: Positions;
}

export const CELL_SCHEMA: Schema<CellOptions> = { ...EXTENT_SCHEMA, x: POSITIONS, y: POSITIONS };

/** Checks positions for `count` cells: their middles, or one more for their edges. */
function checkCellPositions(positions: Positions | undefined, count: number, name: string): void {
  if (!positions) return;
  const { values, kind } = toCoordinates(positions, name, false);
  if (values.length !== count && (values.length !== count + 1 || kind === "category")) {
    throw new PlotError(
      `${name} has ${values.length} values, but needs ${count} for the cells' middles or ${
        count + 1
      } for their edges.`,
    );
  }
  if (!isMonotonic(values) || !Array.from(values).every(Number.isFinite)) {
    throw new PlotError(`${name} must rise or fall throughout, with no repeats or gaps.`);
  }
}

/** The edges of `count` cells at these positions, for which room is made on the axis. */
function edgesFrom(extent: Extent, positions: Positions, count: number, name: string): Numbers {
  const values = extent.register(toCoordinates(positions, name, false));
  if (!isMonotonic(values)) {
    throw new PlotError(`${name} must be in the order of the axis's other categories.`);
  }
  const [to, from] = extent.isLog && Math.min(values[0], values[count - 1]) > 0
    ? [Math.log, Math.exp]
    : [Number, Number];
  const at = (k: number): number => to(values[k]);
  const beyond = (end: number, inner: number): number => at(end) + (at(end) / 2 - at(inner) / 2);
  const edges = values.length > count
    ? values
    : Float64Array.from({ length: count + 1 }, (_, k) => {
      if (count === 1) return from(at(0) + k - 0.5);
      return from(
        k === 0 ? beyond(0, 1) : k === count ? beyond(k - 1, k - 2) : at(k - 1) / 2 + at(k) / 2,
      );
    });
  extent.add(edges, "tight");
  return edges;
}

export function checkCells(kind: string, options: CellOptions, nx: number, ny: number): void {
  checkCellPositions(options.x, nx, `${kind}: x`);
  checkCellPositions(options.y, ny, `${kind}: y`);
}

/** Makes room for a grid of cells, and returns a function that draws them. */
export function stageCells(
  kind: string,
  options: CellOptions & { opacity: number },
  nx: number,
  ny: number,
  stage: Stage,
): (frame: Frame, source: CellSource, isByRows: boolean) => void {
  if (nx * ny === 0) return () => {};
  const [xs, ys] = ([["x", nx], ["y", ny]] as const).map(([axis, count]) => {
    const positions = options[axis];
    return positions
      ? edgesFrom(stage[axis], positions, count, `${kind}: ${axis}`)
      : spread(stage[axis], options[`${axis}Min`], options[`${axis}Max`], count + 1, -0.5);
  });
  return ({ canvas, x, y }, source, isByRows) => {
    const xEdges = Float64Array.from(xs, (edge) => x.atOrFloor(edge));
    const yEdges = Float64Array.from(ys, (edge) => y.atOrFloor(edge));
    canvas.group(options.opacity, () => canvas.cells({ xEdges, yEdges, source, isByRows }));
  };
}
