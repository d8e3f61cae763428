import type { CellSource } from "../../devices/canvas/cells.ts";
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

/** Moves each place to the middle of its colour, so that averaging like cells cannot change it. NaN is 0. */
function toMiddles(places: Float64Array, count: number, last: number): void {
  for (let i = 0; i < count; i++) {
    const at = places[i];
    if (at >= 0 && at < last) places[i] = (at | 0) + 0.5;
    else places[i] = at >= last ? last + 0.5 : at < 0 ? 0.5 : 0;
  }
}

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

  /**
   * Values as the contents of cells. Where several share a pixel it takes the colour of their mean,
   * so every pixel has a colour that is on the colour bar.
   */
  cellsOf(values: Numbers): CellSource {
    const hasGaps = this.extent.hasGaps;
    const inks = Int32Array.from(this.table, premultiply);
    const last = inks.length - 1;
    const scale = new Scale(this.extent.domain, 0, inks.length);
    return {
      // The second channel is how much of a pixel has a value.
      channels: hasGaps ? 2 : 1,
      read(channel, first, count, places): void {
        scale.project(values, first, count, places, 0, 1);
        if (channel === 0) toMiddles(places, count, last);
        else for (let i = 0; i < count; i++) places[i] = +!Number.isNaN(places[i]);
      },
      paint([means, shares], pixels, first, step): void {
        for (let i = 0; i < means.length; i++) {
          const share = hasGaps ? shares[i] : 1;
          if (share > 0.01) pixels[first + i * step] = inks[means[i] / share | 0];
        }
      },
    };
  }
}

/** Separate colours between levels, as in a filled contour plot. */
export interface ColorBands {
  levels: readonly number[];
  /** One fewer than the levels. */
  colors: readonly Argb[];
}
