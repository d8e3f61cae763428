import { COLOR_SCALE_SCHEMA, type ColorScaleOptions } from "../color/color_scale.ts";
import { CELL_SCHEMA, type CellOptions, checkCells, stageCells } from "../fields/cell_edges.ts";
import type { Schema } from "../input/checks.ts";
import { type Matrix, toGrid } from "../input/matrix.ts";
import { drawRampKey } from "../marks/keys.ts";
import { createPlot, type Plot, PLOT_SCHEMA, type PlotOptions } from "../plot.ts";

/** The options of {@linkcode heatmap}. */
export interface HeatmapOptions extends PlotOptions, CellOptions, ColorScaleOptions {}

const DEFAULTS = { opacity: 1 };
const SCHEMA: Schema<HeatmapOptions> = { ...PLOT_SCHEMA, ...CELL_SCHEMA, ...COLOR_SCALE_SCHEMA };

/**
 * A grid of cells coloured by value, which fills the plot area. A missing value leaves a hole.
 *
 * @example
 * ```ts
 * import { heatmap, window } from "@deno-plplot/plplot";
 *
 * const visits = heatmap([[3, 8], [5, 9], [2, 4]], { x: ["Mon", "Tue", "Wed"], y: ["am", "pm"] });
 * window().add(visits).colorbar({ label: "Visits" }).save("visits.png");
 * ```
 * @throws {PlotError} If `z` is ragged or the positions do not fit it, or for a bad option.
 */
export function heatmap(z: Matrix, options: HeatmapOptions = {}): Plot<HeatmapOptions> {
  return createPlot(options, {
    name: "heatmap",
    schema: SCHEMA,
    defaults: DEFAULTS,
    read: (copy) => toGrid(z, "heatmap: z", copy),
    check: ({ nx, ny }, options) => checkCells("heatmap", options, nx, ny),
    mark({ nx, ny, values }, options, stage) {
      const drawCells = stageCells("heatmap", options, nx, ny, stage);
      const scale = stage.style.colorScale(options);
      scale.extent.add(values, "tight");
      return {
        draw: (frame) => drawCells(frame, scale.cellsOf(values), false),
        legend: [{
          label: options.label,
          drawKey: (canvas, box) => drawRampKey(canvas, box, scale.table),
        }],
      };
    },
  });
}
