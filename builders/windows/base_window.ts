import type { Canvas } from "../../devices/canvas/canvas.ts";
import { type Axis, axis, type AxisOptions, without } from "../axis.ts";
import type { ColorMap, ColorMapName } from "../color/color_map.ts";
import { type ColorTable, defaultColorTable } from "../color/color_table.ts";
import type { Theme } from "../color/style.ts";
import { isRecord, verify } from "../input/checks.ts";
import type { Editable } from "../input/configurable.ts";
import type { ColorbarOptions } from "../layout/colorbar.ts";
import { arrangeGrid, type Placed } from "../layout/grid.ts";
import type { LegendOptions } from "../layout/legend.ts";
import type { Panel } from "../layout/panel.ts";
import type { Sharing } from "../layout/panel_2d.ts";
import type { Cursor, Layout } from "../layout/report.ts";
import { isPlot } from "../plot.ts";
import { type AxisLabel, optionsOfLabel } from "../text/axis_label.ts";
import { type TextContent, unwrap } from "../text/text.ts";
import type { Contents } from "./contents.ts";
import type { FrameOptions } from "./options.ts";
import { type Composition, Drawable, type Output, type OutputOptions } from "./output.ts";

/** What 2-D and 3-D windows have in common. Every setter returns the window. */
export interface WindowMethods<Options, Item> extends Editable<Options>, Output {
  /** Uses this axis, or changes the present one with these options. */
  xAxis(axis: Axis | AxisOptions): this;
  /** Uses this axis, or changes the present one with these options. */
  yAxis(axis: Axis | AxisOptions): this;
  /** Sets the title. */
  title(title: TextContent | AxisLabel): this;
  /** Adds plots or labels, in front of those already there. */
  add(...items: Item[]): this;
  /** Removes a plot or label, or the last. @throws {PlotError} If it is not in the window. */
  remove(item?: Item): this;
  /** Draws an item over the others. @throws {PlotError} If it is not in the window. */
  bringToFront(item: Item): this;
  /** Draws an item under the others. @throws {PlotError} If it is not in the window. */
  sendToBack(item: Item): this;
  /** The colour table in use, to edit, or to keep before swapping it. */
  colors(): ColorTable;
  /** Uses another colour table. */
  colors(table: ColorTable): this;
  /** Sets the colour map for plots that name none of their own. */
  colorMap(map: ColorMap | ColorMapName): this;
  /** Shows the legend with these options, or hides it with false. */
  legend(options?: boolean | LegendOptions): this;
  /** Shows the colour bar with these options, or hides it with false. */
  colorbar(options?: boolean | ColorbarOptions): this;
  /** The ranges, ticks and plot area that a picture of this size has. */
  layout(options?: OutputOptions): Layout;
}

const AXIS_NAMES = ["x", "y", "y2", "z"] as const;

export function drawPlaced({ drawPlots, decorations }: Placed, canvas: Canvas): void {
  drawPlots(canvas);
  for (const decoration of decorations) decoration.draw(canvas);
}

export function reportOf({ report, area, warnings }: Placed): Layout {
  return { ...report, area: { ...area }, warnings };
}

export function plainTitle(title: FrameOptions["title"]): string {
  return String(unwrap(optionsOfLabel(title ?? "").content ?? "").content);
}

export abstract class BaseWindow<
  Options extends FrameOptions & { items?: readonly Item[] },
  Item extends { readonly kind: string },
