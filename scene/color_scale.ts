import type { CellSource } from "../devices/canvas/cells.ts";
import { type Argb, fade, premultiply } from "../devices/color.ts";
import { clamp } from "../devices/geometry.ts";
import { checkCenter, type ColorRange, limitsOf, mirrored, withMiddleAt } from "./color_range.ts";
import type { Hatch } from "./paint.ts";
import type { Numbers } from "./numbers.ts";
import { Extent } from "./scales/extent.ts";
import { Scale } from "./scales/scale.ts";

/** The colours of the values beyond a colour bar's ends, where there are such values. */
export interface Overflow {
  below?: Argb;
  above?: Argb;
}

/** Separate colours between levels, as in a filled contour plot. */
export interface ColorBands {
  levels: readonly number[];
  /** One fewer than the levels. */
  colors: readonly Argb[];
  /** A pattern for each colour, if they have any. */
  hatches?: readonly (Hatch | undefined)[];
  overflow: Overflow;
}

/** The entry of a colour map's table for a position from 0 to 1. */
export function sample(table: Uint32Array, position: number): Argb {
  return table[clamp(Math.floor(position * table.length), 0, table.length - 1)];
}

/** Moves each place to the middle of its colour, so that averaging like cells cannot change it. NaN is 0. */
function toMiddles(places: Float64Array, count: number, last: number): void {
  for (let i = 0; i < count; i++) {
    const at = places[i];
    if (at >= 0 && at < last) places[i] = (at | 0) + 0.5;
    else places[i] = at >= last ? last + 0.5 : at < 0 ? 0.5 : 0;
  }
}

/** Turns values into colours, once every plot that shares it has added its values. */
export class ColorScale {
  readonly table: Uint32Array;
  readonly extent: Extent;
  readonly #range: ColorRange;
  #scale: Scale | undefined;

  constructor(table: Uint32Array, range: ColorRange) {
    const { center, min, max, scale } = range;
    checkCenter(range);
    this.#range = range;
    this.extent = new Extent("colour scale", { ...limitsOf(range), scale });
    const hasTwoSlopes = center !== undefined && min !== undefined && max !== undefined;
    this.table = hasTwoSlopes ? withMiddleAt(table, this.positions.at(center)) : table;
  }

  add(values: Numbers): void {
    this.extent.audit(values);
    this.cover(values);
  }

  /** Makes room for values and, with a centre, for as much on its other side. */
  cover(values: Numbers): void {
    this.extent.cover(values, "tight");
    const { min, max } = this.extent.survey(values);
    if (this.#range.center === undefined || this.extent.isFixed || min > max) return;
    this.extent.cover([mirrored(min, this.#range), mirrored(max, this.#range)], "tight");
  }

  /** From values to positions in the table, 0 to 1. */
  get positions(): Scale {
    return this.#scale ??= new Scale(this.extent.domain, 0, 1);
  }

  get overflow(): Overflow {
    const { min, max } = this.extent.dataRange;
    const ends = [this.positions.at(min), this.positions.at(max)];
    const rounding = 1e-9;
    return {
      below: ends.some((end) => end < -rounding) ? this.table[0] : undefined,
      above: ends.some((end) => end > 1 + rounding) ? this.table.at(-1) : undefined,
    };
  }

  /** Transparent for a value that cannot be shown. */
  at(value: number): Argb {
    const position = this.positions.at(value);
    return Number.isNaN(position) ? 0 : sample(this.table, position);
  }

  /** `at` for many values, with `missing` for those that cannot be shown. */
  colorsOf(values: Numbers, opacity = 1, missing: Argb = 0): Uint32Array {
    const table = this.table.map((color) => fade(color, opacity));
    const positions = this.positions.all(values);
    const colors = new Uint32Array(values.length).fill(missing && fade(missing, opacity));
    for (let i = 0; i < colors.length; i++) {
      if (!Number.isNaN(positions[i])) colors[i] = sample(table, positions[i]);
    }
    return colors;
  }

  /**
   * Values as the contents of cells. Where several share a pixel it takes the colour of their mean,
   * so every pixel has a colour that is on the colour bar.
   */
  cellsOf(values: Numbers, missing: Argb = 0): CellSource {
    const { hasGaps } = this.extent.survey(values);
    const inks = Int32Array.from(this.table, premultiply);
    const missingInk = premultiply(missing);
    // With a colour for holes, a pixel shows whichever it has more of.
    const leastShare = missing ? 0.5 : 0.01;
    const last = inks.length - 1;
    const scale = new Scale(this.extent.domain, 0, inks.length);
    return {
      // The second channel is how much of a pixel has a value.
      channels: hasGaps ? 2 : 1,
      read(channel, first, count, places): void {
        scale.project(values, first, count, places, 0, 1);
        if (channel === 0) toMiddles(places, count, last);
        else for (let i = 0; i < count; i++) places[i] = Number.isNaN(places[i]) ? 0 : 1;
      },
      paint([means, shares], pixels, first, step): void {
        for (let i = 0; i < means.length; i++) {
          const share = hasGaps ? shares[i] : 1;
          pixels[first + i * step] = share > leastShare ? inks[means[i] / share | 0] : missingInk;
        }
      },
    };
  }
}
