import { Cartesian } from "../../scene/coordinates/cartesian.ts";
import type { Axis, AxisOptions } from "../axis.ts";
import type { Drawing } from "../define_plot.ts";
import type { FigureStage, WindowPlan } from "../stage/figure_stage.ts";
import { BaseWindow, type WindowMethods } from "./base_window.ts";
import type { Contents } from "./contents.ts";
import { axisOf } from "./dressing.ts";
import { plotsIn } from "./items.ts";
import { WINDOW_SCHEMA, type WindowItem, type WindowOptions } from "./options.ts";
import { Plan2d } from "./plan_2d.ts";
import type { Sharing } from "./sharing.ts";

/** A pair of axes and the plots between them. */
export interface PlotWindow extends WindowMethods<WindowOptions, WindowItem> {
  /** Adds a second y axis on the right, for plots with `axis: "y2"`, or changes it. */
  y2Axis(axis: Axis | AxisOptions): this;
}

const UNMARKED: AxisOptions = { tickLabels: "none", majorTicks: false };
const HIDDEN: AxisOptions = { ...UNMARKED, frame: "none" };

class Window2d extends BaseWindow<WindowOptions, WindowItem> implements PlotWindow {
  readonly hasStraightAxes = true;

  y2Axis(y2Axis: Axis | AxisOptions = {}): this {
    return this.set({ y2Axis });
  }

  protected override planContents(
    contents: Contents<WindowOptions>,
    figure: FigureStage,
    sharing: Sharing,
  ): WindowPlan {
    const { axes, palette } = contents;
    const xOptions = sharing.x?.options ?? axes.x ?? {};
    const yOptions = sharing.y?.options ?? axes.y ?? {};
    const areOnY2 = plotsIn(contents.asAdded).map(({ options }) => options.axis === "y2");
    const x = sharing.x?.stage ?? figure.createAxis("x axis", xOptions);
    const y = sharing.y?.stage ?? figure.createAxis("y axis", yOptions);
    const y2 = axes.y2 || areOnY2.includes(true)
      ? figure.createAxis("y2 axis", axes.y2 ?? {})
      : undefined;
    // With every plot on y2, numbers on the left would mean nothing.
    const isYUnused = areOnY2.length > 0 && !areOnY2.includes(false) && !sharing.y &&
      yOptions.max === undefined;

    const system = (drawings: readonly Drawing[]): Cartesian => {
      const isBare = drawings.length > 0 && drawings.every(({ hidesAxes }) => hidesAxes);
      const usual = isBare ? HIDDEN : {};
      const isSquare = drawings.some((drawing) => drawing.isSquare);
      return new Cartesian({
        x: axisOf("xAxis", x, { ...usual, ...xOptions }, palette),
        y: axisOf("yAxis", y, { ...isYUnused && UNMARKED, ...usual, ...yOptions }, palette),
        y2: y2 && axisOf("y2Axis", y2, { frame: "near", ...usual, ...axes.y2 }, palette),
      }, contents.options.aspect ?? (isSquare ? "equal" : "auto"));
    };
    return new Plan2d(contents, figure, { x, y, y2, isStraight: true, system });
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
