import { type Argb, legibleOn, opacityOf } from "../../devices/color.ts";
import { PlotError } from "../../devices/error.ts";
import { COLOR, type Color } from "../color/color.ts";
import { sample } from "../color/color_map.ts";
import {
  COLOR_SCALE_SCHEMA,
  type ColorScale,
  type ColorScaleOptions,
} from "../color/color_scale.ts";
import type { Style } from "../color/style.ts";
import { EXTENT_SCHEMA, type GridExtent, POSITIONS, spread } from "../fields/cell_edges.ts";
import { ContourLabels } from "../fields/contour_labels.ts";
import { type Isolines, traceIsolines } from "../fields/isolines.ts";
import { LEVELS, type Levels, levelsFor } from "../fields/levels.ts";
import {
  alongI,
  alongJ,
  isMonotonic,
  type Mapping,
  mapPoints,
  perPoint,
} from "../fields/mapping.ts";
import { drawSmoothFill } from "../fields/smooth_fill.ts";
import { BOOLEAN, either, listOf, oneOf, type Schema } from "../input/checks.ts";
import { type Grid, isMatrix, type Matrix, requireShape, toGrid } from "../input/matrix.ts";
import {
  type Coordinates,
  evenlySpaced,
  type Positions,
  rangeOf,
  toCoordinatesFor,
} from "../input/vector.ts";
import { drawLineKey, drawRampKey } from "../marks/keys.ts";
import { LINE_SCHEMA, type LineOptions, strokeOf } from "../marks/stroke.ts";
import {
  createPlot,
  type Frame,
  type Plot,
  PLOT_SCHEMA,
  type PlotOptions,
  type Stage,
} from "../plot.ts";
import { labelValues } from "../scales/decimal.ts";
import { Scale } from "../scales/scale.ts";
import { typeset } from "../text/typeset.ts";

/** The options of {@linkcode contour}. */
export interface ContourOptions extends PlotOptions, LineOptions, GridExtent, ColorScaleOptions {
  /** Default: up to 12 bands at round values. A block fill leaves what is outside them empty. */
  levels?: Levels;
  /** Lines alone, one colour between each two levels, or a continuous gradient. Default "none". */
  fill?: "none" | "block" | "smooth";
  /** The colours of a block fill, repeated if there are too few. Default: from the colour map. */
  fillColors?: readonly Color[];
  /** Default: the foreground, or the plot's own `colorMap` if it is unfilled. */
  lineColor?: Color;
  /** Writes each level into its lines. */
  labels?: boolean;
  /** The x of each i, or of each point as a matrix like z. It overrides `xMin` and `xMax`. */
  xMapping?: Positions | Matrix;
  /** The y of each j, or of each point as a matrix like z. It overrides `yMin` and `yMax`. */
  yMapping?: Positions | Matrix;
}

const DEFAULTS = { fill: "none" as const, opacity: 1 };
const MAPPING = either({ expected: "a matrix", accepts: isMatrix }, POSITIONS);
const SCHEMA: Schema<ContourOptions> = {
  ...PLOT_SCHEMA,
  ...LINE_SCHEMA,
  ...EXTENT_SCHEMA,
  ...COLOR_SCALE_SCHEMA,
  levels: LEVELS,
  fill: oneOf("none", "block", "smooth"),
  fillColors: listOf(COLOR, 1),
  lineColor: COLOR,
  labels: BOOLEAN,
  xMapping: MAPPING,
  yMapping: MAPPING,
};
/** On a curved grid, a smooth fill is this many narrow bands. */
const SMOOTH_BANDS = 96;
const FAINT_BLACK = 0x66000000;

/** Reads the mapping that the options give for an axis, if they give one. */
function readMapping(
  z: Grid,
  options: ContourOptions,
  axis: "x" | "y",
): Grid | Coordinates | undefined {
  const [given, name] = [options[`${axis}Mapping`], `contour: ${axis}Mapping`];
  if (given === undefined) return undefined;
  if (!isMatrix(given)) {
    return toCoordinatesFor(
      given,
      name,
      false,
      axis === "x" ? z.nx : z.ny,
      `z has, along ${axis},`,
    );
  }
  const grid = toGrid(given, name, false);
  requireShape(grid, name, z, "z");
  const gap = Array.prototype.findIndex.call(grid.values, (value) => !Number.isFinite(value));
  if (gap < 0) return grid;
  throw new PlotError(
    `${name}[${Math.floor(gap / z.ny)}][${gap % z.ny}] is missing: leave a hole in z instead.`,
  );
}

function stageMapping(z: Grid, options: ContourOptions, axis: "x" | "y", stage: Stage): Mapping {
  const [given, extent] = [readMapping(z, options, axis), stage[axis]];
  if (given && "nx" in given) {
    return perPoint(extent.place({ kind: "number", values: given.values }, "tight"), z);
  }
  const values = given
    ? extent.place(given, "tight")
    : spread(extent, options[`${axis}Min`], options[`${axis}Max`], axis === "x" ? z.nx : z.ny, 0);
  return axis === "x" ? alongI(values) : alongJ(values);
}

function bandColors(count: number, options: ContourOptions, style: Style): Argb[] {
  const { fillColors } = options;
  return Array.from(
    { length: count },
    (_, k) =>
      fillColors
        ? style.color(fillColors[k % fillColors.length], "contour: fillColors")
        : sample(style.table(options.colorMap), (k + 0.5) / count),
  );
}

