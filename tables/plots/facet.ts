// A panel for each group of rows.

import { type Figure, figure, type FigureOptions, type PlotWindow } from "../../mod.ts";

/** Up to so many panels stand in one row. */
const MOST_IN_ONE_ROW = 3;

/** The options of `facet`: those of a figure, and its shape. */
export interface FacetOptions extends Omit<FigureOptions, "rows"> {
  /** How many panels stand side by side. Default: all of up to three, else about a square. */
  columns?: number;
}

/** The panels in a grid, with shared axes, one legend and one colour bar. */
export function facetFigure(panels: readonly PlotWindow[], options: FacetOptions): Figure {
  const count = panels.length;
  const { columns = count <= MOST_IN_ONE_ROW ? count : Math.ceil(Math.sqrt(count)), ...rest } =
    options;
  const rows = [];
  for (let start = 0; start < count; start += columns) {
    rows.push(panels.slice(start, start + columns));
  }
  return figure(rows, { shareX: true, shareY: true, legend: true, colorbar: true, ...rest });
}
