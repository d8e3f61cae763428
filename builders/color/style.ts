import { type Argb, brightness, fade, mix, opacityOf, opaque } from "../../devices/color.ts";
import { type Check, oneOf } from "../input/checks.ts";
import { type Color, parseColor, type Rgb, tryParseColor } from "./color.ts";
import { type ColorMap, type ColorMapName, tableOf } from "./color_map.ts";
import { type ColorBands, ColorScale, type ColorScaleOptions } from "./color_scale.ts";
import type { ColorTable } from "./color_table.ts";

/** A set of default colours. */
export type Theme = "light" | "dark";

export const THEME: Check = oneOf("light", "dark");

/** The series cycles are Okabe and Ito's colour-blind-safe palette, strongest on each ground first. */
const THEMES = {
  light: {
    background: "#ffffff",
    foreground: "#1a1a1a",
    series: [0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x4d4d4d, 0xf0e442],
  },
  dark: {
    background: "#16181d",
    foreground: "#e6e6e6",
    series: [0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0xd55e00, 0xbbbbbb, 0x0072b2],
  },
};

export interface StyleOptions {
  theme?: Theme;
  background?: Color;
  foreground?: Color;
  colors?: ColorTable;
  colorMap?: ColorMap | ColorMapName;
}

/** A window's colours for one render. Plots take theirs from it in the order they were added. */
export class Style {
  readonly background: Argb;
  /** The background made opaque, for what must hide whatever is behind it. */
  readonly paper: Argb;
  readonly foreground: Argb;
  /** The colour table, by name. */
  readonly named: Readonly<Record<string, Color | Rgb | undefined>>;
  /** What colour bars must explain, in the order that plots asked. */
  readonly scales: (ColorScale | ColorBands)[] = [];
  readonly #colorMap: StyleOptions["colorMap"];
  readonly #series: readonly number[];
  readonly #scaleKeys: { table: Uint32Array; settings: string; scale: ColorScale }[] = [];
  #seriesTaken = 0;

  constructor(options: StyleOptions, owner: string) {
    this.named = options.colors?.options ?? {};
    this.#colorMap = options.colorMap;
    const asked = THEMES[options.theme ?? "light"];
    this.background = this.color(options.background ?? asked.background, `${owner}: background`);
    this.paper = mix(
      parseColor(asked.background, owner),
      opaque(this.background),
      opacityOf(this.background),
    );
    // A dark background needs light ink, whichever theme was asked for.
    const theme = THEMES[brightness(this.paper) < 0.35 ? "dark" : "light"];
    this.foreground = this.color(options.foreground ?? theme.foreground, `${owner}: foreground`);
    this.#series = theme.series;
  }

  #lookUp(color: Color): Color | Rgb {
    return Object.hasOwn(this.named, color) ? this.named[color]! : color;
  }

  /** @param name What an error calls the option that `color` came from. */
  color(color: Color, name: string): Argb {
    return parseColor(this.#lookUp(color), name, Object.keys(this.named));
  }

  colorOrForeground(color: Color | undefined, name: string): Argb {
    return color === undefined ? this.foreground : this.color(color, name);
  }

  tryColor(color: Color): Argb | undefined {
    return tryParseColor(this.#lookUp(color));
  }

  /** `color` if it is given, or else the next of the series cycle. */
  series(color: Color | undefined, name: string): Argb {
    if (color !== undefined) return this.color(color, name);
    const { length } = this.#series;
    const base = opaque(this.#series[this.#seriesTaken % length]);
    // The second time round the colours are darker, and the third paler.
    const round = Math.floor(this.#seriesTaken++ / length) % 3;
    return round === 0 ? base : mix(base, round === 1 ? 0xff000000 : 0xffffffff, 0.45);
  }

  /** The foreground, fainter. */
  faint(strength: number): Argb {
    return fade(this.foreground, strength);
  }

  table(map?: ColorMap | ColorMapName, fallback: ColorMapName = "viridis"): Uint32Array {
    return tableOf(map ?? this.#colorMap ?? fallback);
  }

  /** The scale for these options, shared with every plot of the window that has the same. */
  colorScale(options: ColorScaleOptions, fallback?: ColorMapName): ColorScale {
    const table = this.table(options.colorMap, fallback);
    const settings = [options.colorMin, options.colorMax, options.colorScale ?? "linear"].join();
    const known = this.#scaleKeys.find((key) => key.table === table && key.settings === settings);
    if (known) return known.scale;
    const scale = new ColorScale(table, options);
    this.#scaleKeys.push({ table, settings, scale });
    this.scales.push(scale);
    return scale;
  }
}