> extends Drawable<Options, Layout, Cursor> implements WindowMethods<Options, Item> {
  // Kept apart from the other options, so that adding an item does not check all of them again.
  /** From the back to the front. */
  #items = new Set<Item>();
  /** The same items, in the order that they first arrived. */
  #arrivals = new Set<Item>();

  override get options(): Options {
    return Object.freeze({ ...super.options, items: Object.freeze([...this.#items]) }) as Options;
  }

  /** @param theme A figure's, which holds unless the window has its own. */
  abstract panel(sharing: Sharing, theme?: Theme): Panel;

  protected override accept(next: Options, changes: Options): Options {
    const [before, after] = [this.options, next] as Record<string, unknown>[];
    for (const name of AXIS_NAMES) {
      const [key, labelKey] = [`${name}Axis`, `${name}Label`];
      const given = changes[key as "xAxis"];
      if (!given) continue;
      const own = isRecord(given) ? given : (given as Axis).options;
      if (isRecord(given)) after[key] = (before[key] as Axis | undefined ?? axis()).set(given);
      // The label that was set last is the one that shows.
      if ("label" in own && !(labelKey in changes)) delete after[labelKey];
    }
    if ("items" in changes) {
      this.#items = new Set(next.items);
      const staying = [...this.#arrivals].filter((item) => this.#items.has(item));
      this.#arrivals = new Set([...staying, ...this.#items]);
    }
    return { ...next, items: undefined, colors: next.colors ?? defaultColorTable() };
  }

  /** `set` for the options that all windows have. */
  protected change(changes: FrameOptions & { items?: readonly Item[] }): this {
    return this.set(changes as Options);
  }

  contents<AnyPlot>(): Contents<AnyPlot> {
    const options = this.options as Record<string, unknown>;
    const items = this.options.items ?? [];
    const ofKind = <T>(kind: string): T[] =>
      items.filter((item) => item.kind.startsWith(kind)) as unknown as T[];
    const axes = AXIS_NAMES.flatMap((name): [string, object][] => {
      const [own, label] = [options[`${name}Axis`] as Axis | undefined, options[`${name}Label`]];
      if (label !== undefined) return [[name, { ...own?.options, label }]];
      return own ? [[name, own.options]] : [];
    });
    return {
      plots: items.filter(isPlot) as unknown as AnyPlot[],
      plotsAsAdded: [...this.#arrivals].filter(isPlot) as unknown as AnyPlot[],
      textLabels: ofKind("textLabel"),
      axisLabels: ofKind("axisLabel"),
      axes: Object.fromEntries(axes),
    };
  }

  protected override compose(width: number, height: number): Composition<Layout, Cursor> {
    const [placed] = arrangeGrid([[this.panel({})]], { left: 0, top: 0, width, height });
    return {
      title: plainTitle(this.options.title),
      background: placed.panel.style.background,
      draw: (canvas) => drawPlaced(placed, canvas),
      report: reportOf(placed),
      locate: placed.locate,
    };
  }

  xAxis(xAxis: Axis | AxisOptions): this {
    return this.change({ xAxis });
  }

  yAxis(yAxis: Axis | AxisOptions): this {
    return this.change({ yAxis });
  }

  title(title: TextContent | AxisLabel): this {
    return this.change({ title });
  }

  add(...items: Item[]): this {
    this.verify({ items } as unknown as Options);
    for (const item of items) {
      this.#items.add(item);
      this.#arrivals.add(item);
    }
    return this;
  }

  remove(item?: Item): this {
    return this.change({ items: without(this.options.items!, item, "remove") });
  }

  #allBut(item: Item, method: string): Item[] {
    verify({ expected: "a plot or a label", accepts: Boolean }, item, `${method}: item`);
    return without(this.options.items!, item, method);
  }

  bringToFront(item: Item): this {
    return this.change({ items: [...this.#allBut(item, "bringToFront"), item] });
  }

  sendToBack(item: Item): this {
    return this.change({ items: [item, ...this.#allBut(item, "sendToBack")] });
  }

  colors(): ColorTable;
  colors(table: ColorTable): this;
  colors(table?: ColorTable): this | ColorTable {
    return table === undefined ? this.options.colors! : this.change({ colors: table });
  }

  colorMap(colorMap: ColorMap | ColorMapName): this {
    return this.change({ colorMap });
  }

  #merged<T extends object>(present: boolean | T | undefined, given: boolean | T): boolean | T {
    return isRecord(present) && (given === true || isRecord(given))
      ? { ...present, ...given as T }
      : given;
  }

  legend(options: boolean | LegendOptions = true): this {
    return this.change({ legend: this.#merged(this.options.legend, options) });
  }

  colorbar(options: boolean | ColorbarOptions = true): this {
    return this.change({ colorbar: this.#merged(this.options.colorbar, options) });
  }
}
