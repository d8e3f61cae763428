import { PlotError } from "../../devices/error.ts";
import type { Shares } from "../../scene/shares.ts";
import { type Axis, AXIS_SCHEMA, type AxisOptions } from "../axis.ts";
import { COLOR, type Color } from "../color/color.ts";
import { COLOR_MAP, type ColorMap, type ColorMapName } from "../color/color_map.ts";
import type { ColorTable } from "../color/color_table.ts";
import { THEME, type Theme } from "../color/palette.ts";
import { type Bounds, boundsOf, sidesOf } from "../input/bounds.ts";
import {
  BOOLEAN,
  type Check,
  either,
  FRACTION,
  listOf,
  madeBy,
  number,
  oneOf,
  POSITIVE,
  record,
  type Schema,
} from "../input/checks.ts";
import type { Plot, Plot3d } from "../plot.ts";
import { type AxisLabel, type AxisLabel3d, CONTENT_OR_LABEL } from "../text/axis_label.ts";
import { CONTENT, FONT_FAMILY, type TextContent } from "../text/text.ts";
import type { TextLabel, TextLabel3d } from "../text/text_label.ts";
import {
  COLORBAR_SCHEMA,
  type ColorbarOptions,
  LEGEND_SCHEMA,
  type LegendOptions,
} from "./guide_options.ts";
import type { Inset } from "./inset_item.ts";
import { itemsIn } from "./items.ts";
import { SIZE_SCHEMA, type SizeOptions } from "./size.ts";

/** What a 2-D window can hold. */
export type WindowItem = Plot<object> | TextLabel | AxisLabel | Inset;

/** What a 3-D window can hold. */
export type Window3dItem = Plot3d<object> | TextLabel3d | AxisLabel3d | AxisLabel;

/** The options that 2-D and 3-D windows share. */
export interface FrameOptions extends SizeOptions {
  /** Above the plot. */
  title?: TextContent | AxisLabel;
  /** The x axis's label, in place of any that the axis has. */
  xLabel?: TextContent;
  /** The y axis's label, in place of any that the axis has. */
  yLabel?: TextContent;
  /** An axis to use, or options that change the present one. */
  xAxis?: Axis | AxisOptions;
  /** An axis to use, or options that change the present one. */
  yAxis?: Axis | AxisOptions;
  /** The default colours. Default "light". */
  theme?: Theme;
  /** May be translucent, or "transparent". Default: the theme's. */
  background?: Color;
  /** For the frame and text. Default: dark or light, to suit the background. */
  foreground?: Color;
  /** The colours that can be named, beside CSS's. */
  colors?: ColorTable;
  /** For plots that show values as colours. Default "viridis". */
  colorMap?: ColorMap | ColorMapName;
  /** In pixels, or points on paper. Default 14, or less in a small window; 8 in a journal's column. */
  fontSize?: number;
  /** "sans", "serif", "mono" or any installed family. Default "sans". */
  fontFamily?: string;
  /** The size of the tick labels and legend, in pixels. Default 0.9 of `fontSize`. */
  tickFontSize?: number;
  /** The width of the frame and ticks, in pixels. Default 1. */
  frameWidth?: number;
  /** Fixes the plot area, in fractions of the window from its bottom left. Default: what fits. */
  viewport?: Bounds;
  /** Default: shown when any plot has a label. */
  legend?: boolean | LegendOptions;
  /** Default: shown when any plot shows values as colours. */
  colorbar?: boolean | ColorbarOptions;
}

/** The options of {@linkcode window}. */
export interface WindowOptions extends FrameOptions {
  /** A second x axis, on top: for plots with `axis: "x2"`, or with a `link` to show x in other units. */
  x2Axis?: Axis | AxisOptions;
  /** A second y axis, on the right: for plots with `axis: "y2"`, or with a `link`. */
  y2Axis?: Axis | AxisOptions;
  /** "equal" makes a unit as long on both axes; a number is the area's height over its width. */
  aspect?: "auto" | "equal" | number;
  /** Its plots and labels, from the back to the front. */
  items?: readonly WindowItem[];
}

/** The options of {@linkcode window3d}. */
export interface Window3dOptions extends FrameOptions {
  /** The z axis's label, in place of any that the axis has. */
  zLabel?: TextContent;
  /** An axis to use, or options that change the present one. */
  zAxis?: Axis | AxisOptions;
  /** The viewer's angle above the floor, from 0 to 90 degrees. Default 30. */
  altitude?: number;
  /** The turn about the z axis, in degrees; at 0 the x axis runs to the right. Default 30. */
  azimuth?: number;
  /** "equal" makes a unit as long on all three axes; `[x, y, z]` are the proportions of the box. */
  aspect?: "auto" | "equal" | readonly number[];
  /** Its plots and labels, in the order they were added. */
  items?: readonly Window3dItem[];
}

const AXIS = either(madeBy("axis"), record(AXIS_SCHEMA));

export function sharesOfViewport(viewport: Bounds): Shares {
  const { xMin, xMax, yMin, yMax } = sidesOf(viewport);
  return { xMin: xMin ?? 0.1, xMax: xMax ?? 0.9, yMin: yMin ?? 0.1, yMax: yMax ?? 0.9 };
}

const VIEWPORT: Check = {
  ...boundsOf(FRACTION),
  inspect(bounds: Bounds, name: string): void {
    boundsOf(FRACTION).inspect!(bounds as never, name);
    const { xMin, xMax, yMin, yMax } = sharesOfViewport(bounds);
    if (xMin < xMax && yMin < yMax) return;
    throw new PlotError(
      `${name} is empty: x runs from ${xMin} to ${xMax}, and y from ${yMin} to ${yMax}.`,
    );
  },
};

export const FRAME_SCHEMA: Schema<FrameOptions> = {
  ...SIZE_SCHEMA,
  title: CONTENT_OR_LABEL,
  xLabel: CONTENT,
  yLabel: CONTENT,
  xAxis: AXIS,
  yAxis: AXIS,
  theme: THEME,
  background: COLOR,
  foreground: COLOR,
  colors: madeBy("colorTable"),
  colorMap: COLOR_MAP,
  fontSize: number(1, 200),
  fontFamily: FONT_FAMILY,
  tickFontSize: number(1, 200),
  frameWidth: number(0, 50),
  viewport: VIEWPORT,
  legend: either(BOOLEAN, record(LEGEND_SCHEMA)),
  colorbar: either(BOOLEAN, record(COLORBAR_SCHEMA)),
};

export const WINDOW_SCHEMA: Schema<WindowOptions> = {
  ...FRAME_SCHEMA,
  x2Axis: AXIS,
  y2Axis: AXIS,
  aspect: either(oneOf("auto", "equal"), POSITIVE),
  items: itemsIn(2),
};

export const WINDOW_3D_SCHEMA: Schema<Window3dOptions> = {
  ...FRAME_SCHEMA,
  zLabel: CONTENT,
  zAxis: AXIS,
  altitude: number(0, 90),
  azimuth: number(),
  aspect: either(oneOf("auto", "equal"), listOf(POSITIVE, 3, 3)),
  items: itemsIn(3),
};
