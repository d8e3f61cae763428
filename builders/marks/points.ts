import type { Canvas } from "../../devices/canvas/canvas.ts";
import { type Argb, fade } from "../../devices/color.ts";
import { COLOR, type Color } from "../color/color.ts";
import { COLOR_SCALE_SCHEMA, type ColorScaleOptions } from "../color/color_scale.ts";
import type { Style } from "../color/style.ts";
import {
  type Check,
  either,
  isList,
  listOf,
  number,
  type Schema,
  verify,
} from "../input/checks.ts";
import { requireLength, toNumbers, VECTOR, type Vector } from "../input/vector.ts";
import type { LegendEntry } from "../plot.ts";
import { drawLineKey } from "./keys.ts";
import { LINE_SCHEMA, type LineOptions, strokeOf } from "./stroke.ts";
import { drawSymbols, SYMBOL, SYMBOL_PIXELS, type SymbolName } from "./symbols.ts";
import type { Stroke } from "../../devices/canvas/painter.ts";

/** How a series of points and the line through them look. */
export interface SeriesOptions extends LineOptions, ColorScaleOptions {
  /**
   * One colour; or for each point a colour, or a number for the colour map. Default: the next of
   * the window's series colours.
   */
  color?: Color | readonly Color[] | Vector;
  /** Default "circle", if there are symbols. */
  symbol?: SymbolName;
  /** The symbols' width, where 1 is the usual and 0 is none; or one for each point. */
  symbolSize?: number | Vector;
}

const LARGEST_SYMBOL = 1000;

function isColorList(value: unknown): value is readonly Color[] {
  return Array.isArray(value) && typeof value[0] === "string";
}

const COLOR_LIST: Check = { ...listOf(COLOR), accepts: isColorList };

const SIZES: Check = {
  ...VECTOR,
  inspect(sizes: Vector, name: string): void {
    const bad = Array.prototype.findIndex.call(
      toNumbers(sizes, name, false),
      (size) => size < 0 || size > LARGEST_SYMBOL,
    );
    if (bad >= 0) verify(number(0, LARGEST_SYMBOL), sizes[bad], `${name}[${bad}]`);
  },
};

export const SERIES_SCHEMA: Schema<SeriesOptions> = {
  ...LINE_SCHEMA,
  ...COLOR_SCALE_SCHEMA,
  color: {
    ...either(COLOR, COLOR_LIST, VECTOR),
    expected: "a colour, or an array of colours or numbers",
  },
  symbol: SYMBOL,
  symbolSize: either(number(0, LARGEST_SYMBOL), SIZES),
};

/** Checks that each of the named options that is a list has one item for each point. */
export function requirePerPoint(kind: string, lists: Record<string, unknown>, count: number): void {
  for (const [name, list] of Object.entries(lists)) {
    if (isList(list)) requireLength(list, `${kind}: ${name}`, count, "the data has");
  }
}

/** The look of a series, with its colours resolved. */
export interface SeriesLook {
  stroke: Stroke;
  /** Absent when there are no symbols. */
  symbol?: SymbolName;
  /** Whether every point has the same size and colour. */
  isUniform: boolean;
  sizeAt(point: number): number;
  colorAt(point: number): Argb;
  drawKey: LegendEntry["drawKey"];
}

function colorsOf(
  kind: string,
  options: SeriesOptions,
  opacity: number,
  style: Style,
): [Argb, SeriesLook["colorAt"]] {
  const { color } = options;
  const name = `${kind}: color`;
  if (!isList(color)) {
    const ink = fade(style.series(color, name), opacity);
    return [ink, () => ink];
  }
  const neutral = style.faint(0.55 * opacity);
  if (isColorList(color)) {
    const inks = new Map(
      [...new Set(color)].map((one) => [one, fade(style.color(one, name), opacity)]),
    );
    return [inks.size === 1 ? inks.get(color[0])! : neutral, (point) => inks.get(color[point])!];
  }
  const values = toNumbers(color, name, false);
  const scale = style.colorScale(options);
  scale.extent.add(values, "tight");
  return [neutral, (point) => fade(scale.at(values[point]), opacity)];
}

export function lookOfSeries(
  kind: string,
  options: SeriesOptions & { opacity?: number },
  style: Style,
): SeriesLook {
  const [ink, colorAt] = colorsOf(kind, options, options.opacity ?? 1, style);
  const wantsSymbols = options.symbol !== undefined || isList(options.color);
  const size = options.symbolSize ?? +wantsSymbols;
  const sizes = typeof size === "number"
    ? undefined
    : toNumbers(size, `${kind}: symbolSize`, false);
  const pixels = typeof size === "number" ? size * SYMBOL_PIXELS : SYMBOL_PIXELS;
  const symbol = pixels > 0 ? options.symbol ?? "circle" : undefined;
  const stroke = strokeOf(ink, options);
  return {
    stroke,
    symbol,
    isUniform: !sizes && !isList(options.color),
    colorAt,
    sizeAt: sizes ? (point) => sizes[point] * SYMBOL_PIXELS : () => pixels,
    drawKey(canvas: Canvas, box): void {
      drawLineKey(canvas, box, stroke);
      if (symbol === undefined) return;
      const [x, y] = [box.left + box.width / 2, box.top + box.height / 2];
      drawSymbols(
        canvas,
        symbol,
        1,
        ({ add }) => add(x, y, Math.min(pixels, 1.3 * box.height), ink),
      );
    },
  };
}
