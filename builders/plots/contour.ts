import type { Stroke } from "../../devices/canvas/painter.ts";
import { type Argb, legibleOn } from "../../devices/color.ts";
import { COLOR, type Color } from "../color/color.ts";
import { sample } from "../color/color_map.ts";
import { COLOR_SCALE_SCHEMA, type ColorScaleOptions } from "../color/color_scale.ts";
import type { Style } from "../color/style.ts";
import { drawBands, drawGradient } from "../fields/contour_fill.ts";
import { ContourLabels } from "../fields/contour_labels.ts";
import {
  checkMappings,
  MAPPING_SCHEMA,
  type MappingOptions,
  stageMappings,
} from "../fields/grid_place.ts";
import { traceIsolines } from "../fields/isolines.ts";
import { LEVELS, type Levels, levelsFor } from "../fields/levels.ts";
import { type Mapping, mapPoints } from "../fields/mapping.ts";
import { BOOLEAN, listOf, oneOf, type Schema } from "../input/checks.ts";
import { type Grid, type Matrix, toGrid } from "../input/matrix.ts";
import { rangeOf } from "../input/vector.ts";
import { drawLineKey, drawRampKey } from "../marks/keys.ts";
import { LINE_SCHEMA, type LineOptions, strokeOf } from "../marks/stroke.ts";
import { createPlot, type Frame, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import { labelValues } from "../scales/decimal.ts";
import { typeset } from "../text/typeset.ts";

/** The options of {@linkcode contour}. */
export interface ContourOptions
  extends PlotOptions, LineOptions, MappingOptions, ColorScaleOptions {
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

function levelsOf({ values }: Grid, options: ContourOptions): number[] {
  const levels = levelsFor(values, options.levels, options);
  if (options.fill !== "block" || levels.length !== 1) return levels;
  // One level bounds no band, so the data's own ends serve.
  const [least, most] = rangeOf(values);
  return least <= most ? levelsFor([], [least, most, ...levels]) : levels;
}

/** Over a fill, lines are faint unless they are given a colour; a block fill has none unless asked. */
function strokeFor(options: ContourOptions, style: Style): Stroke {
  const { fill, lineColor, lineStyle, labels } = options;
  const wantsLines = fill !== "block" || labels || (lineColor ?? lineStyle) !== undefined;
  const lineWidth = options.lineWidth ?? (fill === "none" ? 1.25 : wantsLines ? 0.75 : 0);
  const isFaint = fill !== "none" && lineColor === undefined;
  return strokeOf(
    isFaint ? FAINT_BLACK : style.colorOrForeground(lineColor, "contour: lineColor"),
    { lineStyle, lineWidth },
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
  return createPlot(options, {
    name: "contour",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read: (copy) => toGrid(z, "contour: z", copy),
    check: (grid, options) => checkMappings("contour", grid, options),
    mark(grid, options, stage) {
      const { style } = stage;
      const { fill } = options;
      const placeOnPage = stageMappings("contour", grid, options, stage);
      const levels = levelsOf(grid, options);
      const colors = bandColors(
        fill === "block" ? Math.max(0, levels.length - 1) : 0,
        options,
        style,
      );
      if (colors.length > 0) style.scales.push({ levels, colors });
      const mapsLines = fill === "none" && options.colorMap !== undefined &&
        options.lineColor === undefined;
      const scale = fill === "smooth" || mapsLines ? style.colorScale(options) : undefined;
      scale?.extent.add(grid.values, "tight");
      const stroke = strokeFor(options, style);
      const traced = stroke.width > 0 || colors.length > 0
        ? traceIsolines(grid, levels, "contour")
        : [];

      const drawLines = ({ canvas, area, fontSize }: Frame, onPage: Mapping[]): void => {
        const labels = new ContourLabels(area);
        const texts = options.labels ? labelValues(levels) : undefined;
        traced.forEach(({ lines }, k) => {
          const color = mapsLines ? scale!.at(levels[k]) : stroke.color;
          const ink = color === FAINT_BLACK
            ? legibleOn(scale?.at(levels[k]) ?? colors[k] ?? colors[k - 1])
            : color;
          const text = texts && typeset(texts[k], 0.87 * fontSize);
          canvas.line({ ...stroke, color }, (path) => {
            for (const line of lines) {
              const points = mapPoints(line, onPage);
              path.add(text ? labels.label(points, text, ink) : points);
              path.gap();
            }
          });
        });
        for (const label of labels.placed) label.draw(canvas);
      };
      const ramp = fill === "smooth" ? scale!.table : Uint32Array.from(colors);
      return {
        draw(frame): void {
          const onPage = placeOnPage(frame);
          frame.canvas.group(options.opacity, () => {
            if (fill === "smooth") drawGradient(frame, grid, onPage, scale!);
            if (fill === "block") drawBands(frame, grid, onPage, traced, colors);
            drawLines(frame, onPage);
          });
        },
        legend: [{
          label: options.label,
          drawKey: (canvas, box) =>
            ramp.length ? drawRampKey(canvas, box, ramp) : drawLineKey(canvas, box, stroke),
        }],
      };
    },
  });
}
