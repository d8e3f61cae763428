import { type Argb, premultiply } from "../../devices/color.ts";
import { number, oneOf, type Schema } from "../input/checks.ts";
import type { Numbers } from "../input/vector.ts";
import { Extent } from "../scales/extent.ts";
import { Scale } from "../scales/scale.ts";
import { COLOR_MAP, type ColorMap, type ColorMapName, sample } from "./color_map.ts";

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

/** Turns values into colours, once every plot that shares it has added its values to `extent`. */
export class ColorScale {
  readonly table: Uint32Array;
  readonly extent: Extent;
  #scale: Scale | undefined;

  constructor(table: Uint32Array, { colorMin, colorMax, colorScale }: ColorScaleOptions) {
    this.table = table;
    this.extent = new Extent("colour scale", { min: colorMin, max: colorMax, scale: colorScale });
  }

  get #positions(): Scale {
    return this.#scale ??= new Scale(this.extent.domain, 0, 1);
  }

  /** Transparent for a value that cannot be shown. */
  at(value: number): Argb {
    const position = this.#positions.at(value);
    return Number.isNaN(position) ? 0 : sample(this.table, position);
  }

  /** A function that writes the premultiplied pixel for each value into zeroed `pixels`. */
  painter(): (values: Numbers, pixels: Int32Array) => void {
    const inks = Int32Array.from(this.table, premultiply);
    const last = inks.length - 1;
    const scale = new Scale(this.extent.domain, 0, inks.length);
    const positions = new Float64Array(4096);
    return (values, pixels) => {
      for (let from = 0; from < values.length; from += positions.length) {
        const count = Math.min(positions.length, values.length - from);
        scale.project(values, from, count, positions, 0, 1);
        for (let i = 0; i < count; i++) {
          const at = positions[i];
          if (at >= last) pixels[from + i] = inks[last];
          else if (at >= 0) pixels[from + i] = inks[at | 0];
          else if (at < 0) pixels[from + i] = inks[0];
        }
      }
    };
  }

  /** The premultiplied pixel for each value. */
  paint(values: Numbers): Int32Array {
    const pixels = new Int32Array(values.length);
    this.painter()(values, pixels);
    return pixels;
  }
}

/** Separate colours between levels, as in a filled contour plot. */
export interface ColorBands {
  levels: readonly number[];
  /** One fewer than the levels. */
  colors: readonly Argb[];
}
