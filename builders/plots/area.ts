import { fade } from "../../devices/color.ts";
import { COLOR, type Color } from "../color/color.ts";
import { number, type Schema } from "../input/checks.ts";
import { type Positions, toCoordinatesFor, toNumbers, type Vector } from "../input/vector.ts";
import { drawFillKey } from "../marks/keys.ts";
import { projectPoints } from "../marks/project.ts";
import { drawRibbon } from "../marks/ribbon.ts";
import { LINE_SCHEMA, type LineOptions, strokeOf } from "../marks/stroke.ts";
import { createPlot, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";

/** The options of {@linkcode area}. Its `opacity`, 0.4 by default, is that of the fill. */
export interface AreaOptions extends PlotOptions, LineOptions {
  /** Default: the next of the window's series colours. */
  color?: Color;
  /** The level that the fill reaches to. Default 0, which on a log axis is its floor. */
  baseline?: number;
}

const DEFAULTS = { baseline: 0, opacity: 0.4, lineWidth: 1.5 };
const SCHEMA: Schema<AreaOptions> = {
  ...PLOT_SCHEMA,
  ...LINE_SCHEMA,
  color: COLOR,
  baseline: number(),
};

/**
 * A line with the space between it and a baseline filled.
 *
 * @example
 * ```ts
 * import { area, window } from "@deno-plplot/plplot";
 *
 * window().add(area([0, 1, 2, 3], [1, 3, 2, 4], { color: "teal" })).save("area.png");
 * ```
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function area(x: Positions | null, y: Vector, options: AreaOptions = {}): Plot<AreaOptions> {
  return createPlot(options, {
    name: "area",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read(copy) {
      const ys = toNumbers(y, "area: y", copy);
      return { places: toCoordinatesFor(x, "area: x", copy, ys.length, "y has"), ys };
    },
    mark({ places, ys }, options, stage) {
      const xs = stage.x.place(places, "tight");
      stage.y.add(ys);
      stage.y.include(options.baseline, "tight");
      const stroke = strokeOf(stage.style.series(options.color, "area: color"), options);
      const fill = fade(stroke.color, options.opacity);
      return {
        draw(frame): void {
          drawRibbon(frame, xs, new Float64Array(ys.length).fill(options.baseline), ys, fill);
          frame.canvas.line(
            stroke,
            (path) => projectPoints(frame, xs, ys, (pairs, count) => path.add(pairs, 2 * count)),
          );
        },
        legend: [{
          label: options.label,
          drawKey: (canvas, box) => drawFillKey(canvas, box, fill, stroke),
        }],
      };
    },
  });
}
