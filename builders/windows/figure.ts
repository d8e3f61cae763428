import { PlotError } from "../../devices/error.ts";
import { checkLimit } from "../../devices/limits.ts";
import { layOutSheet, nearestTo, reportOf } from "../../scene/layout/sheet.ts";
import type { Cursor, FigureLayout } from "../../scene/report.ts";
import { Palette, THEME, type Theme } from "../color/palette.ts";
import { BOOLEAN, type Check, either, listOf, oneOf, type Schema } from "../input/checks.ts";
import { type Editable, withArguments } from "../input/configurable.ts";
import { type FigureStage, panelsOf, type WindowPlan } from "../stage/figure_stage.ts";
import type { View } from "../stage/view.ts";
import { CONTENT, labelOf, type TextContent } from "../text/text.ts";
import { type AnyWindow, isWindow, plainTitle } from "./base_window.ts";
import { type Composition, Drawable, type Output, type OutputOptions } from "./output.ts";
import type { PolarWindow } from "./polar_window.ts";
import { shareAxis, type SharedAxis, type SharingMode } from "./sharing.ts";
import type { PlotWindow } from "./window.ts";
import type { PlotWindow3d } from "./window3d.ts";

/** A 2-D, 3-D, polar or other window. */
export type WindowOfAnyKind = PlotWindow | PlotWindow3d | PolarWindow;

/** Windows in rows from the top. Null, or a short row, leaves a place empty. */
export type FigureRows = readonly (readonly (WindowOfAnyKind | null)[])[];

/** The options of {@linkcode figure}. */
export interface FigureOptions {
  /** Its windows. */
  rows?: FigureRows;
  /** Above them all. */
  title?: TextContent;
  /** For the windows that set none of their own. */
  theme?: Theme;
  /** Gives 2-D windows one x range: all of them, or those in each column or row. */
  shareX?: boolean | "column" | "row";
  /** Gives 2-D windows one y range: all of them, or those in each column or row. */
  shareY?: boolean | "column" | "row";
}

/** A click in a figure. */
export interface FigureCursor extends Cursor {
  /** The row of the window that was clicked, from 0. */
  row: number;
  /** Its column, from 0. */
  column: number;
}

/** Windows in a grid. Its background and title take their colours from the first. */
export interface Figure extends Editable<FigureOptions>, Output<FigureCursor> {
  /** Sets the title. */
  title(title: TextContent): this;
  /** The layout of each window in a picture of this size. */
  layout(options?: OutputOptions): FigureLayout;
}

/** A window and its place in a figure. */
interface Cell {
  window: AnyWindow;
  row: number;
  column: number;
}

const SHARING = either(BOOLEAN, oneOf("column", "row"));
const WINDOW: Check = {
  expected: "made by window() or window3d(), or null",
  accepts: (value) => value === null || isWindow(value),
};
const SCHEMA: Schema<FigureOptions> = {
  rows: listOf({ ...listOf(WINDOW), expected: "an array of windows, one row of the figure" }),
  title: CONTENT,
  theme: THEME,
  shareX: SHARING,
  shareY: SHARING,
};

function cellsOf(rows: FigureRows): Cell[] {
  return rows.flatMap((windows, row) =>
    windows.flatMap((window, column) => isWindow(window) ? { window, row, column } : [])
  );
}

/** The axis that each cell shares, if it shares one. */
function sharedAxes(
  cells: readonly Cell[],
  name: "x" | "y",
  mode: SharingMode | false,
  figure: FigureStage,
): (SharedAxis | undefined)[] {
  if (!mode) return [];
  const sharers = cells.map(({ window, row, column }) => {
    if (!window.hasStraightAxes) return undefined;
    const isOutOfLine = window.options.viewport !== undefined;
    return { row, column, options: window.axes()[name] ?? {}, isOutOfLine };
  });
  const shared = shareAxis(sharers.filter((sharer) => sharer !== undefined), name, mode, figure);
  return sharers.map((sharer) => sharer && shared.get(sharer));
}

class WindowGrid extends Drawable<FigureOptions, FigureLayout, FigureCursor> implements Figure {
  protected override accept(next: FigureOptions): FigureOptions {
    const rows = next.rows ?? [];
    if (!rows.flat().some(Boolean)) throw new PlotError("figure: rows has no windows.");
    const places = rows.length * Math.max(...rows.map((line) => line.length));
    checkLimit("panels", places, `figure: rows has ${places} places`);
    return next;
  }

  title(title: TextContent): this {
    return this.set({ title });
  }

  #plan(cells: readonly Cell[], figure: FigureStage): (WindowPlan | null)[][] {
    const { rows = [], theme, shareX = false, shareY = false } = this.options;
    for (const { window } of cells) window.declareColors(figure, theme);
    const xs = sharedAxes(cells, "x", shareX, figure);
    const ys = sharedAxes(cells, "y", shareY, figure);
    const plans = rows.map((windows) => windows.map((): WindowPlan | null => null));
    cells.forEach(({ window, row, column }, i) => {
      plans[row][column] = window.plan(figure, { theme, x: xs[i], y: ys[i] });
    });
    return plans;
  }

  protected override compose(
    width: number,
    height: number,
    view?: View,
  ): Composition<FigureLayout, FigureCursor> {
    const { rows = [], title, theme } = this.options;
    const cells = cellsOf(rows);
    const panels = panelsOf((figure) => this.#plan(cells, figure), view);
    const palette = new Palette({ theme, ...cells[0].window.options }, "figure");
    const heading = title === undefined ? undefined : labelOf({ content: title }, palette, "title");
    const sheet = layOutSheet(panels, heading, { left: 0, top: 0, width, height });
    const windows: FigureLayout["windows"] = rows.map((line) => line.map(() => null));
    for (const placed of sheet.placed) windows[placed.row][placed.column] = reportOf(placed);
    return {
      title: plainTitle(title),
      background: sheet.background,
      report: { windows, warnings: sheet.warnings },
      draw: sheet.draw,
      locate(x: number, y: number): FigureCursor {
        const { locate, row, column } = nearestTo(sheet, x, y);
        return { ...locate(x, y), row, column };
      },
    };
  }
}

/**
 * A grid of 2-D and 3-D windows, with their plot areas in line.
 *
 * @example
 * ```ts
 * import { figure, histogram, line, window } from "@deno-plplot/plplot";
 *
 * const values = [3, 1, 4, 1, 5, 9, 2, 6];
 * figure([[window().add(line(null, values)), window().add(histogram(values))]], { title: "Digits" })
 *   .save("digits.png", { width: 900, height: 400 });
 * ```
 * @throws {PlotError} If there are no windows, or for an unknown option or a bad value.
 */
export function figure(rows: FigureRows, options: FigureOptions = {}): Figure {
  return new WindowGrid("figure", SCHEMA, {}).set(withArguments("figure", options, { rows }));
}
