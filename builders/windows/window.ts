import type { Axis, AxisOptions } from "../axis.ts";
import type { Theme } from "../color/style.ts";
import type { Panel } from "../layout/panel.ts";
import { Panel2d, type Sharing } from "../layout/panel_2d.ts";
import { BaseWindow, type WindowMethods } from "./base_window.ts";
import { WINDOW_SCHEMA, type WindowItem, type WindowOptions } from "./options.ts";

/** A pair of axes and the plots between them. */
export interface PlotWindow extends WindowMethods<WindowOptions, WindowItem> {
  /** Adds a second y axis on the right, for plots with `axis: "y2"`, or changes it. */
  y2Axis(axis: Axis | AxisOptions): this;
}

class Window2d extends BaseWindow<WindowOptions, WindowItem> implements PlotWindow {
  y2Axis(y2Axis: Axis | AxisOptions = {}): this {
    return this.set({ y2Axis });
  }

  override panel(sharing: Sharing, theme?: Theme): Panel {
    return new Panel2d({ theme, ...this.options }, this.contents(), sharing);
  }
}

/**
 * A 2-D window. Building one loads nothing; only its output methods draw.
 *
 * @example
 * ```ts
 * import { line, window } from "@deno-plplot/plplot";
 *
 * window({ title: "Squares" })
 *   .xAxis({ label: "n" })
 *   .add(line([1, 2, 3, 4], [1, 4, 9, 16], { label: "n²" }))
 *   .save("squares.png");
 * ```
 * @throws {PlotError} For an unknown option or a bad value.
 */
export function window(options: WindowOptions = {}): PlotWindow {
  return new Window2d("window", WINDOW_SCHEMA, {}).set(options);
}
