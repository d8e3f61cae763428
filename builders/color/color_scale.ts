import { number, oneOf, type Schema } from "../input/checks.ts";
import { COLOR_MAP, type ColorMap, type ColorMapName } from "./color_map.ts";

/** How a plot turns values into colours. Plots that agree on all of these share one colour bar. */
export interface ColorScaleOptions {
  /** Default: the window's. */
  colorMap?: ColorMap | ColorMapName;
  /** The value of the map's first colour. Default: the least. */
  colorMin?: number;
  /** The value of the map's last colour. Default: the greatest. */
  colorMax?: number;
  /** Default "linear". */
  colorScale?: "linear" | "log";
}

export const COLOR_SCALE_SCHEMA: Schema<ColorScaleOptions> = {
  colorMap: COLOR_MAP,
  colorMin: number(),
  colorMax: number(),
  colorScale: oneOf("linear", "log"),
};
