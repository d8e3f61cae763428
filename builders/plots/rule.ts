import { fade } from "../../devices/color.ts";
import { bottomOf, crisp, rightOf } from "../../devices/geometry.ts";
import { COLOR, type Color } from "../color/color.ts";
import { isList, type Schema } from "../input/checks.ts";
import { type Positions, toCoordinates } from "../input/vector.ts";
import { drawLineKey } from "../marks/keys.ts";
import { LINE_SCHEMA, type LineOptions, strokeOf } from "../marks/stroke.ts";
import { createPlot, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";
import type { Position } from "../text/text_label.ts";

/** The options of {@linkcode hline} and {@linkcode vline}. */
export interface RuleOptions extends PlotOptions, LineOptions {
  /** Default: the window's foreground. */
  color?: Color;
}

const DEFAULTS = { lineWidth: 1, opacity: 1 };
const SCHEMA: Schema<RuleOptions> = { ...PLOT_SCHEMA, ...LINE_SCHEMA, color: COLOR };

function createRule(
  name: string,
  axis: "x" | "y",
  at: Position | Positions,
  options: RuleOptions,
): Plot<RuleOptions> {
  return createPlot(options, {
    name,
    schema: SCHEMA,
    defaults: DEFAULTS,
    read: (copy) =>
      toCoordinates(isList(at) || at === undefined ? at : [at], `${name}: ${axis}`, copy),
    mark(places, options, stage) {
      const values = stage[axis].place(places);
      const color = fade(
        stage.style.colorOrForeground(options.color, `${name}: color`),
        options.opacity,
      );
      const stroke = strokeOf(color, options);
      return {
        draw({ canvas, area, [axis]: scale }): void {
          for (const position of scale.all(values)) {
            const at = crisp(position, stroke.width);
            canvas.stroke(
              axis === "x"
                ? [at, bottomOf(area), at, area.top]
                : [area.left, at, rightOf(area), at],
              stroke,
            );
          }
        },
        legend: [{
          label: options.label,
          drawKey: (canvas, box) => drawLineKey(canvas, box, stroke),
        }],
      };
    },
  });
}

/**
 * A horizontal line across the whole plot at each value.
 *
 * @example
 * ```ts
 * import { hline, line, window } from "@deno-plplot/plplot";
 *
 * window().add(line(null, [1, 4, 2]), hline(3, { lineStyle: "dashed", label: "limit" })).save("h.png");
 * ```
 * @throws {PlotError} For an unknown option or a bad value.
 */
export function hline(y: Position | Positions, options: RuleOptions = {}): Plot<RuleOptions> {
  return createRule("hline", "y", y, options);
}

/**
 * A vertical line across the whole plot at each value.
 *
 * @example
 * ```ts
 * import { line, vline, window } from "@deno-plplot/plplot";
 *
 * window().add(line(null, [1, 4, 2]), vline([0.5, 1.5], { color: "red" })).save("v.png");
 * ```
 * @throws {PlotError} For an unknown option or a bad value.
 */
export function vline(x: Position | Positions, options: RuleOptions = {}): Plot<RuleOptions> {
  return createRule("vline", "x", x, options);
}
