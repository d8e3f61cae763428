// What a plot kind is. Each file in plots/ calls `createPlot` or `createPlot3d`, and nothing else
// needs to know that it exists.

import type { Canvas } from "../devices/canvas/canvas.ts";
import type { Rect } from "../devices/geometry.ts";
import type { Style } from "./color/style.ts";
import { BOOLEAN, FRACTION, oneOf, type Schema } from "./input/checks.ts";
import { Configurable, type Editable, type Filled } from "./input/configurable.ts";
import type { Extent } from "./scales/extent.ts";
import type { Scale } from "./scales/scale.ts";
import type { Space } from "./space/space.ts";
import { type RichText, STRING_OR_RICH } from "./text/rich.ts";

/** The options that every plot has. */
export interface CommonOptions {
  /** Its name in the legend. */
  label?: string | RichText;
  /** With false, the data is read from your own arrays at each render. Default true. */
  copy?: boolean;
}

/** The options that every 2-D plot has. */
export interface PlotOptions extends CommonOptions {
  /** From 0 to 1. Default 1, unless the plot says otherwise. */
  opacity?: number;
  /** The vertical axis that it is measured against. Default "y". */
  axis?: "y" | "y2";
}

/** Something to add to a 2-D window. One plot may be in several. */
export interface Plot<Options extends object = PlotOptions> extends Editable<Options> {
  /** Tells it from a 3-D plot. */
  readonly dimensions: 2;
}

/** Something to add to a 3-D window. One plot may be in several. */
export interface Plot3d<Options extends object = CommonOptions> extends Editable<Options> {
  /** Tells it from a 2-D plot. */
  readonly dimensions: 3;
}

export const COMMON_SCHEMA: Schema<CommonOptions> = { label: STRING_OR_RICH, copy: BOOLEAN };

export const PLOT_SCHEMA: Schema<PlotOptions> = {
  ...COMMON_SCHEMA,
  opacity: FRACTION,
  axis: oneOf("y", "y2"),
};

/** What a plot takes its colours from and tells its range to. */
export interface Stage {
  style: Style;
  x: Extent;
  y: Extent;
  /** The kind of every plot in the window. */
  kinds: readonly string[];
  warn(message: string): void;
}

export interface Stage3d extends Stage {
  z: Extent;
}

/** Where a 2-D plot draws. The canvas is already clipped to `area`. */
export interface Frame {
  canvas: Canvas;
  area: Rect;
  x: Scale;
  y: Scale;
  fontSize: number;
  /** The plot's place in the drawing order, from 0. */
  index: number;
}

/** One line of the legend. It is left out if it has no label. */
export interface LegendEntry {
  label: string | RichText | undefined;
  drawKey(canvas: Canvas, box: Rect): void;
}

/** A plot with its colours and range settled. */
export interface Mark<Target = Frame> {
  draw(target: Target): void;
  legend?: readonly LegendEntry[];
  /** Asks for one unit to be as long on both axes. */
  isSquare?: boolean;
  /** Says that the axes mean nothing for this plot. */
  hidesAxes?: boolean;
}

interface Kind<Options, Defaults, Data, On, Target> {
  name: string;
  schema: Schema<Options>;
  defaults: Defaults;
  /** Checks the factory's data arguments. Without `copy` it is called again for each render. */
  read(copy: boolean): Data;
  /** Checks the options against the data. */
  check?(data: Data, options: Filled<Options, Defaults>): void;
  mark(data: Data, options: Filled<Options, Defaults>, stage: On): Mark<Target>;
}

class DataPlot<Options extends CommonOptions, Defaults extends Partial<Options>, Data, On, Target>
  extends Configurable<Options, Defaults> {
  readonly dimensions: 2 | 3;
  readonly #kind: Kind<Options, Defaults, Data, On, Target>;
  #copied: Data | undefined;

  constructor(dimensions: 2 | 3, kind: Kind<Options, Defaults, Data, On, Target>) {
    super(kind.name, kind.schema, kind.defaults);
    this.dimensions = dimensions;
    this.#kind = kind;
  }

  #checkedData(options: Filled<Options, Defaults>): Data {
    const copies = options.copy !== false;
    const data = copies ? this.#copied ?? this.#kind.read(true) : this.#kind.read(false);
    this.#kind.check?.(data, options);
    this.#copied = copies ? data : undefined;
    return data;
  }

  protected override accept(next: Filled<Options, Defaults>): Filled<Options, Defaults> {
    this.#checkedData(next);
    return next;
  }

  markOn(stage: On): Mark<Target> {
    return this.#kind.mark(this.#copied ?? this.#checkedData(this.options), this.options, stage);
  }
}

export function createPlot<Options extends PlotOptions, Defaults extends Partial<Options>, Data>(
  options: Options,
  kind: Kind<Options, Defaults, Data, Stage, Frame>,
): Plot<Options> {
  return new DataPlot(2, kind).set(options) as Editable<Options> as Plot<Options>;
}

export function createPlot3d<
  Options extends CommonOptions,
  Defaults extends Partial<Options>,
  Data,
>(
  options: Options,
  kind: Kind<Options, Defaults, Data, Stage3d, Space>,
): Plot3d<Options> {
  return new DataPlot(3, kind).set(options) as Editable<Options> as Plot3d<Options>;
}

export function isPlot(value: unknown): value is Plot | Plot3d {
  return value instanceof DataPlot;
}

export function markOf(plot: Plot, stage: Stage): Mark;
export function markOf(plot: Plot3d, stage: Stage3d): Mark<Space>;
export function markOf(plot: Plot | Plot3d, stage: Stage): Mark<never> {
  return (plot as DataPlot<CommonOptions, object, unknown, Stage, never>).markOn(stage);
}
