import type { Canvas } from "../../devices/canvas/canvas.ts";
import { pixelSource } from "../../devices/canvas/cells.ts";
import { premultiply } from "../../devices/color.ts";
import { bottomOf, inflate, type Rect, rightOf } from "../../devices/geometry.ts";
import { AXIS_SCHEMA, type AxisOptions } from "../axis.ts";
import { type ColorBands, ColorScale } from "../color/color_scale.ts";
import { oneOf, type Schema } from "../input/checks.ts";
import { evenlySpaced } from "../input/vector.ts";
import { outlineRect } from "../marks/keys.ts";
import { labelValues } from "../scales/decimal.ts";
import { type Domain, Extent } from "../scales/extent.ts";
import type { RichText } from "../text/rich.ts";
import { CONTENT, type TextContent } from "../text/text.ts";
import type { Decoration, Look } from "./decoration.ts";
import { edgeOf } from "./edge.ts";
import { EdgeLabels } from "./edge_labels.ts";
import { ruler } from "./ruler.ts";
import { fitTicks } from "./tick_labels.ts";

/** The options of a window's colour bar. */
export interface ColorbarOptions {
  /** What the colours show. */
  label?: TextContent;
  /** Default "right". */
  position?: "right" | "bottom";
  /** Exactly where the ticks go. Default: round values, or the levels of a filled contour plot. */
  ticks?: ArrayLike<number>;
  /** Makes each tick's label from its value. */
  format?: (value: number) => string | RichText;
}

export const COLORBAR_SCHEMA: Schema<ColorbarOptions> = {
  label: CONTENT,
  position: oneOf("right", "bottom"),
  ticks: AXIS_SCHEMA.ticks,
  format: AXIS_SCHEMA.format,
};

/** Bands are all drawn the same length, however uneven their levels, so the axis counts them. */
function axisOfBands(
  { levels }: ColorBands,
  { ticks, format }: ColorbarOptions,
): [Domain, AxisOptions] {
  const last = levels.length - 1;
  const values = Array.from(ticks ?? levels).filter((value) =>
    value >= levels[0] && value <= levels[last]
  );
  const places = values.map((value) => {
    const band = Math.min(last - 1, levels.findLastIndex((level) => level <= value));
    return band + (value / 2 - levels[band] / 2) / (levels[band + 1] / 2 - levels[band] / 2) ||
      band;
  });
  const labels = labelValues(values);
  const label = (place: number): string | RichText =>
    format ? format(values[places.indexOf(place)]) : labels[places.indexOf(place)];
  return [new Extent("colour bar", { min: 0, max: last }).domain, { ticks: places, format: label }];
}

/** A colour bar beside `area`, beginning `depth` beyond it. */
export function colorbar(
  scale: ColorScale | ColorBands,
  options: ColorbarOptions,
  area: Rect,
  depth: number,
  look: Look,
): Decoration[] {
  const side = options.position ?? "right";
  const [out, thickness] = [Math.round(depth + look.fontSize), Math.round(1.15 * look.fontSize)];
  const bar = side === "right"
    ? { ...area, left: rightOf(area) + out, width: thickness }
    : { ...area, top: bottomOf(area) + out, height: thickness };
  const isSmooth = scale instanceof ColorScale;
  const colors = isSmooth ? scale.table : scale.colors;
  const [domain, axisOptions] = isSmooth
    ? [scale.extent.domain, options]
    : axisOfBands(scale, options);

  const draw = (canvas: Canvas): void => {
    const steps = (isAlong: boolean): number => isAlong ? colors.length + 1 : 2;
    canvas.cells({
      xEdges: evenlySpaced(bar.left, rightOf(bar), steps(side === "bottom")),
      yEdges: evenlySpaced(bottomOf(bar), bar.top, steps(side === "right")),
      source: pixelSource(Int32Array.from(colors, premultiply)),
      isByRows: side === "bottom",
    });
    const line = inflate(bar, look.frameWidth / 2);
    const corners = [line.left, line.top, rightOf(line), bottomOf(line)];
    outlineRect(canvas, corners, look.style.foreground, look.frameWidth);
  };
  const edge = edgeOf(bar, side);
  const ticks = fitTicks(domain, axisOptions, edge, look, "colorbar");
  const marks = ruler({ domain, options: axisOptions, ticks }, edge, look, true);
  const labels = new EdgeLabels(edge, look);
  labels.reserve(marks.depth);
  return [
    { bounds: bar, draw },
    ...marks.decorations,
    ...labels.place({ content: options.label }, "colorbar"),
  ];
}
