import type { Canvas } from "../../devices/canvas/canvas.ts";
import { PlotError } from "../../devices/error.ts";
import { bottomOf, cornersOf, type Rect, rightOf } from "../../devices/geometry.ts";
import { checkLimit } from "../../devices/limits.ts";
import type { AxisOptions } from "../axis.ts";
import { THEME, type Theme } from "../color/style.ts";
import { BOOLEAN, either, listOf, madeBy, oneOf, type Schema } from "../input/checks.ts";
import { type Editable, withArguments } from "../input/configurable.ts";
import type { Decoration } from "../layout/decoration.ts";
import { edgeOf } from "../layout/edge.ts";
import { EdgeLabels } from "../layout/edge_labels.ts";
import { arrangeGrid, fontSizeFor, type Placed } from "../layout/grid.ts";
import type { Panel } from "../layout/panel.ts";
import type { SharedAxis } from "../layout/panel_2d.ts";
import type { Cursor, FigureLayout } from "../layout/report.ts";
import { Extent } from "../scales/extent.ts";
import { CONTENT, type TextContent } from "../text/text.ts";
import { type BaseWindow, drawPlaced, plainTitle, reportOf } from "./base_window.ts";
import type { WindowItem, WindowOptions } from "./options.ts";
import { type Composition, Drawable, type Output, type OutputOptions } from "./output.ts";
import type { PlotWindow } from "./window.ts";
import type { PlotWindow3d } from "./window3d.ts";

/** Windows in rows from the top. Null, or a short row, leaves a place empty. */
export type FigureRows = readonly (readonly (PlotWindow | PlotWindow3d | null)[])[];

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

type AnyWindow = BaseWindow<WindowOptions, WindowItem>;

const TITLE_EMPHASIS = 1.3;
const SHARING = either(BOOLEAN, oneOf("column", "row"));
const WINDOW = either(madeBy("window", "window3d"), {
  expected: "null",
  accepts: (value) => value === null,
});
const SCHEMA: Schema<FigureOptions> = {
  rows: listOf({ ...listOf(WINDOW), expected: "an array of windows, one row of the figure" }),
  title: CONTENT,
  theme: THEME,
  shareX: SHARING,
  shareY: SHARING,
};

/** Finds each window's shared axis. A range or scale that any of a group sets holds for them all. */
function shareAxis(
  rows: FigureRows,
  name: "x" | "y",
  mode: FigureOptions["shareX"],
): (row: number, column: number) => SharedAxis | undefined {
  if (!mode) return () => undefined;
  const groupOf = (row: number, column: number): number =>
    mode === true ? 0 : mode === "row" ? row : column;
  const axisOf = (row: number, column: number): AxisOptions | undefined =>
    (rows[row][column] as unknown as AnyWindow).contents().axes[name];
  const settings: AxisOptions[] = [];
  rows.forEach((line, row) =>
    line.forEach((window, column) => {
      if (window?.kind !== "window") return;
      const group = groupOf(row, column);
      const own = axisOf(row, column);
      if (own?.scale && own.scale !== (settings[group]?.scale ?? own.scale)) {
        throw new PlotError(
          `figure: windows that share the ${name} axis ask for different scales.`,
        );
      }
      settings[group] = { ...own, ...settings[group] };
    })
  );
  const extents = settings.map((options) => new Extent(`shared ${name} axis`, options));
  return (row, column) => {
    const [outerRow, outerColumn] = name === "x" ? [row + 1, column] : [row, column - 1];
    const isCovered = rows[outerRow]?.[outerColumn]?.kind === "window" &&
      groupOf(outerRow, outerColumn) === groupOf(row, column);
    const repeatsLabel = isCovered &&
      axisOf(row, column)?.label === axisOf(outerRow, outerColumn)?.label;
    return { extent: extents[groupOf(row, column)], isLabelled: !isCovered, repeatsLabel };
  };
}

/** The title across the top of the page, and the room that it leaves. */
function placeTitle(
  title: TextContent,
  { style, options }: Panel,
  page: Rect,
  warnings: Set<string>,
): [Decoration[], Rect] {
  const fontSize = options.fontSize ?? fontSizeFor(page.width, page.height);
  const look = { style, fontSize, tickFontSize: fontSize, frameWidth: 0, cell: page, warnings };
  const inner = {
    ...page,
    left: fontSize,
    width: Math.max(1, page.width - 2 * fontSize),
    height: 0,
  };
  const labels = new EdgeLabels(edgeOf({ ...inner, top: 0.3 * fontSize }, "bottom"), look);
  const decorations = labels.place({ content: title }, "title", TITLE_EMPHASIS);
  const top = Math.ceil(labels.depth + 0.3 * fontSize * decorations.length);
  return top < page.height / 2
    ? [decorations, { ...page, top, height: page.height - top }]
    : [[], page];
}

function distanceTo({ area }: Placed, x: number, y: number): number {
  return Math.hypot(
    Math.max(area.left - x, 0, x - rightOf(area)),
    Math.max(area.top - y, 0, y - bottomOf(area)),
  );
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

  protected override compose(
    width: number,
    height: number,
  ): Composition<FigureLayout, FigureCursor> {
    const { rows = [], title = "", theme, shareX, shareY } = this.options;
    const [xOf, yOf] = [shareAxis(rows, "x", shareX), shareAxis(rows, "y", shareY)];
    const panels = rows.map((line, row) =>
      line.map((window, column) =>
        (window as unknown as AnyWindow | null)?.panel({
          x: xOf(row, column),
          y: yOf(row, column),
        }, theme) ?? null
      )
    );
    const first = panels.flat().find(Boolean)!;
    const warnings = new Set<string>();
    const [heading, room] = placeTitle(title, first, { left: 0, top: 0, width, height }, warnings);
    const placed = arrangeGrid(panels, room);
    const windows: FigureLayout["windows"] = rows.map((line) => line.map(() => null));
    for (const one of placed) {
      windows[one.row][one.column] = reportOf(one);
      one.warnings.forEach((warning) => warnings.add(warning));
    }
    const { background } = first.style;
    return {
      title: plainTitle(title),
      background,
      report: { windows, warnings: [...warnings] },
      draw(canvas: Canvas): void {
        for (const { panel: { style }, cell } of placed) {
          if (style.background !== background) canvas.fill([cornersOf(cell)], style.background);
        }
        for (const one of placed) drawPlaced(one, canvas);
        for (const decoration of heading) decoration.draw(canvas);
      },
      locate(x: number, y: number): FigureCursor {
        const [{ locate, row, column }] = placed.toSorted((a, b) =>
          distanceTo(a, x, y) - distanceTo(b, x, y)
        );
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
