import { fade } from "../../devices/color.ts";
import { COLOR, type Color } from "../color/color.ts";
import type { Schema } from "../input/checks.ts";
import {
  type Positions,
  requireLength,
  toCoordinatesFor,
  toNumbers,
  type Vector,
} from "../input/vector.ts";
import { drawFillKey } from "../marks/keys.ts";
import { drawRibbon } from "../marks/ribbon.ts";
import { createPlot, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";

/** The options of {@linkcode band}. Its `opacity` is 0.25 by default. */
export interface BandOptions extends PlotOptions {
  /** Default: the next of the window's series colours. */
  color?: Color;
}

const DEFAULTS = { opacity: 0.25 };
const SCHEMA: Schema<BandOptions> = { ...PLOT_SCHEMA, color: COLOR };

/**
 * The space between two curves, such as a confidence interval.
 *
 * @example
 * ```ts
 * import { band, line, window } from "@deno-plplot/plplot";
 *
 * const [x, color] = [[0, 1, 2], "teal"];
 * window().add(band(x, [1, 2, 2], [2, 4, 5], { color }), line(x, [1.5, 3, 3.5], { color }))
 *   .save("band.png");
 * ```
 * @throws {PlotError} If the lengths differ, or for an unknown option or a bad value.
 */
export function band(
  x: Positions | null,
  low: Vector,
  high: Vector,
  options: BandOptions = {},
): Plot<BandOptions> {
  return createPlot(options, {
    name: "band",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read(copy) {
      const [lows, highs] = [
        toNumbers(low, "band: low", copy),
        toNumbers(high, "band: high", copy),
      ];
      requireLength(highs, "band: high", lows.length, "low has");
      return { places: toCoordinatesFor(x, "band: x", copy, lows.length, "low has"), lows, highs };
    },
    mark({ places, lows, highs }, options, stage) {
      const xs = stage.x.place(places);
      stage.y.add(lows);
      stage.y.add(highs);
      const fill = fade(stage.style.series(options.color, "band: color"), options.opacity);
      return {
        draw: (frame) => drawRibbon(frame, xs, lows, highs, fill),
        legend: [{
          label: options.label,
          drawKey: (canvas, box) => drawFillKey(canvas, box, fill),
        }],
      };
    },
  });
}