/**
 * Each band is also painted under those above it, so that no seam can show between two. Along
 * a hole or a curved grid's edge, a viewer of vector output would show that as a fringe of the lowest
 * colours, so there a band reaches under only its next few.
 */
function drawBands(
  { canvas }: Frame,
  traced: readonly Isolines[],
  colors: readonly Argb[],
  onPage: Mapping[],
  z: Grid,
): void {
  const rings = traced.map((level) => level.rings.map((ring) => mapPoints(ring, onPage)));
  const hasSoftEdge = onPage[0].jStride !== 0 || onPage[1].iStride !== 0 || rangeOf(z.values)[2];
  const reach = colors.some((color) => opacityOf(color) < 1) ? 1 : hasSoftEdge ? 4 : Infinity;
  canvas.sharp(() =>
    colors.forEach((color, k) =>
      canvas.fill(rings[k].concat(rings[Math.min(k + reach, colors.length)]), color)
    )
  );
}

function drawGradient(frame: Frame, z: Grid, scale: ColorScale, onPage: Mapping[]): void {
  const [xs, ys] = onPage;
  if (xs.jStride === 0 && ys.iStride === 0 && isMonotonic(xs.values) && isMonotonic(ys.values)) {
    return drawSmoothFill(frame.canvas, frame.area, z, xs.values, ys.values, scale);
  }
  const positions = new Scale(scale.extent.domain, 0, 1);
  const count = Math.min(SMOOTH_BANDS, scale.table.length);
  const steps = Array.from(evenlySpaced(0, 1, count + 1).subarray(1, -1));
  const traced = traceIsolines({ ...z, values: positions.all(z.values) }, [
    -Infinity,
    ...steps,
    Infinity,
  ], "contour");
  drawBands(
    frame,
    traced,
    Array.from({ length: count }, (_, k) => sample(scale.table, (k + 0.5) / count)),
    onPage,
    z,
  );
}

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
  return createPlot<ContourOptions, Required<Pick<ContourOptions, "fill" | "opacity">>, Grid>(
    options,
    {
      name: "contour",
      schema: SCHEMA,
      defaults: DEFAULTS,
      read: (copy) => toGrid(z, "contour: z", copy),
      check: (grid, options) =>
        (["x", "y"] as const).forEach((axis) => readMapping(grid, options, axis)),
      mark(grid, options, stage) {
        const { style } = stage;
        const { fill, lineColor } = options;
        const mappings = (["x", "y"] as const).map((axis) =>
          stageMapping(grid, options, axis, stage)
        );
        let levels = levelsFor(grid.values, options.levels, options);
        // One level bounds no band, so the data's own ends serve.
        if (fill === "block" && levels.length === 1) {
          const [least, most] = rangeOf(grid.values);
          if (least <= most) levels = levelsFor([], [least, most, ...levels]);
        }
        const colors = fill === "block"
          ? bandColors(Math.max(0, levels.length - 1), options, style)
          : [];
        if (colors.length > 0) style.scales.push({ levels, colors });
        const mapsLines = fill === "none" && options.colorMap !== undefined &&
          lineColor === undefined;
        const scale = fill === "smooth" || mapsLines ? style.colorScale(options) : undefined;
        scale?.extent.add(grid.values, "tight");

        const wantsLines = fill !== "block" || options.labels ||
          (lineColor ?? options.lineStyle) !== undefined;
        const lineWidth = options.lineWidth ?? (fill === "none" ? 1.25 : wantsLines ? 0.75 : 0);
        const ink = lineColor !== undefined || fill === "none"
          ? style.colorOrForeground(lineColor, "contour: lineColor")
          : FAINT_BLACK;
        const stroke = strokeOf(ink, { ...options, lineWidth });
        const traced = lineWidth > 0 || colors.length > 0
          ? traceIsolines(grid, levels, "contour")
          : [];

        const drawLines = ({ canvas, area, fontSize }: Frame, onPage: Mapping[]): void => {
          const labels = options.labels ? new ContourLabels(area) : undefined;
          const texts = labels && labelValues(levels);
          traced.forEach(({ lines }, k) => {
            const color = mapsLines ? scale!.at(levels[k]) : stroke.color;
            const block = texts && typeset(texts[k], 0.87 * fontSize);
            const textColor = ink !== FAINT_BLACK
              ? color
              : legibleOn(scale?.at(levels[k]) ?? colors[k] ?? colors[k - 1]);
            canvas.line({ ...stroke, color }, (path) => {
              for (const line of lines) {
                const points = mapPoints(line, onPage);
                path.add(labels?.label(points, block!, textColor) ?? points);
                path.gap();
              }
            });
          });
          for (const label of labels?.placed ?? []) label.draw(canvas);
        };
        const draw = (frame: Frame): void => {
          const onPage = mappings.map((mapping, i) => ({
            ...mapping,
            values: (i ? frame.y : frame.x).all(mapping.values),
          }));
          frame.canvas.group(options.opacity, () => {
            if (fill === "smooth" && grid.nx > 1 && grid.ny > 1) {
              drawGradient(frame, grid, scale!, onPage);
            }
            if (colors.length > 0) {
              drawBands(frame, traced, colors, onPage, grid);
            }
            if (lineWidth > 0) {
              drawLines(frame, onPage);
            }
          });
        };
        const ramp = fill === "smooth" ? scale!.table : Uint32Array.from(colors);
        return {
          draw,
          legend: [{
            label: options.label,
            drawKey: (canvas, box) =>
              ramp.length ? drawRampKey(canvas, box, ramp) : drawLineKey(canvas, box, stroke),
          }],
        };
      },
    },
  );
}
