import type { Stroke } from "../../devices/canvas/painter.ts";
import { type Argb, legibleOn } from "../../devices/color.ts";
import type { ColorScale } from "../../scene/color_scale.ts";
import { countBeyond, isEmpty, type Range } from "../../scene/numbers.ts";
import { labelValues } from "../../scene/scales/decimal.ts";
import type { Lines } from "../../scene/shapes.ts";
import { rangeKeyOf } from "../agreements/color_keys.ts";
import { SHARED_RANGE } from "../agreements/shared_range.ts";
import { COLOR, type Color } from "../color/color.ts";
import { COLOR_SCALE_SCHEMA, type ColorScaleOptions } from "../color/color_scale.ts";
import { definePlot } from "../define_plot.ts";
import { BOOLEAN, listOf, oneOf, type Schema } from "../input/checks.ts";
import { type Matrix, toGrid } from "../input/matrix.ts";
import { bandShapes, gradientShapes, planBands } from "../parts/bands.ts";
import {
  checkMappings,
  MAPPING_SCHEMA,
  type MappingOptions,
  type PlacedGrid,
  placeGrid,
} from "../parts/grid_place.ts";
import { LEVELS, type Levels, rangeForLevels, warnIfNoContours } from "../parts/levels.ts";
import { LINE_SCHEMA, type LineOptions, strokeOf } from "../parts/stroke.ts";
import { type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import type { Stage } from "../stage/stage.ts";
import { traceLines } from "../stats/isolines.ts";
import { levelsFor } from "../stats/levels.ts";
import { mapLines } from "../stats/mapping.ts";

/** The options of {@linkcode contour}. */
export interface ContourOptions
  extends PlotOptions, LineOptions, MappingOptions, ColorScaleOptions {
  /**
   * Default: up to 12 bands at round values. A block fill leaves what is outside them empty, unless
   * that is beyond `colorMin` or `colorMax`, where it takes the colour of that end.
   */
  levels?: Levels;
  /** Lines alone, one colour between each two levels, or a continuous gradient. Default "none". */
  fill?: "none" | "block" | "smooth";
  /** The colours of a block fill, repeated if there are too few. Default: from the colour map. */
  fillColors?: readonly Color[];
  /** Default: the foreground, or the plot's own `colorMap` if it is unfilled. */
  lineColor?: Color;
  /** Writes each level into its lines. */
  labels?: boolean;
}

const DEFAULTS = { fill: "none" as ContourOptions["fill"], opacity: 1 };
const SCHEMA: Schema<ContourOptions> = {
  ...PLOT_SCHEMA,
  ...LINE_SCHEMA,
  ...MAPPING_SCHEMA,
  ...COLOR_SCALE_SCHEMA,
  levels: LEVELS,
  fill: oneOf("none", "block", "smooth"),
  fillColors: listOf(COLOR, 1),
  lineColor: COLOR,
  labels: BOOLEAN,
};
const FAINT_BLACK = 0x66000000;

function levelsOf(range: Range, options: ContourOptions): number[] {
  const levels = levelsFor(range, options.levels, options);
  if (options.fill !== "block" || levels.length !== 1 || isEmpty(range)) return levels;
  // One level bounds no band, so the data's own ends serve.
  return levelsFor(range, [range.min, range.max, ...levels]);
}

/** Block fills that choose their levels alike choose them together. Lines may be of different things. */
function familyOf(options: ContourOptions): string | undefined {
  const { fill, levels, colorMap, fillColors } = options;
  if (fill !== "block" || typeof levels === "object" || fillColors) return undefined;
  return [
    levels,
    rangeKeyOf(options),
    JSON.stringify(typeof colorMap === "object" ? colorMap.options : colorMap),
  ].join();
}

/** Over a fill, lines are faint unless they are given a colour; a block fill has none unless asked. */
function strokeFor(options: ContourOptions, stage: Stage): Stroke {
  const { fill, lineColor, lineStyle, labels } = options;
  const wantsLines = fill !== "block" || labels || (lineColor ?? lineStyle) !== undefined;
  const lineWidth = options.lineWidth ?? (fill === "none" ? 1.25 : wantsLines ? 0.75 : 0);
  const isFaint = fill !== "none" && lineColor === undefined;
  return strokeOf(isFaint ? FAINT_BLACK : stage.color(lineColor, "lineColor"), {
    lineStyle,
    lineWidth,
  });
}

/** The colours of each level's line, and of the fill that it lies on. */
interface LineColors {
  stroke: Stroke;
  /** Colours the lines themselves. */
  scale?: ColorScale;
  groundAt(level: number): Argb;
}

function linesOf(
  grid: PlacedGrid,
  levels: readonly number[],
  colors: LineColors,
  isLabelled: boolean,
): Lines[] {
  if (colors.stroke.width === 0) return [];
  const texts = isLabelled ? labelValues(levels) : undefined;
  const { min } = rangeForLevels(grid.z.values, {});
  return traceLines(grid.z, levels, min, "contour").map((paths, k) => {
    const color = colors.scale?.at(levels[k]) ?? colors.stroke.color;
    const ink = color === FAINT_BLACK ? legibleOn(colors.groundAt(k)) : color;
    return {
      type: "lines",
      x: mapLines(paths, grid.x),
      y: mapLines(paths, grid.y),
      stroke: { ...colors.stroke, color },
      label: texts && { content: texts[k], color: ink },
      fit: "none",
    };
  });
}

const createContour = definePlot({
  name: "contour",
  schema: SCHEMA,
  defaults: DEFAULTS,
  read: (z: Matrix, copy) => toGrid(z, "contour: z", copy),
  check: (z, options) => checkMappings("contour", z, options),
  draw(z, options, stage) {
    const { fill, label, opacity, labels = false } = options;
    const grid = placeGrid("contour", z, options, stage);
    const colorsLines = fill === "none" && options.colorMap !== undefined &&
      options.lineColor === undefined;
    const scale = fill === "smooth" || colorsLines
      ? stage.colorScale(z.values, options)
      : undefined;
    const survey = rangeForLevels(z.values, options);
    if (!scale && survey.hasGaps) stage.leaveOut(countBeyond(z.values), "infinite");
    const range = stage.agree(SHARED_RANGE, { family: familyOf(options), range: survey });
    const stroke = strokeFor(options, stage);

    return () => {
      const levels = levelsOf(range(), options);
      const bands = fill === "block" ? planBands(z.values, levels, options, stage) : undefined;
      if (fill === "none") warnIfNoContours(z.values, levels, stage);
      if (z.values.length > 0 && Math.min(z.nx, z.ny) < 2) {
        stage.warn(`A contour plot needs two points each way, and this grid is ${z.nx}×${z.ny}.`);
      }
      const groundAt = (k: number): Argb =>
        scale?.at(levels[k]) ?? bands!.colors[k] ?? bands!.colors[k - 1];
      const shapes = [
        ...fill === "smooth" ? gradientShapes(grid, scale!, stage.isStraight) : [],
        ...bands ? bandShapes(grid, bands, stage.isStraight) : [],
        ...linesOf(
          grid,
          levels,
          { stroke, scale: colorsLines ? scale : undefined, groundAt },
          labels,
        ),
      ];
      const ramp = fill === "smooth" ? scale!.table : new Uint32Array(bands?.colors ?? []);
      return {
        shapes: [{ type: "group", shapes, opacity }],
        legend: [{ label, key: ramp.length > 0 ? { ramp } : { line: stroke } }],
      };
    };
  },
});

/**
 * Lines of equal value through a grid, with or without colour between them. Cells with a missing
 * corner are left empty.
 *
 * @example
 * ```ts
 * import { contour, window } from "@deno-plplot/plplot";
 *
 * const z = Array.from({ length: 50 }, (_, i) =>
 *   Array.from({ length: 40 }, (_, j) => Math.sin(i / 8) * Math.cos(j / 8)));
 * window().add(contour(z, { fill: "smooth", xMin: 0, xMax: 1 })).save("contour.png");
 * ```
 * @throws {PlotError} If `z` is ragged or a mapping does not fit it, or for a bad option.
 */
export function contour(z: Matrix, options: ContourOptions = {}): Plot<ContourOptions> {
  return createContour(z, options);
}
