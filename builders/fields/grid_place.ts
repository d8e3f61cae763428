// Where the points of a grid lie in data units.

import { PlotError } from "../../devices/error.ts";
import { either, POSITION, type Schema } from "../input/checks.ts";
import { type Grid, isMatrix, MATRIX, type Matrix, requireShape, toGrid } from "../input/matrix.ts";
import {
  type Coordinates,
  evenlySpaced,
  type Numbers,
  POSITIONS,
  type Positions,
  rangeOf,
  toCoordinatesFor,
} from "../input/vector.ts";
import type { Frame, Stage } from "../plot.ts";
import type { Extent } from "../scales/extent.ts";
import { alongI, alongJ, type Mapping, perPoint } from "./mapping.ts";

/** Where a grid lies, when its points are evenly spaced. Default: at its indices. */
export interface GridExtent {
  /** Its first x. */
  xMin?: number | Date;
  /** Its last x. */
  xMax?: number | Date;
  /** Its first y. */
  yMin?: number | Date;
  /** Its last y. */
  yMax?: number | Date;
}

export const EXTENT_SCHEMA: Schema<GridExtent> = {
  xMin: POSITION,
  xMax: POSITION,
  yMin: POSITION,
  yMax: POSITION,
};

/** Where a grid lies, when its points may be uneven or its lines curved. */
export interface MappingOptions extends GridExtent {
  /** The x of each i, or of each point as a matrix like z. It overrides `xMin` and `xMax`. */
  xMapping?: Positions | Matrix;
  /** The y of each j, or of each point as a matrix like z. It overrides `yMin` and `yMax`. */
  yMapping?: Positions | Matrix;
}

const MAPPING = either(MATRIX, POSITIONS);

export const MAPPING_SCHEMA: Schema<MappingOptions> = {
  ...EXTENT_SCHEMA,
  xMapping: MAPPING,
  yMapping: MAPPING,
};

const AXES = [["x", "nx", alongI], ["y", "ny", alongJ]] as const;

/** `count` even positions between the ends that are given; a missing end is one unit a step away. */
export function spread(
  extent: Extent,
  min: number | Date | undefined,
  max: number | Date | undefined,
  count: number,
  start: number,
): Numbers {
  const from = +(min ?? start);
  const values = evenlySpaced(from, +(max ?? from + count - 1), count);
  const isTime = min instanceof Date || max instanceof Date;
  const kind = isTime ? "time" : min === undefined && max === undefined ? "index" : "number";
  return extent.place({ kind, values }, "tight");
}

/** The mapping that the options give for each axis, if they give one. */
export function checkMappings(
  kind: string,
  z: Grid,
  options: MappingOptions,
): (Grid | Coordinates | undefined)[] {
  return AXES.map(([axis, count]) => {
    const [given, name] = [options[`${axis}Mapping`], `${kind}: ${axis}Mapping`];
    if (given === undefined) return undefined;
    const mapping = isMatrix(given)
      ? toGrid(given, name, false)
      : toCoordinatesFor(given, name, false, z[count], `z has, along ${axis},`);
    if ("nx" in mapping) requireShape(mapping, name, z, "z");
    const [, , hasGaps] = rangeOf(mapping.values);
    if (hasGaps) {
      throw new PlotError(`${name} has a missing or infinite value: leave a hole in z instead.`);
    }
    return mapping;
  });
}

/** Makes room for a grid, and returns a function that gives its x and y on the page. */
export function stageMappings(
  kind: string,
  z: Grid,
  options: MappingOptions,
  stage: Stage,
): (frame: Frame) => Mapping[] {
  const mappings = checkMappings(kind, z, options).map((given, i) => {
    const [axis, count, along] = AXES[i];
    const extent = stage[axis];
    if (!given) {
      return along(spread(extent, options[`${axis}Min`], options[`${axis}Max`], z[count], 0));
    }
    if ("kind" in given) return along(extent.place(given, "tight"));
    extent.add(given.values, "tight");
    return perPoint(given.values, z);
  });
  return (frame) =>
    mappings.map((mapping, i) => {
      const scale = frame[AXES[i][0]];
      return {
        ...mapping,
        values: Float64Array.from(mapping.values, (value) => scale.atOrFloor(value)),
      };
    });
}
